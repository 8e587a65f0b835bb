// Items and fragments in one shape, and how to recognise one after it was compiled, moved or reworded.
import { groupBy } from '../../common/collections.js';
import { fallBackTo } from '../../common/errors.js';
import type { Changelog } from '../../formats/format.js';
import type { CategoryOutline, Passage, ReleaseOutline } from '../../formats/outline.js';
import type { CompileOptions, Fragment } from '../../formats/types.js';
import { Source } from '../../text/source.js';

export interface Entry extends Passage {
  source: Source;
  /** Where an item stands. Absent in a fragment file. */
  place?: { release: ReleaseOutline; category: CategoryOutline };
  /** Its words in lower case, with no markup, addresses or issues. */
  wording: string;
  issues: readonly string[];
}

const CITATION = /(?:#|\b(?:gh|bpo|pr|issue)[- ]?|\/(?:issues|pull|merge_requests)\/|[:}]`)(\d+)(?![.\d]\d)/gi;
const NOT_WORDING = /https?:\/\/\S+|[:{][\w-]{1,20}[:}](?=`)(?:`#?\d+[^`\n]{0,30}`)?|(?:#|\bgh-)\d+/g;
const REMINDER = /^\W{0,8}(?:todo\b|\[[^\]\n]{0,20}descri)|^[<>]{7}/i;
/** Two entries share these by chance. */
const COMMON_WORD =
  /^(?:.{1,2}|the|and|for|now|not|are|was|can|has|that|this|with|when|from|longer|(?:add|fix|chang|remov|updat|us)(?:e?[sd]?|ing))$/;
/** Three words in a row, which no template changes but by wrapping them. */
const PHRASE = /\b[a-z]{2,30} [a-z]{1,30} [a-z]{1,30}\b/i;
/** For no more words than this, looking for them is quicker than indexing the whole changelog. */
const FEW = 40;

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(NOT_WORDING, ' ')
    .match(/[\p{L}\p{N}]+/gu) ?? [];
const issuesOf = (text: string): string[] => Array.from(text.matchAll(CITATION), ([, id = '']) => id);
/** Cut short, so that "parse" and "parsing" are one. */
const keywordsOf = (words: readonly string[]): string[] =>
  words.filter((word) => !COMMON_WORD.test(word)).map((word) => word.slice(0, 5));

function entryOf(source: Source, { text, start, end }: Passage, place?: Entry['place'], issue?: string): Entry {
  const issues = [...new Set([...(issue ? [issue] : []), ...issuesOf(text)])];
  return { source, text, start, end, place, wording: wordsOf(text).join(' '), issues };
}

export const isPending = ({ place }: Entry): boolean => place?.release.isUnreleased ?? true;

/** A paragraph among the items, such as an introduction or an author's name. */
export const isProse = ({ place, text }: Entry): boolean =>
  place !== undefined && !/^\s*(?:[-*+•]|\d+[.)])\s/.test(text);

/** It tells of no change, as "TBD" or "[Describe the change]" does not. */
export const isStub = (entry: Entry): boolean =>
  !entry.wording ||
  (!entry.issues.length && (REMINDER.test(entry.text) || entry.wording.split(' ').length < (isProse(entry) ? 4 : 2)));

export const itemsOf = ({ categories }: ReleaseOutline): Passage[] => categories.flatMap(({ items }) => items);

export function entriesOfRelease(release: ReleaseOutline, isWanted: (item: Passage) => boolean = () => true): Entry[] {
  return release.categories.flatMap((category) =>
    category.items.filter(isWanted).map((item) => entryOf(release.source, item, { release, category })),
  );
}

/** One for each change that the file tells of, where its format can say. */
export function entriesOfFragment({ history }: Changelog, { path, text, issue }: Fragment): Entry[] {
  const source = new Source(path, text);
  const notes = history?.keptBy === 'git' ? history.notesOf(source) : undefined;
  let start = 0;
  return (notes ?? [{ text: text.trim() }]).map((note) => {
    // A note has lost its indentation, so only its first line is in the file as it is.
    const [firstLine = ''] = note.text.split('\n', 1);
    if (notes && notes.length > 1) start = Math.max(start, text.indexOf(firstLine, start && start + 1));
    return entryOf(source, { text: note.text, start, end: start + note.text.length }, undefined, issue?.id);
  });
}

/** Tells whether a release would show an entry's text. A type such as towncrier's `misc` gives only the issue. */
export function isShownBy(changelog: Changelog, options: CompileOptions): (entry: Entry) => boolean {
  if (!changelog.builder) return () => true;
  try {
    const runs = groupBy(changelog.compile(options).entry.runs, ({ source }) => source.path);
    return ({ place, source }) =>
      Boolean(place ?? runs.get(source.path)?.some((run) => run.source.text === source.text));
  } catch (error) {
    return fallBackTo((): boolean => false)(error);
  }
}

/** What a text with the entry's wording or one of its issues holds, as patterns. */
function probesOf({ text, wording, issues }: Entry): string[] {
  const phrase = PHRASE.exec(text.slice(0, 400))?.[0].replaceAll(' ', '\\s+');
  const numbers = issues.filter((id) => /^\w+$/.test(id)).map((id) => `\\b${id}\\b`);
  return [phrase ?? wording.split(' ', 1).join('').slice(0, 40), ...numbers].filter(Boolean);
}

/** Looks up the entries that have the wording or an issue of one of `sought`. `search` gives the releases to look in. */
export function relatives(
  sought: readonly Entry[],
  search: (pattern: RegExp) => readonly ReleaseOutline[],
  fragments: readonly Entry[],
): (entry: Entry) => Entry[] {
  const probes = sought.flatMap(probesOf);
  const probe = new RegExp(probes.length > FEW ? '' : probes.join('|'), 'i');
  const items = probes.length
    ? search(probe).flatMap((each) => entriesOfRelease(each, ({ text }) => probe.test(text)))
    : [];
  const keysOf = ({ wording, issues }: Entry): string[] => [
    ...(wording ? [wording] : []),
    ...issues.map((id) => `#${id}`),
  ];
  const index = groupBy(
    [...fragments, ...items].flatMap((entry) => keysOf(entry).map((key) => ({ key, entry }))),
    ({ key }) => key,
  );
  const isItself = (left: Entry, right: Entry): boolean =>
    left.start === right.start && left.source.path === right.source.path && left.text === right.text;
  return (entry) =>
    keysOf(entry)
      .slice(0, FEW)
      .flatMap((key) => index.get(key)?.slice(0, FEW) ?? [])
      .map((each) => each.entry)
      .filter((other) => !isItself(entry, other));
}

/** Whether `other` is this entry, perhaps with what a template adds. The same words for another issue are not. */
export function isCopy({ wording, issues }: Entry, other: Entry): boolean {
  if (!wording) return false;
  if (!issues.length) return wording === other.wording;
  return issues.every((id) => other.issues.includes(id)) && ` ${other.wording} `.includes(` ${wording} `);
}

/** Tells whether an entry lives on in these texts: they cite its issue, or have this share of its telling words. */
export function tracesIn(texts: readonly (Entry | string)[], share = 0.5): (entry: Entry) => boolean {
  const words = texts.flatMap((each) => (typeof each === 'string' ? wordsOf(each) : each.wording.split(' ')));
  const issues = new Set(texts.flatMap((each) => (typeof each === 'string' ? issuesOf(each) : each.issues)));
  const [all, keywords] = [new Set(words), new Set(keywordsOf(words))];
  return (entry) => {
    // A template may write an issue in any way.
    if (entry.issues.some((id) => issues.has(id) || (id.length > 2 && all.has(id)))) return true;
    const own = keywordsOf(entry.wording.split(' '));
    return texts.length > 0 && own.filter((word) => keywords.has(word)).length >= own.length * share;
  };
}
