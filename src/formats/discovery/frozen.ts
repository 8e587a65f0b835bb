// Whether a changelog with no rival was given up, as when a project moves to GitHub's release notes.
import { fallBackTo } from '../../common/errors.js';
import { today } from '../../common/today.js';
import { farSuccessorsOf, isFarBehind } from '../../project/distance.js';
import { readManifestVersion } from '../../project/manifest-version.js';
import { isPlaceholder } from '../../project/versions.js';
import { readProjectFile } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { type Candidate, isWrittenTo } from './evidence.js';

const INTRODUCTION_CHARACTERS = 800;
const YEAR = 365 * 86_400_000;
const GIVEN_UP = new RegExp(
  [
    String.raw`\b(?:file|change ?log|document|page) (?:is|will) (?:(?:no longer|not) (?:be(?:ing)? )?(?:updated|maintained|kept|used)|(?:now )?(?:deprecated|frozen|archived|obsolete))`,
    String.raw`\b(?:newer|later|future|subsequent) (?:releases|versions|changes|entries)\b.{0,120}(?:/releases\b|github.{0,3}releases)`,
  ].join('|'),
  'i',
);

async function saysSo(snapshot: Snapshot, place: string): Promise<boolean> {
  const top = (await readProjectFile(snapshot, place))?.source.text.slice(0, INTRODUCTION_CHARACTERS) ?? '';
  const [introduction = ''] = top.split(/^ {0,4}[-*+] /m, 1);
  return GIVEN_UP.test(introduction.replace(/\s+/g, ' '));
}

/** The manifest's version, or else a tag, that the changelog is far behind. */
async function laterRelease(
  snapshot: Snapshot,
  { root, usage }: Candidate,
  version: string,
): Promise<string | undefined> {
  const stated = await readManifestVersion(snapshot, root);
  if (stated && 'version' in stated && !isPlaceholder(stated.version))
    return isFarBehind(version, stated.version) ? `${stated.file} states ${stated.version}` : undefined;
  // A maintenance branch is far behind the tags too. In a monorepo, a tag with no name says nothing of one package.
  const isRecent = Date.parse(today(process.env)) - Date.parse(usage.date ?? '') < YEAR;
  const names = root || isRecent ? [] : farSuccessorsOf(version).flatMap((each) => [each, `v${each}`]);
  const tags = new Set(names.length ? await snapshot.tags(names) : []);
  const tag = names.find((name) => tags.has(name));
  return tag && `there is a tag ${tag}`;
}

/** What shows it, to follow "since". A change that writes to the changelog shows the opposite, and costs no request. */
export async function signOfFrozen(base: Snapshot, candidate: Candidate): Promise<string | undefined> {
  const { fragmentFolders, usage } = candidate;
  const { place, version } = usage;
  if (fragmentFolders.length || isWrittenTo(candidate, base.changed)) return undefined;
  const [isGivenUp, later] = await Promise.all([
    saysSo(base, place).catch(fallBackTo(false)),
    version && laterRelease(base, candidate, version).catch(fallBackTo(undefined)),
  ]);
  if (isGivenUp) return 'its introduction says so';
  return later ? `it stops at ${version ?? ''} while ${later}` : undefined;
}
