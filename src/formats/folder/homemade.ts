// A folder, or one file, that a script of the project compiles. Only names and sizes tell that it is one.
import { ancestorsOf, folderOf, isInside, isSampleData, joinPath, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { PathRole } from '../format.js';
import { isFolderMetadata } from '../shared/fragment-files.js';
import { packageRootOf } from '../shared/package-root.js';
import { type Layout, isNamedForVersion, isTemplate } from './layout.js';

/** These names say what waits there. */
const PENDING = String.raw`[._@]?(unreleased|upcoming|pending|next|fragments|newsfragments|chloggen|(next|unreleased|upcoming|pending)[-_](release|changes|changelog|entries)|(change(log)?s?|news)[-_.](d|unreleased|entries|fragments))`;
/** These may also hold pages, posts or code. */
const GENERAL = String.raw`[._]?(change-?logs?|changes|news|release[-_]?notes|notes)`;
const DOCS = String.raw`docs?|documentation|build|source|misc|\.github`;
const IS_NAMED = new RegExp(`^(${GENERAL}|${PENDING})$`, 'i');
const IS_PENDING = new RegExp(`^${PENDING}$`, 'i');
/** From the package's folder. `next` and the like mean nothing without a word for changes above them. */
const IS_CANDIDATE = new RegExp(
  `^((${DOCS})/){0,3}(?!(next|pending|upcoming|fragments|notes)$)((${PENDING}|${GENERAL})(/|$)){1,3}$`,
  'i',
);

const NO_FRAGMENT =
  /^(\.|(_?index|readme|config|contributing|license|makefile|header|footer|summary\.tmpl|agents|claude)(\.|$))|\.(py|sh|rb|go|pl|[cm]?[jt]sx?|toml|cfg|ini|lock|css|html|png|svg|gif|jpe?g|license)$/i;
/** A post, or a page for a month or a year. */
const POST = /^(19|20)\d\d([-_]\d\d){0,2}([-_][a-z].*)?\.(mdx?|markdown|rst)$|\.mdx$/i;
const LARGEST_FRAGMENT = 8192;
const CHANGELOG = /^(changelog|changes|news|history)(\.(md|rst|txt))?$/i;

const below = (folder: string, path: string): string => (folder ? path.slice(folder.length + 1) : path);

const isVersioned = (folder: string, path: string): boolean =>
  isInside(folder, path) && below(folder, path).split('/').some(isNamedForVersion);

function changelogIn(snapshot: Snapshot, root: string): string | undefined {
  const folders = [root, joinPath(root, 'docs'), joinPath(root, 'doc')];
  return folders.flatMap((folder) => snapshot.filesIn(folder)).find((path) => CHANGELOG.test(nameOf(path)));
}

function layoutOf(
  snapshot: Snapshot,
  root: string,
  place: string,
  own: Pick<Layout, 'roleOf' | 'isReleaseRecord' | 'sign'>,
): Layout {
  return {
    ...own,
    tool: { name: 'a script of this project', instead: { build: 'Run that script' } },
    root,
    place,
    changelog: changelogIn(snapshot, root),
    openStyle: async (state, paths) => (await import('./imitate.js')).openStyle(state, place, paths, own.sign),
  };
}

/** Released fragments, or the pages made of them, are often kept in the folder or beside it, named for their version. */
export function folderLayout(snapshot: Snapshot, root: string, place: string): Layout {
  const parent = folderOf(place);
  const home = IS_NAMED.test(nameOf(parent)) ? parent : place;
  const isReleaseRecord = (path: string): boolean => isVersioned(home, path);
  const roleOf = (path: string): PathRole =>
    NO_FRAGMENT.test(nameOf(path)) || isTemplate(path) || isReleaseRecord(path) ? 'companion' : 'fragment';
  const beside = [...snapshot.filesIn(place), ...snapshot.filesIn(home)];
  const isKept = (path: string): boolean =>
    IS_PENDING.test(nameOf(place)) ? isFolderMetadata(nameOf(path)) : /\/\.(git)?keep$/.test(path);
  const record = (): string | undefined => snapshot.filesBelow(home).findLast(isReleaseRecord);
  const sign =
    beside.find(isTemplate) ?? (home === place ? undefined : record()) ?? snapshot.filesIn(place).find(isKept);
  return layoutOf(snapshot, root, place, { roleOf, isReleaseRecord, sign });
}

export function fileLayout(snapshot: Snapshot, root: string, place: string, sign?: string): Layout {
  return layoutOf(snapshot, root, place, { roleOf: () => 'fragment', isReleaseRecord: () => false, sign });
}

function holdsFragments(snapshot: Snapshot, layout: Layout): boolean {
  const { root, place, sign } = layout;
  const files = snapshot.filesBelow(place).filter((path) => !isFolderMetadata(nameOf(path)) && !isTemplate(path));
  const fragments = files.filter(
    (path) =>
      layout.roleOf(path) === 'fragment' &&
      !POST.test(nameOf(path)) &&
      (snapshot.files.get(path)?.size ?? 0) <= LARGEST_FRAGMENT,
  );
  if (IS_PENDING.test(nameOf(place)))
    return fragments.length > 0 ? fragments.length * 2 >= files.length - 3 : sign !== undefined;
  if (!files.length) return sign !== undefined;
  // Among the docs, files that are named for a topic are pages.
  const isInDocs = new RegExp(`^(${DOCS})/`, 'i').test(below(root, place));
  const numbered = fragments.filter((path) => /\d\d/.test(nameOf(path)) || !/\.(md|rst)$/.test(path));
  return (isInDocs && sign === undefined ? numbered : fragments).length >= files.length * 0.7;
}

function candidateFolders(snapshot: Snapshot): string[] {
  const named = snapshot.folders().filter((folder) => IS_NAMED.test(nameOf(folder)) && !isSampleData(`${folder}/`));
  // git keeps no empty folder, so this one is gone after each release.
  const implied = named
    .filter(
      (folder) =>
        nameOf(folder) === '.changes' && snapshot.filesIn(folder).some((path) => /\/[\d.]+\.json$/.test(path)),
    )
    .map((folder) => joinPath(folder, 'next-release'));
  return [...new Set([...named, ...implied])];
}

/** The file is there only from a change to its release, so its sample or its tool's settings must show it. */
async function fixedFiles(snapshot: Snapshot): Promise<Layout[]> {
  const samples = ['rst', 'md'].flatMap((extension) => snapshot.named(`RELEASE-sample.${extension}`));
  const layouts = samples
    .filter((path) => !isSampleData(path))
    .map((path) => fileLayout(snapshot, folderOf(path), path.replace(/-sample(?=\.\w+$)/, ''), path));
  const manifest =
    snapshot.files.get('pyproject.toml')?.kind === 'file' ? await snapshot.read('pyproject.toml') : undefined;
  return manifest?.includes('[tool.autopub') ? [fileLayout(snapshot, '', 'RELEASE.md', 'pyproject.toml')] : layouts;
}

export async function homemadeLayouts(snapshot: Snapshot): Promise<Layout[]> {
  const layouts = candidateFolders(snapshot).flatMap((place) => {
    const root = packageRootOf(snapshot, place);
    return IS_CANDIDATE.test(below(root, place)) ? folderLayout(snapshot, root, place) : [];
  });
  const found = layouts.filter((layout) => holdsFragments(snapshot, layout));
  const outer = new Set(found.flatMap(({ place }) => ancestorsOf(place)));
  return [...found.filter(({ place }) => !outer.has(place)), ...(await fixedFiles(snapshot))];
}
