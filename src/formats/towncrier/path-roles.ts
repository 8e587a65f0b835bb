// What each path is to a towncrier package.
import { isInside, nameOf } from '../../common/paths.js';
import { findVersion } from '../../project/find-version.js';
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

const isVersion = (text: string): boolean => findVersion(text)?.version === text.replace(/^v/i, '');
const isVersionOrDate = (text: string): boolean => isVersion(text) || /^(\d{4}-\d\d(-\d\d)?)?$/.test(text);

/** Such as `v1.2.0-notes.rst` or `release_2.x.md`. */
function isVersionPage(name: string): boolean {
  const stem = /^(?:[a-z]+[-_])?(v?\d.*?)(?:-notes)?\.(?:rst|md|txt)$/i.exec(name)?.[1] ?? '';
  return isVersion(stem) || /^v?\d+(\.\d+)?\.x$/i.test(stem);
}

/** A page or helper that nobody would take for a fragment. */
const isBystander = (name: string): boolean => PAGE.test(name) || isVersionPage(name) || isHelperFile(name);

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
  if (version !== undefined && (settings.singleFile || (!name && isVersionOrDate(version)))) return 'changelog';
  // A marker that is listed in `ignore`, so that towncrier accepts it, is still a marker.
  if (!name && isSkipMarker(nameOf(path), name)) return 'fragment';
  if (path === settings.source.path || isIgnored(layout, within)) return 'companion';
  if (name) return 'fragment';
  const isRefused = isInSection && isRefusedName(layout, nameOf(path));
  return isBystander(nameOf(path)) && !isRefused ? 'companion' : 'misnamed';
}
