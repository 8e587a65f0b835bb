// New links that lead to another issue than they show, or nowhere. docutils reports the latter in its own markup.
import { groupBy, uniqueBy } from '../../common/collections.js';
import type { Changelog } from '../../formats/format.js';
import { Source } from '../../text/source.js';
import type { Review } from '../review.js';
import type { Finding } from '../verdict.js';
import type { Comparison } from './compare.js';
import { MOST_FINDINGS, type Position, insertion, warningAt, withLostLines } from './findings.js';
import { type WrongIssueLink, wrongIssueLinks } from './signs.js';

const DEFINITION = /^[ \t]{0,8}\[([^[\]\n]{1,100})\]:[ \t]*\n?[ \t]*\S.*/gm;
/** Code and comments are matched first, so that nothing in them is taken for a link. */
const REFERENCE =
  /^ {0,8}```[^]*?(?:^ {0,8}```|(?![^]))|<!--[^]*?(?:-->|(?![^]))|`[^`\n]{1,300}`|(?<![\w\\\])])\[([^[\]\n]{1,200})\](?:\[([^[\]\n]{0,100})\])?(?![(:[])/gm;

/** So many of the topmost labels of a kind show whether the file links that kind. */
const SAMPLE_LINKS = 3;

interface Reference extends Position {
  label: string;
  /** Whether it has the form `[text][label]`, which is seldom anything but a link. */
  isFull: boolean;
}

/** The changelog's files and the fragment files, of those that the change touches. */
function touchedFiles({ documents, fragments }: Changelog, review: Review): Source[] {
  const paths = new Set(documents.map(({ path }) => path));
  const files = fragments.filter(({ path, kind }) => kind === 'entry' && !paths.has(path));
  return [...documents, ...files.map(({ path, text }) => new Source(path, text))].filter(({ path }) =>
    review.isChanged(path),
  );
}

const mismatches = (sources: readonly Source[]): (Position & WrongIssueLink)[] =>
  sources.flatMap((source) => wrongIssueLinks(source.text).map((link) => ({ ...link, source })));

function wrongIssues(review: Review, base: Changelog): Finding[] {
  // A file that is new may be the old one in the other markup.
  const isConverted = (source: Source): boolean =>
    review.changelog.documents.includes(source) && base.documents.some(({ path }) => !review.snapshot.files.has(path));
  const found = mismatches(touchedFiles(review.changelog, review).filter((source) => !isConverted(source)));
  const old = new Set(
    mismatches(found.length ? touchedFiles(base, review) : []).map(({ shown, target }) => `${shown} ${target}`),
  );
  return found
    .filter(({ shown, target }) => !old.has(`${shown} ${target}`))
    .map((link) =>
      warningAt(
        link,
        `This link shows #${link.shown}, but leads to #${link.target}.`,
        'Correct the number that is wrong.',
      ),
    );
}

const normalized = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

function definitionsIn(texts: readonly { text: string }[]): Map<string, string> {
  return new Map(
    texts.flatMap(({ text }) =>
      Array.from(text.matchAll(DEFINITION), ([line, label = '']) => [normalized(label), line]),
    ),
  );
}

function referencesIn(sources: readonly Source[]): Reference[] {
  return sources.flatMap((source) =>
    [...source.text.matchAll(REFERENCE)].flatMap(({ 1: text, 2: label, index }) =>
      text === undefined
        ? []
        : { source, start: index, label: normalized(label?.length ? label : text), isFull: label !== undefined },
    ),
  );
}

/** Labels of one kind, such as all versions or all issues, are either links throughout a file or mere brackets. */
function kindOf({ label, isFull }: Pick<Reference, 'label' | 'isFull'>): string | undefined {
  if (/^v?\d+\.\d/.test(label)) return 'version';
  if (/^(?:#\d+|@[\w-]+)$/.test(label)) return label.charAt(0);
  // MkDocs resolves a name in code by itself.
  return isFull && !/^`|\w\.\w/.test(label) ? 'full' : undefined;
}

const leadsNowhere = ({ label }: Reference): string =>
  `[${label}] has no definition, so it is shown in its brackets and leads nowhere.`;

function lostDefinition(reference: Reference, definition: string): Finding {
  const last = [...reference.source.text.matchAll(DEFINITION)].at(-1);
  const edits = last && [insertion(last.index + last[0].length, `\n${definition}`)];
  const finding = warningAt(
    reference,
    leadsNowhere(reference),
    'This change removes its definition. Put it back.',
    edits,
  );
  return withLostLines(finding, definition);
}

function undefinedLinks({ review, base, after }: Comparison): Finding[] {
  const { changelog, compiled } = review;
  const touched = touchedFiles(changelog, review);
  const defined = definitionsIn([...new Set([...changelog.documents, ...touched]), compiled.entry]);
  const wasDefined = definitionsIn(base.documents);
  const isSuspect = ({ label, isFull }: Reference): boolean =>
    !defined.has(label) &&
    (wasDefined.has(label) || (kindOf({ label, isFull }) !== undefined && (isFull || wasDefined.size > 0)));
  const dangling = uniqueBy(referencesIn(touched).filter(isSuspect), ({ label }) => label);
  if (!dangling.length) return [];
  const earlier = referencesIn([...new Set([...base.documents, ...touchedFiles(base, review)])]);
  const [oldLabels, byKind] = [new Set(earlier.map(({ label }) => label)), groupBy(earlier, kindOf)];
  const isLinkedKind = (kind: string | undefined): boolean => {
    const newest = byKind.get(kind)?.slice(0, SAMPLE_LINKS) ?? [];
    return (kind === 'full' || newest.length > 0) && newest.every(({ label }) => wasDefined.has(label));
  };
  // A coming version has no tag to link to yet.
  const coming = new Set(after.map(({ isUnreleased, version }) => isUnreleased && version?.toLowerCase()));
  const isNew = (reference: Reference): boolean =>
    !oldLabels.has(reference.label) &&
    isLinkedKind(kindOf(reference)) &&
    !coming.has(reference.label.replace(/^v/, ''));
  return dangling
    .filter((reference) => wasDefined.has(reference.label) || isNew(reference))
    .slice(0, MOST_FINDINGS)
    .map((reference) => {
      const definition = wasDefined.get(reference.label);
      if (definition !== undefined) return lostDefinition(reference, definition);
      return warningAt(reference, leadsNowhere(reference), `Add a line "[${reference.label}]: URL".`);
    });
}

export function damagedLinks(comparison: Comparison): Finding[] {
  const { review, base } = comparison;
  return [...wrongIssues(review, base), ...(review.changelog.markup === 'markdown' ? undefinedLinks(comparison) : [])];
}
