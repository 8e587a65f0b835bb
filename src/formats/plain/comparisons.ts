// Addresses that compare two states of a repository, and the versions in the tags that they name.
import { findVersionsInPath } from '../../project/find-version.js';
import { compareVersions } from '../../project/versions.js';

/** A tag, a branch or a commit. */
const REF = String.raw`[^\s<>()[\]#?&"\x60]{0,199}?[^\s<>()[\]#?&"\x60.,]`;
/** As GitHub, GitLab, Gitea, Bitbucket, Gitiles and Azure DevOps write it. */
const COMPARISON = new RegExp(
  String.raw`(?<=/compare/|/\+log/|[?&](?:baseVersion|from)=)(${REF})(\.{2,3}|%0[Dd]|&(?:targetVersion|to)=)(${REF})(?=[.,]?(?:[\s<>()[\]#?&"\x60]|$))`,
);
const BRANCH = /^(?:GB)?(?:HEAD|main|master|trunk|dev|develop|next)$/i;
const BRANCH_PAGE = /(?<=\/(?:commits|tree)\/)(?:HEAD|main|master)\b/;
const TAG_PAGE = new RegExp(String.raw`(https?:[^\s<>()]{1,200}?)/(?:releases/tag|tags|tree)/(${REF})(?=[\s<>()]|$)`);
/** As in the %40 of an encoded name, whose digits are no part of a version. */
const ESCAPE = /%[\da-f]{2}/gi;

/** Writes `to` for each `from`, with the dots spelt as they are there: labels and tags may have 1-2-0 or 1_2_0. */
export function withVersion(text: string, from: string, to: string): string {
  const spelt = from.replace(/\W/g, (sign) => (sign === '.' ? '[-._]' : `\\${sign}`));
  return text.replace(new RegExp(`(?:(?<=%[\\dA-Fa-f]{2})|(?<!\\d|\\d\\.))${spelt}(?!\\.?\\d)`, 'g'), (typed) =>
    to.replaceAll('.', typed.charAt(Math.max(0, from.indexOf('.'))).replace(/[^-_]/, '.')),
  );
}

/** The versions that a new link joins. */
export interface Step {
  version: string;
  /** Absent for a first release. */
  previous?: string;
  /** Those of the changelog. They tell a version's own label from the rest of a tag's name. */
  known: readonly string[];
}

function versionOfTag(tag: string, known: readonly string[]): string | undefined {
  const plain = tag.replace(ESCAPE, '/');
  const named = known.filter((version) => withVersion(plain, version, '') !== plain);
  const [longest] = named.sort((left, right) => right.length - left.length);
  const [found] = [plain, plain.replace(/(?<=\d)[-_](?=\d)/g, '.')].flatMap(findVersionsInPath);
  const other = /^\.x/.test(plain.slice(found?.end)) ? undefined : found?.version;
  return (other?.length ?? 0) > (longest?.length ?? 0) ? other : longest;
}

interface Comparison {
  older: string;
  /** Whether its newer end is a branch. */
  isOpen: boolean;
  newer: string;
  /** A tag that is spelt as those in it are. Where it names none, the usual one. */
  tagOf(version: string): string;
  /** The whole text, with other ends. */
  between(older: string, newer: string): string;
}

function comparisonIn(text: string, known: readonly string[]): Comparison | undefined {
  const [whole, left = '', sign = '', right = ''] = COMPARISON.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const [first, second] = [left, right].map((ref) => versionOfTag(ref, known));
  const isNewerFirst = first && second ? compareVersions(first, second) > 0 : BRANCH.test(left);
  const [older, newer] = isNewerFirst ? [right, left] : [left, right];
  const [start, end] = isNewerFirst ? [second, first] : [first, second];
  return {
    older,
    newer,
    isOpen: end === undefined || BRANCH.test(newer),
    tagOf: (version) => {
      const [tag, own] = end === undefined ? [older, start] : [newer, end];
      return own === undefined ? `v${version}` : withVersion(tag, own, version);
    },
    between: (from, to) => text.replace(COMPARISON, () => (isNewerFirst ? to + sign + from : from + sign + to)),
  };
}

export const hasComparison = (text: string): boolean => COMPARISON.test(text);

/** Whether it compares a tag with a branch, as only the link of a coming release does. */
export const comparesWithBranch = (text: string): boolean => comparisonIn(text, [])?.isOpen === true;

/** The link in a text, of the coming release or of an older one, as that of the new version. */
export function endingAt(text: string, { version, previous, known }: Step): string {
  const link = comparisonIn(text, known);
  if (!link) return text.replace(BRANCH_PAGE, () => `v${version}`);
  // The tag before may be spelt in an older way, and the link's own start may never have been brought up to date.
  const before = [link.newer, link.older].find((ref) => versionOfTag(ref, known) === previous && !BRANCH.test(ref));
  return link.between(before ?? (previous === undefined ? link.older : link.tagOf(previous)), link.tagOf(version));
}

/** A comparison with the branch, moved on to start at the new version. */
export function startingAt(text: string, { version, known }: Step): string {
  const link = comparisonIn(text, known);
  return link?.isOpen ? link.between(link.tagOf(version), link.newer) : text;
}

/** What a text says of the version `model`, said of the new one. */
export function forVersion(text: string, model: string, step: Step): string {
  const [comparison] = COMPARISON.exec(text) ?? [];
  if (comparison === undefined) return withVersion(text, model, step.version);
  const moved = COMPARISON.exec(endingAt(text, step))?.[0];
  return text
    .split(comparison)
    .map((part) => withVersion(part, model, step.version))
    .join(moved);
}

/** The address that compares a release's tag with the branch, from a text that links that release. */
export function sinceRelease(text: string): string | undefined {
  const address = /https?:[^\s<>()]+/.exec(text)?.[0] ?? '';
  const link = comparisonIn(address, []);
  if (link) return link.between(link.newer, 'HEAD');
  const [, site, tag] = TAG_PAGE.exec(address) ?? [];
  return site && tag && `${site}/compare/${tag}...HEAD`;
}
