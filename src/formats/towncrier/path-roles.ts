// What each path is to a towncrier package.
import { isInside, nameOf } from '../../common/paths.js';
import { VERSION } from '../../project/versions.js';
import type { PathRole } from '../format.js';
import { isHelperFile, isFolderMetadata } from '../shared/fragment-files.js';
import type { Layout } from './layout.js';
import { isSkipMarker, parseName, sectionOf } from './names.js';

/** What towncrier itself passes over: `within` is the path from the fragment folder. */
function isIgnored({ settings, templatePath = '' }: Layout, within: string): boolean {
  const name = nameOf(within);
  return (
    isFolderMetadata(name) ||
    name.toLowerCase() === nameOf(templatePath).toLowerCase() ||
    within.split('/').some((part) => settings.ignore?.some((matches) => matches(part)))
  );
}

const PAGE =
  /^([._].*|(index|toc|summary|contents|contributing|examples?|howto|changelog|changes|news|history|next|dev|unreleased|(release-)?latest|.*template)(\.(rst|md|txt))?)$/i;
const VERSION_PAGE = new RegExp(`^([a-z]+[-_])?v?(${VERSION}|\\d+(\\.\\d+)?\\.x)(-notes)?\\.(rst|md|txt)$`, 'i');

const PLAIN_VERSION = new RegExp(`^(v?${VERSION}|\\d{4}-\\d\\d(-\\d\\d)?|)$`, 'i');

/** A page or helper that nobody would take for a fragment. */
const isBystander = (name: string): boolean => PAGE.test(name) || VERSION_PAGE.test(name) || isHelperFile(name);

/** Whether towncrier's own build would stop at a file of this name that is no fragment. */
export const isRefusedName = (layout: Layout, name: string): boolean =>
  layout.settings.ignore !== undefined && !isIgnored(layout, name) && !parseName(name, layout.settings);

export function roleOf(layout: Layout, path: string): PathRole {
  const { settings, fragmentFolders } = layout;
  const version = layout.versionOfNews(path);
  const folder = fragmentFolders.find((each) => isInside(each, path));
  if (folder === undefined) return version === undefined ? 'other' : 'changelog';
  const within = folder ? path.slice(folder.length + 1) : path;
  const isInSection = sectionOf(layout, path) !== undefined;
  const name = isInSection ? parseName(nameOf(path), settings) : undefined;
  // With one file a release, `12.bugfix.md` and `12.bugfx.md` fit `{version}.md` too.
  if (version !== undefined && (settings.singleFile || (!name && PLAIN_VERSION.test(version)))) return 'changelog';
  // A marker that is listed in `ignore`, so that towncrier accepts it, is still a marker.
  if (!name && isSkipMarker(nameOf(path), name)) return 'fragment';
  if (path === settings.source.path || isIgnored(layout, within)) return 'companion';
  if (name) return 'fragment';
  const isRefused = isInSection && isRefusedName(layout, nameOf(path));
  return isBystander(nameOf(path)) && !isRefused ? 'companion' : 'misnamed';
}
