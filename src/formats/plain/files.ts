// Which files may be a changelog, by their names.
import { groupBy } from '../../common/collections.js';
import { lazy } from '../../common/lazy.js';
import { compareText, folderOf, isInside, nameOf } from '../../common/paths.js';
import { normalizedName } from '../../project/manifests.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Source } from '../../text/source.js';
import { isPackageRoot, rootOfFolder } from '../shared/docs-folders.js';
import type { Markup } from '../types.js';

const WORD = String.raw`change[-_ ]?logs?|changes|news|(?:version|release|revision|change)?[-_]?history|rel(?:ease)?[-_ ]?notes|releases?|versions|what[-_]?s[-_]?new`;
const SUFFIX = String.raw`(?:\.(?:mdx?|markdown|rst|txt))?`;
/** `news.rst`, `news/index.rst`, or with a further word that may name a package or a version, as in `news_pool.rst`. */
const NAME = new RegExp(
  String.raw`(?:^|/)(?:${WORD})(?:(?<index>/index)|[-_](?<qualifier>[\w-]{1,40}?(?:\.[\dx]{1,4})?))?${SUFFIX}$`,
  'i',
);
const MOST_CANDIDATES = 30;
const SERIES = /^v?\d{1,4}(?:\.[\dx]+|x)?$/i;
const RST_SIGN = /^\.\. |:[\w-]{1,30}:`|`__?(?:\s|$)|(?<!`)``[^`\n]/m;

/** Each package by the endings of its folder's name, as `pump_pool` is by `pump-pool` and `pool`. */
function packagesByEnding(snapshot: Snapshot): Map<string, { root: string }[]> {
  const roots = snapshot.folders().filter((folder) => folder !== '' && isPackageRoot(snapshot, folder));
  const endings = roots.flatMap((root) => {
    const words = normalizedName(nameOf(root)).split('-');
    return words.map((_, index) => ({ root, ending: words.slice(index).join('-') }));
  });
  return groupBy(endings, ({ ending }) => ending);
}

/** The folder whose changelog this file would be. */
function rootOf(snapshot: Snapshot, path: string, packages: () => Map<string, { root: string }[]>): string | undefined {
  const { index, qualifier } = NAME.exec(path)?.groups ?? {};
  const folder = folderOf(index ? folderOf(path) : path);
  const root = rootOfFolder(snapshot, folder);
  if (qualifier === undefined) return root;
  // In the docs, files that are named for versions are pages.
  if (SERIES.test(qualifier)) return root === folder ? root : undefined;
  const called = isPackageRoot(snapshot, root) ? packages().get(normalizedName(qualifier)) : undefined;
  const [first, second] = called?.filter((each) => isInside(root, each.root)) ?? [];
  return second ? undefined : first?.root;
}

/** The files that may be a changelog, by the folder whose changelog they would be. The shallowest comes first. */
export function candidatesByRoot(snapshot: Snapshot): Map<string, string[]> {
  const paths = [...snapshot.files.keys()].filter((path) => NAME.test(path));
  paths.sort((left, right) => folderOf(left).length - folderOf(right).length || compareText(left, right));
  const packages = lazy(() => packagesByEnding(snapshot));
  const groups = [...groupBy(paths, (path) => rootOf(snapshot, path, packages))];
  return new Map(groups.flatMap(([root, own]) => (root === undefined ? [] : [[root, own.slice(0, MOST_CANDIDATES)]])));
}

/** How many versions a file must have to be a changelog, where its name and place could also be those of a guide. */
export function fewestVersions(path: string): number {
  if (/^(?:release|versions)(?:[-_](?!notes|history).*|\.\w+)?$/i.test(nameOf(path))) return 3;
  // A page called "history" may tell the project's story, and end in its plans.
  const mayBeGuide = /(?:^|\/)(?:doc[a-z]*|website)\/(?:[^/]+\/|history\b)/i.test(path);
  return Number(mayBeGuide && !/change[-_]?log|release[-_]?notes/i.test(nameOf(path)));
}

/** Mere text is taken for Markdown, in which next to nothing is an error. */
export function markupOf({ path, text }: Source): Markup {
  if (/\.(mdx?|markdown)$/i.test(path)) return 'markdown';
  return /\.rst$/i.test(path) || (RST_SIGN.test(text) && !/^#{1,3} /m.test(text)) ? 'rst' : 'markdown';
}
