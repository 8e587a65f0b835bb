// Which files may be a changelog, by their names.
import { groupBy } from '../../common/collections.js';
import { compareText, folderOf, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Source } from '../../text/source.js';
import { isPackageRoot, rootOfFolder } from '../shared/docs-folders.js';
import type { Markup } from '../types.js';

const WORD = String.raw`change[-_ ]?logs?|changes|news|(?:version|release|revision|change)?[-_]?history|rel(?:ease)?[-_ ]?notes|releases?|what[-_]?s[-_]?new`;
const SUFFIX = String.raw`(?:\.(?:mdx?|markdown|rst|txt))?`;
/** `news.rst`, `news/index.rst`, or with a further word that may name a package or a version, as in `news_pool.rst`. */
const NAME = new RegExp(
  String.raw`(?:^|/)(?:${WORD})(?:(?<index>/index)|[-_](?<qualifier>[\w-]{1,40}?(?:\.[\dx]{1,4})?))?${SUFFIX}$`,
  'i',
);
const SERIES = /^v?\d{1,4}(?:\.[\dx]+|x)?$/i;
const RST_SIGN = /^\.\. |:[\w-]{1,30}:`|`__?(?:\s|$)|(?<!`)``[^`\n]/m;

/** The one package inside `root` that has this word for its name, or at the end of it. */
function packageCalled(snapshot: Snapshot, root: string, word: string): string | undefined {
  const wanted = `-${word.toLowerCase().replaceAll('_', '-')}`;
  const isCalled = (folder: string): boolean =>
    `-${nameOf(folder)}`.toLowerCase().replaceAll('_', '-').endsWith(wanted);
  const [first, second] = snapshot
    .folders()
    .filter((folder) => folder.startsWith(root) && isCalled(folder) && isPackageRoot(snapshot, folder));
  return second === undefined ? first : undefined;
}

/** The folder whose changelog this file would be. */
function rootOf(snapshot: Snapshot, path: string): string | undefined {
  const { index, qualifier } = NAME.exec(path)?.groups ?? {};
  const folder = folderOf(index ? folderOf(path) : path);
  const root = rootOfFolder(snapshot, folder);
  if (qualifier === undefined) return root;
  // In the docs, files that are named for versions are pages.
  if (SERIES.test(qualifier)) return root === folder ? root : undefined;
  return isPackageRoot(snapshot, root) ? packageCalled(snapshot, root, qualifier) : undefined;
}

/** The files that may be a changelog, by the folder whose changelog they would be. The shallowest comes first. */
export function candidatesByRoot(snapshot: Snapshot): Map<string, string[]> {
  const paths = [...snapshot.files.keys()].filter((path) => NAME.test(path));
  paths.sort((left, right) => folderOf(left).length - folderOf(right).length || compareText(left, right));
  const groups = [...groupBy(paths, (path) => rootOf(snapshot, path))];
  return new Map(groups.flatMap(([root, own]) => (root === undefined ? [] : [[root, own]])));
}

/** A file of such a name may as well tell how to release, or the project's story, with a version as an example. */
export const hasVagueName = (path: string): boolean =>
  /(?:^|\/)(?:release(?:[-_](?!notes|history).*)?)(?:\.\w+)?$/i.test(path);

/** Mere text is taken for Markdown, in which next to nothing is an error. */
export function markupOf({ path, text }: Source): Markup {
  if (/\.(mdx?|markdown)$/i.test(path)) return 'markdown';
  return /\.rst$/i.test(path) || (RST_SIGN.test(text) && !/^#{1,3} /m.test(text)) ? 'rst' : 'markdown';
}

export const titleOfNew = (path: string): string => (/\.rst$/i.test(path) ? 'Changelog\n=========\n' : '# Changelog\n');
