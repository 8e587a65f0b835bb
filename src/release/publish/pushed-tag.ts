// The release that a maintainer's tag asks for. The tag is never made or moved here.
import { UserError } from '../../common/errors.js';
import { listed } from '../../common/words.js';
import type { ReleasedEntry } from '../../formats/types.js';
import { type VersionTag, isFloating, isWorkInProgress } from '../../project/tags.js';
import { isSameVersion, statesVersion } from '../../project/versions.js';
import { type Choice, type Context, type OpenPackage, nameOfVersion } from './context.js';
import { refusePersonsDraft, waitsAsDraft } from './drafts.js';
import { manifestVersion } from './release-commit.js';
import { commitOfTag, isPublished, isUnfinished } from './remote.js';
import { whyNoChangelog } from './states.js';

const entryFor = ({ state }: OpenPackage, { version }: VersionTag): ReleasedEntry | undefined =>
  state.allEntries.find((entry) => isSameVersion(entry.version, version));

const isNewest = ({ state }: OpenPackage, { version }: VersionTag): boolean =>
  isSameVersion(state.entries[0]?.version ?? '', version);

/** The packages whose tag it may be. One that names no package is that of all which have no tags of their own. */
function ownersOf({ opened }: Context, tag: VersionTag): OpenPackage[] {
  const owners = opened.filter(({ tags }) => tags.owns(tag.name));
  if (tag.owner || owners.some(({ package: { root } }) => root === '')) return owners;
  const mayShare = (each: OpenPackage): boolean =>
    !each.tags.own.length && each.package.tagPrefix === undefined && isNewest(each, tag);
  return opened.filter((each) => owners.includes(each) || mayShare(each));
}

/** Throws UserError where the entry is not fit to publish. */
function checkEntry(
  { warn }: Context,
  { package: current, state, tags }: OpenPackage,
  entry: ReleasedEntry,
  tag: string,
): void {
  const { version } = entry;
  const withheld = state.withheld.get(entry);
  if (withheld && !withheld.isDoubtful)
    throw new UserError(
      `The tag ${tag} gets no release, because ${withheld.reason}. Mend the entry of ${nameOfVersion(current, version)}, and push the tag again from that commit.`,
    );
  const stated = manifestVersion(state, { version, isTagged: (each) => tags.has(each) }) ?? version;
  if (!statesVersion(stated, version))
    warn(
      `At the tag ${tag}, ${state.versionFiles.stated?.file ?? ''} states the version ${stated}. Check what was built from it.`,
    );
}

function noEntryError(owners: readonly OpenPackage[], tag: VersionTag): UserError {
  const { name, version } = tag;
  const meant = owners.filter((each) => isNewest(each, tag)).map(({ tags }) => tags.nameFor(version));
  if (meant.length)
    return new UserError(`The tag ${name} gets no release, because it names no package. Push ${listed(meant, 'or')}.`);
  const files = owners.flatMap(({ state }) => state.changelog.documents.slice(0, 1).map(({ path }) => path));
  const place = files.length && files.length < 4 ? listed(files, 'or') : 'any changelog';
  return new UserError(
    whyNoChangelog(owners.map(({ state }) => state)) ??
      `The tag ${name} gets no release, because its commit has no entry for ${version} in ${place}. Add the entry, as "changelog-gate build" does, and push the tag again from that commit.`,
  );
}

export async function chooseForTag(context: Context, name: string): Promise<Choice> {
  const { github, remote, states, opened } = context;
  const drafts = remote.releases.filter(({ isDraft, tag }) => isDraft && tag === name);
  const passOver = (why: string, obsolete: Choice['obsolete'] = []): Choice => {
    context.say(`The tag ${name} ${why}, so nothing is published.`);
    return { targets: [], obsolete };
  };
  const [draft, ...copies] = drafts.filter(isUnfinished);
  if (await isPublished(github, remote, name)) return passOver('has its release', drafts.filter(isUnfinished));
  const tag = (opened.find(({ tags }) => tags.owns(name)) ?? opened[0])?.tags.parse(name);
  if (!tag) return passOver('names no version');
  // A re-run may come after the tag was moved or deleted. Publishing would make a missing tag on the default branch.
  if ((await commitOfTag(github, name)) !== states.tip) return passOver('is no longer on this run’s commit');
  const owners = ownersOf(context, tag);
  if (!owners.length && (tag.owner || context.isNamed)) return passOver('is not of a package that this run publishes');
  const siblings = owners.flatMap(({ tags }) => tags.own).filter((other) => other.name !== name);
  if (siblings.some((other) => isFloating(tag, other) && remote.tags.get(other.name) === remote.tags.get(name)))
    return passOver('follows a line of releases');
  for (const other of siblings.filter(({ version }) => isSameVersion(version, tag.version)))
    if (isFloating(tag, other) || (await isPublished(github, remote, other.name)))
      return passOver(`repeats the version of ${other.name}`);

  const found = owners.flatMap((each) => {
    const entry = entryFor(each, tag);
    return entry ? { ...each, entry } : [];
  });
  if (isWorkInProgress(tag) && !found.some(({ state, entry }) => state.entries.includes(entry)))
    return passOver('marks work in progress');
  if (!found.length) throw noEntryError(owners.length ? owners : opened, tag);
  for (const each of found) checkEntry(context, each, each.entry, name);
  if (waitsAsDraft(context, tag.version, drafts)) return { targets: [], obsolete: [] };
  refusePersonsDraft(drafts);
  const release = { tag: name, commit: states.tip, isTagged: true, isCurrent: true, draft, isLeftOver: false };
  return { targets: found.map((each) => ({ ...each, ...release })), obsolete: copies };
}
