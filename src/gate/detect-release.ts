// Releases that a format cannot tell from its own files. Removing fragments is never a sign by itself.
import { fallBackTo } from '../common/errors.js';
import { nameOf } from '../common/paths.js';
import type { Changelog } from '../formats/format.js';
import type { Fragment } from '../formats/types.js';
import { findVersion } from '../project/find-version.js';
import { compareVersions } from '../project/versions.js';
import { removedEntries } from '../formats/shared/fragment-files.js';
import { mayFollowVersion, mayStateVersion } from '../project/manifests.js';
import type { Snapshot } from '../repository/snapshot.js';
import type { States } from '../repository/states.js';
import { decode } from '../text/decode.js';
import { addedLines } from '../text/lines.js';

export interface PackageDiff extends Pick<States, 'base' | 'head'> {
  before: Changelog;
  after: Changelog;
  /** The changed files that would call for a fragment. */
  paths: readonly string[];
}

const MOST_FILES = 12;
const LARGEST_FILE = 2 * 1024 * 1024;
const PAGE = /\.(rst|mdx?|txt|adoc|inc)$/i;
const RELEASE_PAGE = /change|news|histor|rel(ease|notes)|whats.?new|(^|[/_-])v?\d+[._]\d+/i;
/** What may stand before and after the version on a line that states it. */
const BEFORE_VERSION = /^(?:[ \t]{0,8}_{0,2}(?:version|release)_{0,2}(?:: ?\w+)? ?= ?(?:\w{1,20} = )?["']?)?(?=\d)/gim;
const AFTER_VERSION = /^["',]{0,2}[ \t]*(?:#.*)?$/;

function versionStatedIn(text: string): string | undefined {
  for (const { 0: opening, index } of text.matchAll(BEFORE_VERSION)) {
    const [rest = ''] = text.slice(index + opening.length, index + opening.length + 200).split('\n', 1);
    const found = findVersion(rest);
    if (found?.start === 0 && AFTER_VERSION.test(rest.slice(found.end))) return found.version;
  }
  return undefined;
}

/** Whether a line that is no item has a version near its start, as a heading does. */
const hasVersionLine = (text: string): boolean =>
  text.split('\n').some((line) => /^[^-*\s]/.test(line) && (findVersion(line.slice(1, 100))?.start ?? Infinity) <= 60);

async function textIn(snapshot: Snapshot, path: string): Promise<string> {
  if (snapshot.files.get(path)?.kind !== 'file') return '';
  const bytes = await snapshot.read(path, LARGEST_FILE).catch(fallBackTo(Buffer.alloc(0)));
  return decode(path, bytes).source.text;
}

function readBoth({ base, head }: PackageDiff, paths: readonly string[]): Promise<[string, string][]> {
  return Promise.all(paths.slice(0, MOST_FILES).map((path) => Promise.all([textIn(base, path), textIn(head, path)])));
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const pairsOf = (words: readonly string[]): string[] =>
  words.slice(1).map((word, index) => `${words[index] ?? ''} ${word}`);

/**
 * Entries are recognised by their wording or, once reworded, by their issue. Under a version one is enough, since a
 * release from another branch took only some. Otherwise it takes half.
 */
function holdsEntries(text: string, entries: readonly Fragment[]): boolean {
  const words = wordsOf(text);
  const known = new Set([...words, ...pairsOf(words)]);
  const written = entries.filter((entry) => entry.text.trim());
  const isThere = ({ text: wording, issue }: Fragment): boolean => {
    const pairs = pairsOf(wordsOf(wording));
    const isCited = issue !== undefined && /^\d{2,}$/.test(issue.id) && known.has(issue.id);
    return isCited || pairs.filter((pair) => known.has(pair)).length > pairs.length / 2;
  };
  return written.filter(isThere).length >= Math.max(1, hasVersionLine(text) ? 1 : written.length / 2);
}

/** The entries went to a new page, or to a page of release notes, that is not the configured changelog. */
async function movesEntries(transition: PackageDiff, removed: readonly Fragment[]): Promise<boolean> {
  const { base, before, after, paths } = transition;
  const pages = paths.filter((path) => PAGE.test(path) && (RELEASE_PAGE.test(path) || !base.files.has(path)));
  const rank = (path: string): number => 2 * Number(RELEASE_PAGE.test(path)) + Number(!base.files.has(path));
  const likeliestFirst = pages.toSorted((left, right) => rank(right) - rank(left));
  const changelogs = after.documents.map(({ path, text }): [string, string] => [
    before.documents.find((each) => each.path === path)?.text ?? '',
    text,
  ]);
  const pairs = [...changelogs, ...(await readBoth(transition, likeliestFirst))];
  return holdsEntries(pairs.flatMap(([old, text]) => addedLines(old, text)).join('\n'), removed);
}

const isLater = (version: string | undefined, earlier: string | undefined): boolean =>
  version !== undefined && earlier !== undefined && compareVersions(version, earlier) > 0;

/** The project states a later version, or starts a page for one. */
async function movesVersion(transition: PackageDiff): Promise<boolean> {
  const { base, head, before, after, paths } = transition;
  if (before.statedVersion) return isLater(after.statedVersion?.version, before.statedVersion.version);
  const isNewPage = (path: string): boolean =>
    PAGE.test(path) && /^\D*\d+[._]\d+/.test(nameOf(path)) && head.files.has(path) && !base.files.has(path);
  if (paths.some(isNewPage)) return true;
  const files = await readBoth(
    transition,
    paths.filter((path) => mayStateVersion(path)),
  );
  return files.some(([old, text]) => isLater(versionStatedIn(text), versionStatedIn(old)));
}

/** A heading for a later line of releases may stand above it. */
function newestRelease(changelog: Changelog): string | undefined {
  for (const { version, isUnreleased } of changelog.releasedEntries()) if (!isUnreleased) return version;
  return undefined;
}

export function gainsVersion({ before, after }: Pick<PackageDiff, 'before' | 'after'>): boolean {
  const isRewritten = after.documents.some(
    ({ path, text }) => before.documents.find((each) => each.path === path)?.text !== text,
  );
  if (!isRewritten) return false;
  const newest = newestRelease(after);
  return newest !== undefined && newest !== newestRelease(before);
}

export async function detectRelease(transition: PackageDiff): Promise<boolean> {
  const { before, after, paths } = transition;
  const removed = removedEntries(after, before).filter(({ kind }) => kind !== 'skip');
  // With nothing to compile, as after a release candidate, a release touches only versions and pages.
  const touchesNoCode = paths.every((path) => mayFollowVersion(path) || PAGE.test(path));
  if ((removed.length > 0 || touchesNoCode) && gainsVersion(transition)) return true;
  if (!removed.length) return false;
  // Removing one fragment of several is what a revert does.
  const clearsFolder = removed.length > 1 || !after.fragments.some(({ kind }) => kind === 'entry');
  const signs = await Promise.all([movesEntries(transition, removed), clearsFolder && movesVersion(transition)]);
  return signs.includes(true);
}
