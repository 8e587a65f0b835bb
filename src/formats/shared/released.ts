// The releases that a changelog already holds, told by the versions in its titles.
import { findVersion } from '../../project/find-version.js';
import { isDevelopment, isSameVersion } from '../../project/versions.js';
import { findBlankDate } from '../../text/dates.js';
import type { Changelog } from '../format.js';
import type { Markup, ReleasedEntry } from '../types.js';

export interface Title {
  text: string;
  /** Equal for titles of one level. */
  style: string;
  start: number;
  end: number;
}

const RULE = '[=\\-~^"\'`#*+_.:]';
const UNDERLINED = `^(?:(?<over>${RULE})\\k<over>{2,}[ \\t]*\\n[ \\t]*)?(?<text>\\S.*)\\n(?<under>${RULE})\\k<under>{2,}[ \\t]*$`;
/** A `#` in these is no heading. One that is left open runs to the end. */
export const CODE_OR_COMMENT =
  '^(?<fence>`{3,}(?=[^`\\n]*$)|~{3,})[^]*?(?:^\\k<fence>|(?![^]))|^<!--[^]*?(?:-->|(?![^]))';
const TITLES: Record<Markup, string> = {
  rst: UNDERLINED,
  markdown: `${CODE_OR_COMMENT}|^(?<hashes>#{1,6}) +(?<heading>.*)$|^(?<text>\\S.*)\\n(?<under>[=-])\\k<under>{2,}[ \\t]*$`,
};
const SETEXT: Record<string, string> = { '=': '#', '-': '##' };

/** It reads no further than it is asked, and parses nothing else: the gate wants one title of a long changelog. */
export function* titlesOf(changelog: string, markup: Markup): Generator<Title> {
  for (const { index, 0: whole, groups = {} } of changelog.matchAll(new RegExp(TITLES[markup], 'gm'))) {
    const { hashes, heading, over = '', text = heading, under = '' } = groups;
    const style = markup === 'rst' ? over + under : (hashes ?? SETEXT[under] ?? '');
    if (text !== undefined) yield { text, style, start: index, end: index + whole.length };
  }
}

export function hasRelease(changelog: string, markup: Markup, version: string): boolean {
  const isTitleOf = ({ text }: Title): boolean =>
    isSameVersion(findVersion(text)?.version ?? '', version) || text.split(/\s+/, 2).includes(version);
  // Every spelling of the version holds this much of it, and most changelogs do not.
  const stem = /\d+\.\d+/.exec(version)?.[0] ?? version.replace(/^v(?=\d)/, '');
  return version !== '' && changelog.includes(stem) && [...titlesOf(changelog, markup)].some(isTitleOf);
}

const NOT_OUT = 'un-?released|not (?:yet )?released|to be released';
const COMING = `${NOT_OUT}|(?:in|under) development|in progress|upcoming|forthcoming|pending|planned|draft|wip|tb[acd]|no date`;
const UNFILLED_DATE = /\b(?:\d{4}|\d\dxx|yyyy|xxxx)-(?:xx|mm|\?\?)|\?{4}/i;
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
    findBlankDate(afterVersion) !== undefined ||
    COMING_AS_LINE.test(firstLine) ||
    isUndatedDevelopment
  );
}

/** As in "1.2.0 (2026-01-02)". Such a title is a release's, also where the changelog has changed its style since. */
function isDatedRelease(title: string): boolean {
  const { start = 0, end = title.length } = findVersion(title) ?? {};
  return (
    /^(?:\S+ ){0,2}\W{0,3}v?$/i.test(title.slice(0, start)) && /^\W.{0,200}\b(?:19|20)\d\d\b/.test(title.slice(end))
  );
}

/** Each title with a version, at the level of the first, and the text below it. */
export function* releasesIn(changelog: string, markup: Markup): Generator<ReleasedEntry> {
  let open: { version: string; title: Title; isFlat?: boolean } | undefined;
  let releaseStyle: string | undefined;
  const entryOf = ({ version, title }: NonNullable<typeof open>, end: number): ReleasedEntry => {
    const text = `${changelog.slice(title.end, end).trim()}\n`;
    return { version, title: title.text, text, markup, isUnreleased: isMarkedUnreleased(title.text, version, text) };
  };
  for (const title of titlesOf(changelog, markup)) {
    const version = findVersion(title.text)?.version;
    if (version !== undefined) releaseStyle ??= title.style;
    const isRelease = version !== undefined && (title.style === releaseStyle || isDatedRelease(title.text));
    if (open) {
      const { style, end } = open.title;
      const isBelow = markup === 'rst' ? title.style !== style : title.style.length > style.length;
      // Some templates give a release's sections the style of its title.
      open.isFlat ??= !isBelow && !/^[-*] /m.test(changelog.slice(end, title.start));
      if (!isRelease && (isBelow || open.isFlat)) continue;
      yield entryOf(open, title.start);
    }
    open = isRelease ? { version, title } : undefined;
  }
  if (open) yield entryOf(open, changelog.length);
}

/**
 * Parts the entries that are out from the version that is being written. In a changelog that is kept by hand, that may
 * be a version with no date and no tag, which only its pending items tell from one that is ready to publish.
 */
export function splitReleased(changelog: Changelog): { released: ReleasedEntry[]; unreleased: string | undefined } {
  const {
    history,
    fragments: [pending],
  } = changelog;
  const entries = [...changelog.releasedEntries()];
  const [top] = entries;
  const isUndated = (): boolean =>
    history?.keptBy === 'changelog' &&
    history.releases().some(({ name, date }) => name === top?.version && date === null);
  const isComing =
    top !== undefined &&
    (top.isUnreleased || (pending !== undefined && top.text.includes(pending.text.trim()) && isUndated()));
  const released = entries.filter((entry) => !entry.isUnreleased && !(isComing && entry === top));
  return { released, unreleased: isComing ? top.version : undefined };
}
