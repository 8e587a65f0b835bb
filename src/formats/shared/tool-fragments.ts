// Fragments that another tool compiles. We join their items much as it does, to lint and to show them.
import { groupBy } from '../../common/collections.js';
import { UserError } from '../../common/errors.js';
import { joinPath } from '../../common/paths.js';
import { readProjectFile } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Problem } from '../../text/decode.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import type { Changelog } from '../format.js';
import type { Compiled, EntryType, Fragment, FragmentRequest, Markup, NewFragment, Note } from '../types.js';
import { chooseType, matchType } from './change-types.js';
import { SAMPLE_SENTENCE, SKIP_SUFFIX, baseFragment, filterByPath, readFragmentFile } from './fragment-files.js';
import { releasesIn } from './released.js';
import { matchHeading } from './sections.js';

export interface Item {
  /** Absent where it stands under no heading. */
  type?: EntryType;
  text: Traced;
  /** Set where it is printed as it is, with no bullet. */
  isProse?: boolean;
  /** Set where its markup is unknown, so that it is shown and not linted. */
  isUnchecked?: boolean;
}

/** What a fragment says, as far as it can be read. */
export interface Content {
  items: readonly Item[];
  problems: readonly Problem[];
  warnings?: readonly Problem[];
}

export interface ToolFragment extends Fragment {
  items: readonly Item[];
}

/** One word for each kind of change that `matchType` knows. */
export const KINDS_OF_CHANGE = ['feature', 'bugfix', 'doc', 'removal', 'deprecation', 'changed', 'misc'];

export const invalidContent = (problem: Problem): Content => ({ items: [], problems: [problem] });

export const markupOfPath = (path: string): Markup => (/\.(rst|txt)$/i.test(path) ? 'rst' : 'markdown');

/** A skip marker's id stands for its text, so that an edit shows. */
export function unreadFragment(snapshot: Snapshot, path: string): ToolFragment {
  const isSkip = path.endsWith(SKIP_SUFFIX);
  return { ...baseFragment(path, isSkip ? 'skip' : 'entry', isSkip ? snapshot.files.get(path)?.id : ''), items: [] };
}

export async function readToolFragment(
  snapshot: Snapshot,
  path: string,
  read: (source: Source) => Content | Promise<Content>,
): Promise<ToolFragment> {
  if (path.endsWith(SKIP_SUFFIX)) return unreadFragment(snapshot, path);
  const { source, problem } = await readFragmentFile(snapshot, path);
  const { items, problems, warnings = [] } = problem ? invalidContent(problem) : await read(source);
  return { ...baseFragment(path, 'entry', source.text), items, contentProblems: problems, contentWarnings: warnings };
}

/** The path with a number, where that is needed to make it new. */
export function unusedPath(snapshot: Snapshot, folder: string, stem: string, suffix: string): string {
  let path = joinPath(folder, stem + suffix);
  for (let count = 2; snapshot.files.has(path); count++) path = joinPath(folder, `${stem}-${count}${suffix}`);
  return path;
}

/** A file that the tool passes over, and that it would read in `folder` with this suffix. */
export function misnamedFragment(
  snapshot: Snapshot,
  path: string,
  message: string,
  folder: string,
  suffix: string,
): ToolFragment {
  const stem = path.slice(path.lastIndexOf('/') + 1).replace(/(?<=.)\.(ya?ml|mdx?|markdown|rst|txt|json)\s*$/i, '');
  const to = unusedPath(snapshot, folder, stem, suffix);
  const fix = { kind: 'rename', from: path, to } as const;
  const nameProblem = { file: path, line: 1, message, hint: `Rename it to ${to}.`, fix };
  return { ...baseFragment(path, 'misnamed'), items: [], nameProblem };
}

/** The name that the user typed, less its suffix. Throws UserError for one that no tool would read. */
export function typedStem({ name }: FragmentRequest): string | undefined {
  const stem = name?.replace(/\.(ya?ml|md|rst|txt|json|skip)$/, '');
  if (stem === undefined || /^[^\p{Cc}/\\.][^\p{Cc}/\\]*$/u.test(stem)) return stem;
  throw new UserError(`A fragment cannot be named "${name ?? ''}". Give a name with no folder and no leading dot.`);
}

export const isSkipRequest = ({ type, name }: FragmentRequest): boolean =>
  type === 'skip' || name?.endsWith(SKIP_SUFFIX) === true;

export function skipMarker(snapshot: Snapshot, folder: string, stem: string, reason = ''): NewFragment {
  return { path: unusedPath(snapshot, folder, stem, SKIP_SUFFIX), text: reason && `${reason.trim()}\n` };
}

/** The type that a word such as `fix` or `feature` stands for, by its name or its heading. */
export function matchEntryType<Type extends EntryType>(word: string, types: readonly Type[]): Type | undefined {
  const [names, headings] = [types.map(({ name }) => name), types.map(({ heading }) => heading)];
  const exact = types.find(({ name }) => name.toLowerCase() === word.toLowerCase());
  return (
    exact ??
    types[names.indexOf(matchType(word, names) ?? '')] ??
    types[headings.indexOf(matchHeading(word, headings) ?? '')]
  );
}

/** Undefined only where there are no types. Throws UserError, with the choices, for a word that fits none. */
export function chooseEntryType<Type extends EntryType>(
  word: string | undefined,
  types: readonly Type[],
): Type | undefined {
  if (word === undefined || !types.length) return matchEntryType('feature', types) ?? types[0];
  const names = types.map(({ name }) => name);
  return matchEntryType(word, types) ?? types[names.indexOf(chooseType(word, names))];
}

function bulleted({ text, isProse }: Item): Traced {
  const body = text.trimEnd();
  if (isProse) return body;
  // A line end keeps its origin, since a correction may insert a line there.
  const starts = [0, ...Array.from(body.text.matchAll(/\n(?=.)/g), ({ index }) => index + 1)];
  return Traced.join(starts.flatMap((start, index) => [index ? '  ' : '- ', body.slice(start, starts[index + 1])]));
}

export interface Entries extends Partial<Pick<Compiled, 'isPartial' | 'setupProblems'>> {
  folder: string;
  markup: Markup;
  /** In the order of their headings. */
  types: readonly EntryType[];
  fragments: readonly ToolFragment[];
  /** What stands above and below the entry, for the lint. */
  surroundings?: readonly [above: string, below: string];
}

function entryOf({ markup, types }: Entries, items: readonly Item[]): Traced {
  const rank = (name = ''): number => types.findIndex((type) => type.name === name);
  const groups = [...groupBy(items, ({ type }) => type?.name).values()];
  const blocks = groups
    .sort(([left], [right]) => rank(left.type?.name) - rank(right.type?.name))
    .flatMap((group) => {
      const heading = group[0].type?.heading.replace(/\s+/g, ' ').trim();
      // Wide characters take two columns.
      const underline = '-'.repeat(heading?.replace(/[^ -~]/g, '--').length ?? 0);
      const title = markup === 'rst' ? `${heading ?? ''}\n${underline}` : `### ${heading ?? ''}`;
      return [...(heading ? [title] : []), ...group.map(bulleted)];
    });
  return Traced.join([Traced.join(blocks, '\n\n'), blocks.length ? '\n' : '']);
}

/** The document is made up, since only the tool knows the real one. */
export function compilerOf(entries: Entries): Pick<Changelog, 'compile' | 'preview'> {
  const { folder, markup, fragments, isPartial, setupProblems = [], surroundings: [above, below] = ['', ''] } = entries;
  const path = joinPath(folder, `(next release).${markup === 'rst' ? 'rst' : 'md'}`);
  const itemsOf = (shown: readonly ToolFragment[], withSampleText?: ReadonlySet<string>): Item[] =>
    shown.flatMap(({ path: own, items }) =>
      withSampleText?.has(own) ? items.map((item) => ({ ...item, text: Traced.plain(SAMPLE_SENTENCE) })) : items,
    );
  return {
    preview: (shown) => entryOf(entries, itemsOf(filterByPath(fragments, shown))).text,
    compile: ({ withSampleText }) => {
      const items = itemsOf(fragments, withSampleText);
      const entry = entryOf(entries, items);
      const checked = items.some(({ isUnchecked }) => isUnchecked)
        ? entryOf(
            entries,
            items.filter(({ isUnchecked }) => !isUnchecked),
          )
        : entry;
      const documents = [{ path, text: Traced.join([above, checked, below]) }];
      return { entry, markup, documents, problems: [], setupProblems, isPartial };
    },
  };
}

export function notesOfItems(items: readonly Item[], markup: Markup): Note[] {
  return items.map(({ type, text }) => ({
    kind: type?.name ?? 'change',
    heading: type?.heading ?? 'Changes',
    issue: null,
    text: text.text.trim(),
    markup,
  }));
}

/** The changelog that the tool writes. A change that leaves it alone is judged without it. */
export async function readToolChangelog(
  snapshot: Snapshot,
  path: string | undefined,
): Promise<Pick<Changelog, 'documents' | 'releasedEntries'>> {
  const isWanted = path !== undefined && (!snapshot.changed.size || snapshot.changed.has(path));
  const source = isWanted ? (await readProjectFile(snapshot, path))?.source : undefined;
  return {
    documents: source ? [source] : [],
    releasedEntries: () => (source ? releasesIn(source.text, markupOfPath(source.path)) : []),
  };
}
