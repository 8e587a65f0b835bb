// Which files may be a changelog, by their names.
import { groupBy } from '../../common/collections.js';
import { compareText, folderOf, isSampleData } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Source } from '../../text/source.js';
import { hasManifest } from '../../project/manifests.js';
import type { Markup } from '../types.js';

const NAME =
  /(?:^|\/)(?:change[-_]?log|changes|history|news|version[-_]?history|release[-_]?(?:notes|history)|releases|whats[-_]?new)(?:\.(?:md|markdown|rst|txt))?$/i;
/** A docs folder, or a folder directly in one. */
const DOCS = /(?:^|\/)docs?(?:\/[^/]+)?$/i;
/** A project in one of these is shown or borrowed, and not released from here. */
const NOT_RELEASED =
  /(?:^|\/)(?:docs?|examples?|samples?|demos?|templates?|tutorials?|deps|extern(?:al)?|\.[^/]+)(?:\/|$)/i;
const RST_SIGN = /^\.\. |:[\w-]{1,30}:`|`__?(?:\s|$)|(?<!`)``[^`\n]/m;

/** The files that may be a changelog, by the folder whose changelog they would be. The shallowest comes first. */
export function candidatesByRoot(snapshot: Snapshot): Map<string, string[]> {
  const paths = [...snapshot.files.keys()].filter((path) => NAME.test(path));
  paths.sort((left, right) => folderOf(left).length - folderOf(right).length || compareText(left, right));
  return groupBy(paths, (path) => folderOf(path).replace(DOCS, ''));
}

export function isPackageRoot(snapshot: Snapshot, root: string): boolean {
  return root === '' || (hasManifest(snapshot, root) && !isSampleData(`${root}/`) && !NOT_RELEASED.test(root));
}

/** Mere text is taken for Markdown, in which next to nothing is an error. */
export function markupOf({ path, text }: Source): Markup {
  if (/\.(md|markdown)$/i.test(path)) return 'markdown';
  return /\.rst$/i.test(path) || (RST_SIGN.test(text) && !/^#{1,3} /m.test(text)) ? 'rst' : 'markdown';
}

export const titleOfNew = (path: string): string => (/\.rst$/i.test(path) ? 'Changelog\n=========\n' : '# Changelog\n');
