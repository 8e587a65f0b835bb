// Finding versions in a heading, a tag or a file's name.

export interface FoundVersion {
  /** With its epoch, label and build metadata, and with no `v`. */
  version: string;
  start: number;
  end: number;
}

const NUMBERS = String.raw`(?<!\d\.?)(?:\d{1,9}!)?\d{1,20}(?:\.\d{1,20}){1,9}(?!\d)`;
const PEP_440_LABEL = String.raw`(?:[-._]?(?:alpha|beta|preview|pre|post|dev|rc|a|b|c)(?:[-._]?\d{1,20})?){1,3}(?![a-z\d])`;
/** A bare number, unless it opens a date or another version. */
const COUNT = String.raw`-\d{1,20}(?![-.]?\d|[a-z])`;
/** These words speak of a version, and are no part of it. */
const NO_LABEL = String.raw`(?:final|release[sd]?|stable|ga|unreleased|tb[acd]|notes|to|v\d+)\b`;
const IDENTIFIERS = String.raw`[a-z\d]{1,64}(?:[-.][a-z\d]{1,64}){0,9}`;
const SEMVER_LABEL = String.raw`(?<=\d\.\d+\.\d+)-(?=[a-z])(?!${NO_LABEL})${IDENTIFIERS}`;
const USUAL_LABEL = String.raw`-(?:snapshot|next|canary|nightly|experimental|insiders?|milestone)(?:[-.]?\d{1,20})?(?![a-z\d])`;
/** As in 1.1.1w or 9.8p1. */
const LETTER = String.raw`[d-wyz]\d{0,3}(?![a-z\d])`;

const IN_TEXT = new RegExp(
  `${NUMBERS}(?:${SEMVER_LABEL}|${PEP_440_LABEL}|${USUAL_LABEL}|${COUNT}|${LETTER})?(?:\\+${IDENTIFIERS})?`,
  'gi',
);
const IN_PATH = new RegExp(`${NUMBERS}(?:${PEP_440_LABEL}|${USUAL_LABEL})?`, 'gi');

function* matchesOf(pattern: RegExp, text: string): Generator<FoundVersion, undefined> {
  for (const { 0: version, index } of text.matchAll(pattern))
    yield { version, start: index, end: index + version.length };
}

/** Each has at least two numbers. In `1.2.x` it finds 1.2, so look at what follows where that matters. */
export const findVersions = (text: string): FoundVersion[] => [...matchesOf(IN_TEXT, text)];

export const findVersion = (text: string): FoundVersion | undefined => matchesOf(IN_TEXT, text).next().value;

/** In a file's name a platform or an extension may follow the version, so only the usual labels count. */
export const findVersionsInPath = (path: string): FoundVersion[] => [...matchesOf(IN_PATH, path)];
