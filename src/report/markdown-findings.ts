// The findings in the comment, file by file. They are written for someone who has never heard of reStructuredText.
import { groupBy, uniqueBy } from '../common/collections.js';
import { shortened } from '../common/words.js';
import type { Correction } from '../gate/correction.js';
import type { Finding } from '../gate/verdict.js';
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
    ...(correction ? ['Write this instead:', codeBlock(shortened(correction, LONGEST.text))] : []),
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

function howToAdd({ path, text, inserted }: NonNullable<Finding['create']>, context: Context): string {
  const url = inserted ? editUrl(context, path, inserted.line) : newFileUrl(context, path, text);
  const [label, rest] = inserted
    ? [`Open ${pathSpan(path)} at line ${inserted.line}`, ' and add this, in your own words:']
    : ['Create it on GitHub', ' and put this in your own words. The next release copies the file into the changelog.'];
  const sample = codeBlock(shortened(inserted?.text ?? text, LONGEST.diff));
  return url ? `**[${label}](${url})**${rest}\n\n${sample}` : `For example:\n\n${sample}`;
}

/** Its file is only where the annotation goes, so it stands under no file's heading. */
function describeMissing(finding: Finding, detail: Detail, context: Context): string {
  const { create, hint } = finding;
  if (!create || !shows(detail, 'excerpts')) return statement(finding, '', detail);
  const opening = statement({ ...finding, hint: undefined }, '', detail);
  return [opening, howToAdd(create, context), ...(hint ? [prose(hint)] : [])].join('\n\n');
}

/** Blocks of Markdown. Any number of them from the start is sound on its own. */
export function describeFindings(
  findings: readonly Finding[],
  detail: Detail,
  context: Context,
  skipLabel?: string,
): string[] {
  const { corrections } = context;
  const missing = findings.filter(({ create }) => create);
  const byFile = groupBy(
    findings.filter(({ create }) => !create),
    ({ file }) => file,
  );
  // A finding's fix may lie in another file.
  const files = new Set([...byFile.keys(), ...corrections.map(({ path }) => path)]);
  const label = missing.length > 0 && skipLabel;
  const showsDiffs = corrections.length > 0 && shows(detail, 'hints');
  return [
    ...missing.map((finding) => describeMissing(finding, detail, context)),
    ...(label ? [`If no entry is needed, a maintainer can add the label ${codeSpan(label)}.`] : []),
    ...[...files].flatMap((file) => describeFile(file, byFile.get(file) ?? [], detail, context)),
    ...(showsDiffs ? ['In a clone, `changelog-gate check --fix` makes the changes shown above.'] : []),
  ];
}
