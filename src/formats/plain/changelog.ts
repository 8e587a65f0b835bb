import { today } from '../../common/today.js';
import { lazy } from '../../common/lazy.js';
import { listed } from '../../common/words.js';
import { readProjectFile } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { Source } from '../../text/source.js';
import type { Changelog, EntryWriter } from '../format.js';
import { SAMPLE_SENTENCE } from '../shared/fragment-files.js';
import { rejectSkipMarker, withInserted } from '../shared/single-file.js';
import { outlineOfRelease } from '../shared/read-outline.js';
import { asItem } from '../shared/items.js';
import { matchType } from '../shared/change-types.js';
import { UNCATEGORIZED, chooseHeading, matchHeading, typeOfHeading } from '../shared/sections.js';
import { readManifestVersion } from '../../project/manifest-version.js';
import type {
  BuiltRelease,
  CompileOptions,
  EntryAdvice,
  EntryChanges,
  EntryType,
  Fragment,
  FragmentRequest,
  NewFragment,
} from '../types.js';
import { catchAll, place, usualCategory } from './add.js';
import { type State, unreleasedOn, findUntagged, upcomingOn, withTags } from './unreleased.js';
import { compile } from './compile.js';
import { changesOfNewFile, changesBetween, fragmentOf } from './contribution.js';
import { type Release, entriesOf, readDocument } from './document.js';
import { titleOfNew } from '../shared/scaffold.js';
import { markupOf } from './files.js';
import { releaseNotes, releasedEntries, bumpOf } from './notes.js';
import { type Style, styleOf } from './style.js';

/** Keep a Changelog's. */
const STANDARD_CATEGORIES = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed', 'Security'];

/** The file's own, and where those are Keep a Changelog's, the rest of them. */
function categoriesOf({ categories }: Style): string[] {
  const names = categories.map(({ name }) => name);
  const isStandard = names.filter((name) => STANDARD_CATEGORIES.includes(name)).length * 2 >= names.length;
  return names.length && isStandard ? [...new Set([...STANDARD_CATEGORIES, ...names])] : names;
}

function categoryFor(type: string | undefined, style: Style): string {
  const names = categoriesOf(style);
  if (type === undefined || !names.length) return usualCategory(style);
  // A common word may fit none where the categories are the parts of a project, and not kinds of change.
  const isCommon = matchType(type, STANDARD_CATEGORIES) !== undefined;
  return isCommon ? (matchHeading(type, names) ?? catchAll(names) ?? '') : chooseHeading(type, names);
}

function propose(
  state: State,
  style: Style,
  next: readonly Release[],
  request: FragmentRequest,
): { create: NewFragment; description: string } {
  rejectSkipMarker(request, state.source.path);
  const { type, bump, content = SAMPLE_SENTENCE } = request;
  const addition = { item: asItem(style.opening, content.replace(/^[*-] /, '')), category: categoryFor(type, style) };
  // Of several maintained lines, the oldest gets the fixes.
  const { edits, description } = place(state, next.at(bump === 'patch' ? -1 : 0), style, [addition]);
  const [edit, ...others] = edits;
  return { create: withInserted(state.source, edit, others), description };
}

function adviceOf({ create, description }: ReturnType<typeof propose>, categories: readonly string[]): EntryAdvice {
  return {
    create,
    instruction: `${create.path} has no new item for the coming release. Add one ${description}.`,
    hints: categories.length > 1 ? [`The headings for items are ${listed(categories)}.`] : [],
    waivers: [],
  };
}

/** `next` are the coming releases that take new items. */
export function writerFor(state: State, style: Style, next: readonly Release[]): EntryWriter {
  return {
    propose: (request) => propose(state, style, next, request).create,
    advise: (request) => adviceOf(propose(state, style, next, request), categoriesOf(style)),
  };
}

export function typesOf(style: Style): EntryType[] {
  const categories = categoriesOf(style);
  return categories.length ? categories.map(typeOfHeading) : [UNCATEGORIZED];
}

/** The items under their headings, as the file has them. */
export function preview({ source }: State, coming: readonly Release[], shown: readonly Fragment[]): string {
  const starts = new Set(shown.map(({ line }) => source.lineStart(line)));
  const parts = coming.flatMap(({ title, categories }) => {
    const own = categories.flatMap((category) => {
      const items = category.blocks.filter(({ start }) => starts.has(start)).map(({ text }) => text);
      return items.length ? [category.title?.text ?? [], items] : [];
    });
    return own.length ? [title?.text ?? [], ...own].flat() : [];
  });
  return `${parts.join('\n\n')}\n`;
}

interface PlainChangelog extends Changelog {
  state: State;
}

const isPlain = (changelog: Changelog | undefined): changelog is PlainChangelog =>
  changelog !== undefined && 'state' in changelog;

export async function openChangelog(snapshot: Snapshot, root: string, path: string): Promise<PlainChangelog> {
  const [file, manifestVersion] = await Promise.all([
    readProjectFile(snapshot, path),
    readManifestVersion(snapshot, root),
  ]);
  const source = file?.source ?? new Source(path, titleOfNew(path));
  const now = today(process.env);
  const state = await withTags(readDocument(source, markupOf(source)), snapshot, root, now);
  const [coming, next] = [unreleasedOn(state, now), upcomingOn(state, now)];
  const style = styleOf(state);
  const statedVersion = manifestVersion && 'version' in manifestVersion ? manifestVersion : undefined;
  const context = {
    state,
    style,
    today: now,
    stated: statedVersion?.version,
    problems: file?.problem ? [file.problem] : [],
  };
  const fragments = coming.flatMap(entriesOf).map((block) => fragmentOf(state, block));
  const build = (options: CompileOptions): BuiltRelease => compile(context, options);
  const changesSince = async (base: Changelog | undefined, date: string): Promise<EntryChanges> => {
    if (!isPlain(base)) return changesOfNewFile(state, date, snapshot.changed);
    const changes = changesBetween(state, base.state, date, snapshot.changed);
    // Only a change that would fail pays for a look at the tags.
    const isDoubtful = changes.misfiled.length > 0 && !changes.added.length;
    const untagged = isDoubtful ? await findUntagged(base.state, snapshot, root, date) : undefined;
    return untagged ? changesBetween(state, base.state, date, snapshot.changed, untagged) : changes;
  };
  return {
    state,
    fragments,
    documents: file ? [source] : [],
    markup: state.markup,
    types: typesOf(style),
    statedVersion,
    history: { keptBy: 'changelog', releases: lazy(() => releaseNotes(state, now)) },
    changesSince,
    preview: (shown) => preview(state, [state.unknownSection ?? [], state.releases].flat(), shown),
    compile: build,
    outline: () => state.releases.map((release) => outlineOfRelease(source, release, coming.includes(release))),
    releasedEntries: () => releasedEntries(state, now),
    writer: writerFor(state, style, next),
    builder: {
      build,
      bumpLevel: () =>
        bumpOf(
          state,
          next.find((release) => entriesOf(release).length),
        ),
    },
  };
}
