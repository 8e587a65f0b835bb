// Which version a package has, and every place of its own that states it.
import { isPresent, uniqueBy } from '../common/collections.js';
import { fallBackTo } from '../common/errors.js';
import { lazy } from '../common/lazy.js';
import { isInside, joinPath, nameOf } from '../common/paths.js';
import type { Snapshot } from '../repository/snapshot.js';

import { type Place, placeKey, readData, readSource, versionAfter } from './data-file.js';
import { cargo } from './ecosystems/cargo.js';
import { type Ecosystem, type Member, workspaceAround } from './ecosystems/ecosystem.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import { npm } from './ecosystems/npm.js';
import { python } from './ecosystems/python.js';
import { type ManifestVersion, manifestVersionAt } from './manifest-version.js';
import { SIMPLE_MANIFESTS } from './manifests.js';
import { type Candidate, chooseStated } from './stated-version.js';
import { isVersion, statesVersion } from './versions.js';

/** What a package's changelog knows of its versions. */
interface KnownVersions {
  statedVersion?: ManifestVersion;
  releasedEntries(): Iterable<{ version: string; isUnreleased: boolean }>;
}

interface Rooted {
  root: string;
}

export interface LinkedMember extends Member {
  ecosystem: Ecosystem;
}

/** What takes a package's new version. */
export interface Lockstep {
  /** Lock files and siblings may mention these. */
  members: readonly LinkedMember[];
  places: readonly Place[];
}

export interface VersionFiles {
  /** The version that the package would be built with. Absent where it comes from tags, or from code. */
  stated: ManifestVersion | undefined;
  /** What each of the package's own files says. */
  all: readonly ManifestVersion[];
  lockstep(): Promise<Lockstep>;
  /** The published members that have no changelog but this one, whatever their version. */
  innerMembers(): Promise<Member[]>;
}

/** A chart’s version need not be its application’s, and Lerna’s may be out of use. */
const DOUBTFUL = ['Chart.yaml', 'lerna.json'];
const CHANGELOG = /^(change(s|log)|history|news)\.(md|rst|txt)$/i;

const orNothing = <T>(promise: Promise<T>): Promise<T | undefined> => promise.catch(fallBackTo(undefined));

async function inData(snapshot: Snapshot, path: string, ...table: string[]): Promise<Place | undefined> {
  return (await orNothing(readData(snapshot, path)))?.get(...table, 'version').place;
}

/** These follow the package's version where they have it, and never give it. */
async function followersAt(snapshot: Snapshot, root: string): Promise<(Place | undefined)[]> {
  const inText = async (name: string, opening: string): Promise<Place | undefined> => {
    const source = await orNothing(readSource(snapshot, joinPath(root, name)));
    return source && versionAfter(source, opening);
  };
  return Promise.all([
    inData(snapshot, joinPath(root, 'Cargo.toml'), 'workspace', 'package'),
    inText('VERSION', '^(?<![^])'),
    inText('CITATION.cff', `^version: ["']?`),
  ]);
}

async function copiesOf(snapshot: Snapshot, member: LinkedMember): Promise<(Place | undefined)[]> {
  return [member.version, ...((await member.ecosystem.copiesOf?.(snapshot, member)) ?? [])];
}

async function membersAt(snapshot: Snapshot, root: string): Promise<LinkedMember[]> {
  const members = ECOSYSTEMS.map(async (ecosystem) => {
    const member = await orNothing(ecosystem.memberAt(snapshot, root));
    return member && { ...member, ecosystem };
  });
  return (await Promise.all(members)).filter(isPresent);
}

/** The members of the workspaces that the folder lies in, or is the root of. */
async function neighboursOf(snapshot: Snapshot, root: string): Promise<LinkedMember[]> {
  const lists = ECOSYSTEMS.map(async (ecosystem) => {
    const workspace = await orNothing(workspaceAround(ecosystem, snapshot, root));
    return workspace?.members.map((member) => ({ ...member, ecosystem })) ?? [];
  });
  return (await Promise.all(lists)).flat().filter(({ folder }) => folder !== root);
}

/** Whether a folder below the package has no changelog but the package's. */
export function sharesChangelog(
  snapshot: Snapshot,
  root: string,
  packages: readonly Rooted[],
  folder: string,
): boolean {
  const isAround = (other: Rooted): boolean =>
    other.root !== root && isInside(root, other.root) && isInside(other.root, `${folder}/`);
  const isChangelog = (path: string): boolean =>
    CHANGELOG.test(nameOf(path)) && snapshot.files.get(path)?.kind === 'file';
  return isInside(root, folder) && !snapshot.filesIn(folder).some(isChangelog) && !packages.some(isAround);
}

async function candidatesAt(snapshot: Snapshot, root: string, members: readonly LinkedMember[]): Promise<Candidate[]> {
  const pyproject = await orNothing(readData(snapshot, joinPath(root, python.manifest)));
  // A Python project may have a package.json or a crate with a version that it never released.
  const isPython = pyproject?.get('project').value !== undefined;
  const isTooling = ({ ecosystem }: LinkedMember): boolean =>
    isPython && (ecosystem === npm || (ecosystem === cargo && !pyproject.source.text.includes('maturin')));
  const inFile = async (trust: Candidate['trust'], name: string, ...table: string[]): Promise<Candidate> => ({
    place: await inData(snapshot, joinPath(root, name), ...table),
    trust,
  });
  const [extension, ...others] = await Promise.all([
    inFile('public', 'config/extension.toml', 'package'),
    ...['towncrier.toml', python.manifest].map((name) => inFile('private', name, 'tool', 'towncrier')),
    ...['lerna.json', ...SIMPLE_MANIFESTS].map((name) =>
      inFile(members.length || DOUBTFUL.includes(name) ? 'doubtful' : 'private', name),
    ),
  ]);
  const own = members.map((member): Candidate => {
    const trust = member.isPrivate ? 'private' : 'public';
    return { place: member.version, trust: isTooling(member) ? 'doubtful' : trust };
  });
  return [extension, ...own, ...others];
}

/** `packages` are all of the repository's. The members of a workspace are read only where they are needed. */
export async function readVersionFiles(
  snapshot: Snapshot,
  { root }: Rooted,
  changelog: KnownVersions,
  packages: readonly Rooted[],
): Promise<VersionFiles> {
  const [members, followers] = await Promise.all([membersAt(snapshot, root), followersAt(snapshot, root)]);
  const [found, copies] = await Promise.all([
    candidatesAt(snapshot, root, members),
    Promise.all(members.map((member) => copiesOf(snapshot, member))),
  ]);
  const given = changelog.statedVersion?.place;
  const asFound = found.find(({ place }) => given && place && placeKey(place) === placeKey(given));
  const candidates = [asFound ?? { place: given, trust: 'public' }, ...found].flatMap(({ place, trust }) =>
    place && (place === given || isVersion(place.text)) ? { place, trust } : [],
  );
  const neighbours = lazy(() => neighboursOf(snapshot, root));
  const isInner = ({ folder }: Member): boolean => sharesChangelog(snapshot, root, packages, folder);

  const innerMembers = async (): Promise<Member[]> =>
    (await neighbours()).filter((each) => isInner(each) && !each.isPrivate);

  const released = [...changelog.releasedEntries()].filter((each) => !each.isUnreleased).map(({ version }) => version);
  const stated = await chooseStated(candidates, released, innerMembers);
  const own = uniqueBy(
    [...candidates.map(({ place }) => place), ...copies.flat(), ...followers].filter(isPresent),
    placeKey,
  );

  const lockstep = async (): Promise<Lockstep> => {
    const hasVersion = (place: Place | undefined): place is Place =>
      place !== undefined && stated !== undefined && statesVersion(place.text, stated.text);
    const inner = (await neighbours()).filter((each) => isInner(each) && hasVersion(each.version));
    const innerCopies = await Promise.all(inner.map((member) => copiesOf(snapshot, member)));
    const places = uniqueBy([stated, ...own, ...innerCopies.flat()].filter(hasVersion), placeKey);
    const keys = new Set(places.map(placeKey));
    const isMoved = ({ version }: Member): boolean => version !== undefined && keys.has(placeKey(version));
    // A crate that inherits its version moves with the workspace's, whichever changelog it has.
    return {
      members: [...members.filter((each) => !each.version || isMoved(each)), ...(await neighbours()).filter(isMoved)],
      places,
    };
  };
  return {
    stated: stated && manifestVersionAt(stated),
    all: own.filter(({ text }) => isVersion(text)).map(manifestVersionAt),
    lockstep,
    innerMembers,
  };
}
