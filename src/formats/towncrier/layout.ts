// Where one package's files lie, by its settings.
import { folderOf, isInside, joinPath, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Problem } from '../../text/decode.js';
import { offsetOfKey } from '../../text/toml.js';
import { isFolderMetadata } from '../shared/fragment-files.js';
import { pathInRepository } from '../../repository/project-file.js';
import type { Markup } from '../types.js';
import { type Settings, bundledLayout } from './settings.js';

export interface Layout {
  settings: Settings;
  /** The folder whose changes it records. */
  root: string;
  /** Each section's name and folder. */
  folders: ReadonlyMap<string, string>;
  /** The outermost folders that hold fragments. */
  fragmentFolders: string[];
  /** With `single_file = false`, it holds fields such as `{version}`. */
  newsPath: string;
  /** The version in the name of a news file, `''` where the name has none, or undefined for any other path. */
  versionOfNews(path: string): string | undefined;
  /** Absent for towncrier's own. */
  templatePath?: string;
  /** That of the template, which decides how the title is drawn. */
  style: Markup;
  markup: Markup;
  warnings: Problem[];
}

const FOLDER = 'newsfragments';

/** The package whose folder holds `newsfragments`, where no `directory` is set. */
function choosePackage(snapshot: Snapshot, settings: Settings, root: string): { name: string; advisories: Problem[] } {
  const { source, projectName, packageDir } = settings;
  if (settings.package !== undefined || projectName === undefined)
    return { name: settings.package ?? '', advisories: [] };
  const [former, present] = ['', projectName].map((name) => joinPath(root, packageDir, name, FOLDER)) as [
    string,
    string,
  ];
  const hasFragments = (folder: string): boolean =>
    snapshot.filesIn(folder).some((path) => !isFolderMetadata(nameOf(path)));
  const staysPut =
    snapshot.hasFolder(former) && !hasFragments(present) && (hasFragments(former) || !snapshot.hasFolder(present));
  const advisory = {
    file: source.path,
    line: source.locate(offsetOfKey(source, 'tool.towncrier')).line,
    message: `${former}/ holds fragments, but since 25.8 towncrier takes "package" from [project].name and reads ${present}/. changelog-gate reads ${staysPut ? former : present}/.`,
    hint: 'Set "directory" in [tool.towncrier], so that every version agrees.',
  };
  return { name: staysPut ? '' : projectName, advisories: hasFragments(former) ? [advisory] : [] };
}

function findTemplate(
  snapshot: Snapshot,
  { source, template, packageDir }: Settings,
  root: string,
): string | undefined {
  if (template === undefined || bundledLayout(template)) return undefined;
  const [, module, resource] = /^([\w.]{2,}):(.+)$/.exec(template) ?? [];
  const names =
    module && resource
      ? [packageDir, 'src', '.'].flatMap((base) =>
          ['', 'templates'].map((sub) => joinPath(base, module.replaceAll('.', '/'), sub, resource)),
        )
      : [template];
  const paths = [root, folderOf(source.path)].flatMap((base) => names.map((name) => joinPath(base, name)));
  return (
    paths.find((path) => snapshot.files.has(path)) ??
    pathInRepository(`"template" of ${source.path}`, root, names[0] ?? template)
  );
}

function newsMatcher(newsPath: string, singleFile: boolean): Layout['versionOfNews'] {
  if (singleFile) return (path) => (path === newsPath ? '' : undefined);
  const [prefix = '', ...rest] = newsPath.split(/\{(\w+)\}/);
  // Each field runs up to the next fixed text, so that matching never backtracks.
  return (path) => {
    let [at, version] = [path.startsWith(prefix) ? prefix.length : -1, ''];
    for (let index = 0; index < rest.length && at >= 0; index += 2) {
      const fixed = rest[index + 1] ?? '';
      const end =
        index + 2 < rest.length ? path.indexOf(fixed, at) : path.endsWith(fixed) ? path.length - fixed.length : -1;
      if (end < at || path.slice(at, end).includes('/')) return undefined;
      if (rest[index] === 'version') version = path.slice(at, end);
      at = end + fixed.length;
    }
    return at === path.length && (/\d/.test(version) || !rest.includes('version')) ? version : undefined;
  };
}

/** The settings' paths start at `root`. */
export function layOut(snapshot: Snapshot, settings: Settings, root: string): Layout {
  const { source, directory, packageDir, filename, template, sections } = settings;
  const within = (key: string, path: string): string => pathInRepository(`"${key}" of ${source.path}`, root, path);
  const owner = directory === undefined ? choosePackage(snapshot, settings, root) : { name: '', advisories: [] };
  const folderAt = (path: string): string =>
    directory === undefined
      ? within('package', joinPath(packageDir, owner.name, path, FOLDER))
      : within('directory', joinPath(directory, path));
  const folders = new Map([...sections].map(([name, path]) => [name, folderAt(path)]));
  const all = [...new Set([...folders.values(), ...(directory === undefined ? [] : [folderAt('')])])];
  const newsPath = within('filename', filename);
  const isMarkdown = /\.(md|markdown)$/i.test(filename);
  const style = (template === undefined || template === 'towncrier:default' ? filename : template).endsWith('.md')
    ? 'markdown'
    : 'rst';
  return {
    settings,
    root,
    folders,
    fragmentFolders: all.filter((folder) => !all.some((outer) => outer !== folder && isInside(outer, folder))),
    newsPath,
    versionOfNews: newsMatcher(newsPath, settings.singleFile),
    templatePath: findTemplate(snapshot, settings, root),
    style,
    markup: isMarkdown || (style === 'markdown' && !filename.endsWith('.rst')) ? 'markdown' : 'rst',
    warnings: owner.advisories,
  };
}
