// The releases that a changelog already holds, told by the versions in its titles.
import { VERSION } from '../common/versions.js';
import type { Markup, ReleasedEntry } from './format.js';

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
  const wanted = version.replace(/^v(?=\d)/, '');
  if (!changelog.includes(wanted)) return false;
  return [...titlesOf(changelog, markup)].some(
    ({ text }) => VERSION_IN_TITLE.exec(text)?.[0] === wanted || text.split(/\s+/, 2).includes(version),
  );
}

const UNRELEASED = /\b(unreleased|not (yet )?released|in development|upcoming|pending|tb[ad])\b/i;

/** Each title with a version, at the level of the first, and the text below it. */
export function* releasesIn(changelog: string, markup: Markup): Generator<ReleasedEntry> {
  let open: { version: string; title: Title } | undefined;
  let style: string | undefined;
  const entryOf = ({ version, title }: NonNullable<typeof open>, end: number): ReleasedEntry => ({
    version,
    text: `${changelog.slice(title.end, end).trim()}\n`,
    markup,
    isUnreleased: UNRELEASED.test(title.text),
  });
  for (const title of titlesOf(changelog, markup)) {
    const version = VERSION_IN_TITLE.exec(title.text)?.[0];
    if (version !== undefined) style ??= title.style;
    if (title.style !== style || (version === undefined && markup !== 'rst')) continue;
    if (open) yield entryOf(open, title.start);
    open = version === undefined ? undefined : { version, title };
  }
  if (open) yield entryOf(open, changelog.length);
}
