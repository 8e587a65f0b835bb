// The findings in the comment, file by file. They are written for someone who has never heard of reStructuredText.
import { groupBy, uniqueBy } from '../common/collections.js';
import { listed, shortened } from '../common/words.js';
import type { NewFragment } from '../formats/types.js';
import type { Correction } from '../gate/correction.js';
import type { Finding, WaiverAdvice } from '../gate/verdict.js';
import { codeBlock, codeSpan, inertText } from '../languages/markdown/inert.js';
import { drawExcerpt } from './excerpt.js';
import { type LinkContext, editUrl, lineUrl, newFileUrl } from './links.js';

export interface Context extends LinkContext {
  /** What `check --fix` would do. */
  corrections: readonly Correction[];
}

/** From the most to the least that is shown. */
export const DETAILS = ['previews', 'excerpts', 'hints', 'messages'] as const;
export type Detail = (typeof DETAILS)[number];

const shows = (detail: Detail, part: Detail): boolean => DETAILS.indexOf(detail) <= DETAILS.indexOf(part);

const MOST_WAIVER_FILES = 10;
const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const LONGEST = { brief: 200, text: 1000, diff: 16_000 };
const PATH = /(?<![^\s("])[\w.+-]+(?:\/[\w.+-]+)+(?::\d+)?(?<!\.)/;
/** A role, a link or a literal, or a run of backquotes that stands alone. */
const MARKUP_SAMPLE = /(?<![^\s("])(?::[\w:-]+:|\{[\w:-]+\})?`+(?:[^`\s](?:[^`]*[^`\s])?`+_{0,2})?/;
// Each starts after a space, a bracket or a quote, so two code spans never touch.
const CODE = new RegExp(`(${PATH.source}|${MARKUP_SAMPLE.source})`);

/** Messages are plain text. Paths and samples of markup in them read better as code. */
export function prose(text: string, longest = LONGEST.text): string {
  return shortened(text.trim(), longest)
    .split(CODE)
    .map((part, index) => (index % 2 ? codeSpan(part) : inertText(part)))
    .join('');
}

/** docutils names the line where a paragraph starts. A reader wants the one with the fault. */
const lineOf = ({ excerpt, line }: Finding): number => excerpt?.line ?? line;

const isMissing = ({ rule }: Finding): boolean => rule === 'missing-fragment';

const pathSpan = (path: string): string => codeSpan(shortened(path, LONGEST.text));

/** One paragraph: the everyday words, the advice, and then the words that a search will find. */
function statement(finding: Finding, place: string, detail: Detail): string {
  const { severity, plainMessage, message, hint, rule } = finding;
  const opening = `${ICONS[severity]} ${place}`;
  if (!shows(detail, 'hints')) return `${opening}${prose(plainMessage ?? message, LONGEST.brief)} (${rule})`;
  const small = plainMessage ? `<br><sub>${prose(message)} · ${rule}</sub>` : ` <sub>${rule}</sub>`;
  return `${opening}**${prose(plainMessage ?? message)}**${hint ? ` ${prose(hint)}` : ''}${small}`;
}

function evidence({ excerpt, correction }: Finding): string[] {
  const rows = excerpt && drawExcerpt(excerpt).map(({ gutter, text }) => `${gutter} ${text}`.trimEnd());
  return [
    ...(rows ? [codeBlock(rows.join('\n'))] : []),
    ...(correction ? [excerpt ? 'Write this instead:' : 'Write:', codeBlock(shortened(correction, LONGEST.text))] : []),
  ];
}

/** What showed only once the rest was mended. The diff has it too, so it needs a reason. */
function describeRevealed({ mended }: Correction, shown: readonly Finding[]): string[] {
  const known = new Set(shown.map(({ message }) => message));
  return uniqueBy(mended, ({ message }) => message)
    .filter(({ message }) => !known.has(message))
    .map((finding) => statement(finding, 'After that: ', 'hints'));
}

function describeCorrection({ path, newPath, diff }: Correction): string[] {
  const rename = `Rename the file to ${pathSpan(newPath)}`;
  const instruction = newPath === path ? 'Make this change:' : `${rename}, and make this change:`;
  return diff ? [`${instruction}\n\n${codeBlock(shortened(diff, LONGEST.diff), 'diff')}`] : [`${rename}.`];
}

function describeFile(file: string, findings: readonly Finding[], detail: Detail, context: Context): string[] {
  const correction = context.corrections.find(({ path }) => path === file);
  const inOrder = findings.toSorted((left, right) => lineOf(left) - lineOf(right));
  const editor = context.written.has(file) && editUrl(context, file, inOrder[0] ? lineOf(inOrder[0]) : 1);
  const describe = (finding: Finding): string => {
    const line = lineOf(finding);
    const place = shows(detail, 'hints') ? `[Line ${line}](${lineUrl(context, file, line)})` : `Line ${line}`;
    const isInDiff = finding.fix !== undefined && correction !== undefined;
    const more = shows(detail, 'excerpts') && !isInDiff ? evidence(finding) : [];
    return [statement(finding, `${place}: `, detail), ...more].join('\n\n');
  };
  return [
    `#### ${pathSpan(file)}${editor ? ` · [Edit on GitHub](${editor})` : ''}`,
    ...inOrder.map(describe),
    ...(correction && shows(detail, 'hints')
      ? [...describeRevealed(correction, findings), ...describeCorrection(correction)]
      : []),
  ];
}

function howToAdd({ path, text, inserted }: NewFragment, hasOwnWords: boolean, context: Context): string {
  const url = inserted ? editUrl(context, path, inserted.line) : newFileUrl(context, path, text);
  const sample = codeBlock(shortened(inserted?.text ?? text, LONGEST.diff));
  if (!url) return `For example:\n\n${sample}`;
  const link = `**[${inserted ? `Open ${pathSpan(path)} at line ${inserted.line}` : 'Create it on GitHub'}](${url})**`;
  const action = inserted ? 'and add this.' : 'with this text filled in.';
  const wording = hasOwnWords
    ? 'It comes from your title, so reword it for users if need be:'
    : 'Put it in your own words:';
  return `${link} ${action} ${wording}\n\n${sample}`;
}

function howToWaive(waiver: NewFragment, context: Context): string {
  const [file, url] = [
    `${waiver.text ? '' : 'the empty file '}${pathSpan(waiver.path)}`,
    newFileUrl(context, waiver.path, waiver.text),
  ];
  return url ? `[add ${file}](${url})` : `add ${file}`;
}

/** Its file is only where the annotation goes, so it stands under no file's heading. */
function describeMissing(finding: Finding, detail: Detail, context: Context): string {
  const { create, advice } = finding;
  if (!create || !advice || !shows(detail, 'excerpts')) return statement(finding, '', detail);
  return [
    statement({ ...finding, hint: undefined }, '', detail),
    ...advice.nearMisses.map((each) => prose(each)),
    ...(advice.nearMisses.length ? ['Or start afresh:'] : []),
    howToAdd(create, advice.hasOwnWords, context),
    ...(advice.hints.length ? [prose(advice.hints.join(' '))] : []),
  ].join('\n\n');
}

/** What the contributor can do alone comes first. */
function describeWaivers(missing: readonly Finding[], { label, phrase }: WaiverAdvice, context: Context): string {
  const files = uniqueBy(
    missing.flatMap(({ advice }) => advice?.waiver ?? []),
    ({ path }) => path,
  ).slice(0, MOST_WAIVER_FILES);
  const ways = [
    ...(phrase ? [`put ${codeSpan(phrase)} into the description`] : []),
    ...(files.length ? [listed(files.map((file) => howToWaive(file, context)))] : []),
    ...(label ? [`ask a maintainer for the label ${codeSpan(label)}`] : []),
  ];
  return `If users will not notice this change, ${ways.join(', or ') || 'say so here: a maintainer can waive the entry'}.`;
}

/** Blocks of Markdown. Any number of them from the start is sound on its own. */
export function describeFindings(
  findings: readonly Finding[],
  detail: Detail,
  context: Context,
  waiverAdvice?: WaiverAdvice,
): string[] {
  const { corrections } = context;
  const missing = findings.filter(isMissing);
  const byFile = groupBy(
    findings.filter((finding) => !isMissing(finding)),
    ({ file }) => file,
  );
  // A finding's fix may lie in another file.
  const files = new Set([...byFile.keys(), ...corrections.map(({ path }) => path)]);
  const showsDiffs = corrections.length > 0 && shows(detail, 'hints');
  return [
    ...missing.map((finding) => describeMissing(finding, detail, context)),
    ...(waiverAdvice && missing.length ? [describeWaivers(missing, waiverAdvice, context)] : []),
    ...[...files].flatMap((file) => describeFile(file, byFile.get(file) ?? [], detail, context)),
    ...(showsDiffs ? ['In a clone, `changelog-gate check --fix` makes the changes shown above.'] : []),
  ];
}
