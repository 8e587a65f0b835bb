// The releases that a changelog already holds, told by the versions in its titles.
import { VERSION, isDevelopment, isSameVersion } from '../common/versions.js';
import type { Changelog, Markup, ReleasedEntry } from './format.js';

export interface Title {
  text: string;
  /** Equal for titles of one level. */
  style: string;
  start: number;
  end: number;
}

const RULE = '[=\\-~^"\'`#*+_.:]';
const UNDERLINED = `^(?:(?<over>${RULE})\\k<over>{2,}[ \\t]*\\n[ \\t]*)?(?<text>\\S.*)\\n(?<under>${RULE})\\k<under>{2,}[ \\t]*$`;
const TITLES: Record<Markup, string> = {
  rst: UNDERLINED,
  markdown: `^(?<hashes>#{1,6}) +(?<heading>.*)$|${UNDERLINED}`,
};
const VERSION_IN_TITLE = new RegExp(`(?<![\\d.])${VERSION}`, 'i');

export function* titlesOf(changelog: string, markup: Markup): Generator<Title> {
  for (const { index, 0: whole, groups = {} } of changelog.matchAll(new RegExp(TITLES[markup], 'gm'))) {
    const { hashes, heading, over = '', text = '', under = '' } = groups;
    yield { text: heading ?? text, style: hashes ?? over + under, start: index, end: index + whole.length };
  }
}

export function hasRelease(changelog: string, markup: Markup, version: string): boolean {
  const isTitleOf = ({ text }: Title): boolean =>
    isSameVersion(VERSION_IN_TITLE.exec(text)?.[0] ?? '', version) || text.split(/\s+/, 2).includes(version);
  // Every spelling of the version holds this much of it, and most changelogs do not.
  const stem = /\d+\.\d+/.exec(version)?.[0] ?? version.replace(/^v(?=\d)/, '');
  return version !== '' && changelog.includes(stem) && [...titlesOf(changelog, markup)].some(isTitleOf);
}

const NOT_OUT = 'un-?released|not (?:yet )?released|to be released';
const COMING = `${NOT_OUT}|(?:in|under) development|in progress|upcoming|forthcoming|pending|planned|draft|wip|tb[acd]|no date`;
const UNFILLED_DATE = /\b(?:\d{4}|\d\dxx|yyyy|xxxx)-(?:\d\d-)?(?:xx|mm|dd|\?\?)|\?{4}/i;
const NOT_OUT_IN_TITLE = new RegExp(`\\b(?:${NOT_OUT})\\b`, 'i');
const COMING_IN_TITLE = new RegExp(`\\b(?:${COMING})\\b`, 'i');
/** A whole line such as `*Unreleased*` or `Release date: TBA`. */
const COMING_AS_LINE = new RegExp(
  `^[*_(\\[:> ]*(?:released?(?: date)?[*_: ]+)?(?:${COMING})(?: yet)?[*_)\\].: ]*$`,
  'i',
);

/** The project's name, which stands before the version, may be any word. */
function isMarkedUnreleased(title: string, version: string, text: string): boolean {
  const afterVersion = title.slice(title.indexOf(version) + version.length);
  const [firstLine = ''] = text.slice(0, 200).split('\n', 1);
  const isUndatedDevelopment = isDevelopment(version) && !/\d{4}/.test(afterVersion);
  return (
    NOT_OUT_IN_TITLE.test(title) ||
    COMING_IN_TITLE.test(afterVersion) ||
    UNFILLED_DATE.test(afterVersion) ||
    COMING_AS_LINE.test(firstLine) ||
    isUndatedDevelopment
  );
}

/** Each title with a version, at the level of the first, and the text below it. */
export function* releasesIn(changelog: string, markup: Markup): Generator<ReleasedEntry> {
  let open: { version: string; title: Title } | undefined;
  let style: string | undefined;
  const entryOf = ({ version, title }: NonNullable<typeof open>, end: number): ReleasedEntry => {
    const text = `${changelog.slice(title.end, end).trim()}\n`;
    return { version, text, markup, isUnreleased: isMarkedUnreleased(title.text, version, text) };
  };
  for (const title of titlesOf(changelog, markup)) {
    const version = VERSION_IN_TITLE.exec(title.text)?.[0];
    if (version !== undefined) style ??= title.style;
    if (title.style !== style || (version === undefined && markup !== 'rst')) continue;
    if (open) yield entryOf(open, title.start);
    open = version === undefined ? undefined : { version, title };
  }
  if (open) yield entryOf(open, changelog.length);
}

/** The entries that are out, from the top down. */
export function entriesOut(changelog: Pick<Changelog, 'releasedEntries'>): ReleasedEntry[] {
  return [...changelog.releasedEntries()].filter(({ isUnreleased }) => !isUnreleased);
}
