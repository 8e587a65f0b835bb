// Which packages a configuration serves. towncrier is told by `--config` and `--dir`, so we go by what lies where.
import { UserError } from '../../common/errors.js';
import { ancestorsOf, folderOf, isInside, isSampleData, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { isFolderMetadata } from '../shared/fragment-files.js';
import { hasManifest } from '../../project/manifests.js';
import { type Layout, layOut } from './layout.js';
import { parseName } from './names.js';
import type { Settings } from './settings.js';

/** A folder of such a name holds a project's changelog or settings, and is no project. */
const CHANGELOG_FOLDER =
  /^\.?(change[-_]?logs?|changes|news(fragments)?|release([-_]?notes|s)?|towncrier|docs?|config|github)(\.d)?$/i;

const hasFragmentFolder = (snapshot: Snapshot, { fragmentFolders }: Layout): boolean =>
  fragmentFolders.some((each) => snapshot.hasFolder(each));
const isInUse = (snapshot: Snapshot, layout: Layout): boolean =>
  hasFragmentFolder(snapshot, layout) || snapshot.files.has(layout.newsPath);

/** Undefined where a path would leave the repository from there. */
function tryLayOut(snapshot: Snapshot, settings: Settings, root: string): Layout | undefined {
  try {
    return layOut(snapshot, settings, root);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The project around a configuration that has a folder of its own, or else that very folder. */
function projectAround(snapshot: Snapshot, settings: Settings, own: Layout): string {
  const { root: folder, fragmentFolders, newsPath } = own;
  const isProject = (each: string): boolean => each === '' || hasManifest(snapshot, each, settings.source.path);
  if (settings.projectName !== undefined || isProject(folder)) return folder;
  const reachesOut = [...fragmentFolders, newsPath].every((path) => !isInside(folder, path));
  const isElsewhere = reachesOut || (!isInUse(snapshot, own) && isInUseAbove(snapshot, settings, folder));
  if (isElsewhere) return ancestorsOf(folder).find(isProject) ?? '';
  if (!CHANGELOG_FOLDER.test(nameOf(folder))) return folder;
  // `packages/docs` is a package beside others, and `packages` is none.
  const parent = folderOf(folder);
  return isProject(parent) || CHANGELOG_FOLDER.test(nameOf(parent))
    ? (ancestorsOf(folder).find(isProject) ?? '')
    : folder;
}

const isInUseAbove = (snapshot: Snapshot, settings: Settings, folder: string): boolean =>
  ancestorsOf(folder).some((each) => {
    const layout = tryLayOut(snapshot, settings, each);
    return layout !== undefined && isInUse(snapshot, layout);
  });

/** The folders below `folder` that have the news file, or a fragment folder with something in it. */
function layoutsBelow(snapshot: Snapshot, settings: Settings, folder: string): Layout[] {
  const own = tryLayOut(snapshot, settings, folder);
  if (!own || !isInside(folder, own.newsPath)) return [];
  const rootsOf = (wanted: string, paths: readonly string[]): string[] => {
    const suffix = `/${folder ? wanted.slice(folder.length + 1) : wanted}`;
    const found = paths.filter((path) => isInside(folder, path) && path.endsWith(suffix) && !isSampleData(path));
    return found.map((path) => path.slice(0, -suffix.length));
  };
  const holdsFragments = (each: string): boolean =>
    snapshot.filesIn(each).some((path) => isFolderMetadata(nameOf(path)) || parseName(nameOf(path), settings));
  const roots = [
    ...rootsOf(own.newsPath, snapshot.named(nameOf(own.newsPath))),
    ...own.fragmentFolders.flatMap((wanted) =>
      rootsOf(
        wanted,
        snapshot.folders().filter((each) => nameOf(each) === nameOf(wanted) && holdsFragments(each)),
      ),
    ),
  ];
  const layouts = [...new Set(roots)].map((root) => layOut(snapshot, settings, root));
  return layouts.some((layout) => hasFragmentFolder(snapshot, layout)) ? layouts : [];
}

/** One changelog whose parts have a fragment folder each, as if they were its sections. */
function joinParts(own: Layout, parts: readonly Layout[]): Layout {
  const folders = new Map(
    parts.flatMap(({ root, fragmentFolders }) => fragmentFolders.map((each) => [nameOf(root), each])),
  );
  const sections = new Map(Array.from(folders.keys(), (name) => [name, name]));
  return { ...own, settings: { ...own.settings, sections }, folders, fragmentFolders: [...folders.values()] };
}

export function layoutsFor(snapshot: Snapshot, settings: Settings, folder: string): Layout[] {
  const own = layOut(snapshot, settings, folder);
  const root = projectAround(snapshot, settings, own);
  if (isInUse(snapshot, own)) return [{ ...own, root }];
  // A link to another folder's pyproject.toml is there for other tools.
  if (folderOf(settings.source.path) !== folder && nameOf(settings.source.path) === 'pyproject.toml') return [];
  const parts = layoutsBelow(snapshot, settings, folder);
  if (root === folder) return parts.length ? parts : [own];
  if (parts.length) return [{ ...joinParts(own, parts), root }];
  const above = tryLayOut(snapshot, settings, root);
  if (above && isInUse(snapshot, above)) return [above];
  const packages = layoutsBelow(snapshot, settings, root);
  return packages.length ? packages : [{ ...own, root }];
}
