// What each path is to a towncrier package.
import { isInside, nameOf } from '../../common/paths.js';
import type { PathRole } from '../format.js';
import { isHousekeeping } from '../fragment-files.js';
import type { Layout } from './layout.js';
import { isSkipMarker, parseName, sectionOf } from './names.js';

/** What towncrier itself passes over: `within` is the path from the fragment folder. */
function isIgnored({ settings, templatePath = '' }: Layout, within: string): boolean {
  const name = nameOf(within);
  return (
    isHousekeeping(name) ||
    name.toLowerCase() === nameOf(templatePath).toLowerCase() ||
    within.split('/').some((part) => settings.ignore?.some((matches) => matches(part)))
  );
}

export function roleOf(layout: Layout, path: string): PathRole {
  const { settings, fragmentFolders } = layout;
  const isNews = layout.versionOfNews(path) !== undefined;
  const folder = fragmentFolders.find((each) => isInside(each, path));
  if (folder === undefined) return isNews ? 'changelog' : 'other';
  const within = folder ? path.slice(folder.length + 1) : path;
  const name = sectionOf(layout, path) === undefined ? undefined : parseName(nameOf(path), settings);
  // With one file a release, `12.bugfix.md` fits `{version}.md` too.
  if (isNews && (settings.singleFile || !name)) return 'changelog';
  if (path === settings.source.path || isIgnored(layout, within)) return 'companion';
  return name || isSkipMarker(nameOf(path), name) ? 'fragment' : 'misnamed';
}
