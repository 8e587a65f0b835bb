// Each member that changesets releases is a package. They share one folder of changesets.
import { ancestorsOf, isInside, nameOf } from '../../common/paths.js';
import { globMatcher } from '../../config/globs.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Package, PathRole } from '../format.js';
import { catchMisconfigured } from '../shared/misconfigured.js';
import { changelogOf, openChangelog } from './changelog.js';
import { type State, readState } from './state.js';
import { type Member, configAt, folderAt, roleInFolder } from './workspace.js';

/** Gives the members in whose report a changed changeset belongs: those that it names, or else those that changed. */
function concernedMembers(
  { changed }: Snapshot,
  { changesets }: State,
  memberOf: (path: string) => Member | undefined,
  released: readonly Member[],
): (path: string) => ReadonlySet<string> | undefined {
  const names = new Set(released.map(({ name }) => name));
  const touched = new Set([...changed].flatMap((path) => memberOf(path)?.name ?? []).filter((name) => names.has(name)));
  const named = new Map(
    changesets.map(({ path, levels }) => [path, new Set([...levels.keys()].filter((name) => names.has(name)))]),
  );
  return (path) => (changed.has(path) ? [named.get(path), touched].find((members) => members?.size) : undefined);
}

async function releasedMembers(snapshot: Snapshot, root: string): Promise<Package[]> {
  // All members of a state share one reading of it.
  const states = new WeakMap<Snapshot, Promise<State>>();
  const stateOf = (each: Snapshot): Promise<State> => {
    const state = states.get(each) ?? readState(each, root);
    states.set(each, state);
    return state;
  };
  const state = await stateOf(snapshot);
  const { workspace } = state;
  const { folder, isSinglePackage, changedFilePatterns } = workspace;
  const byFolder = new Map(Array.from(workspace.members.values(), (member) => [member.folder, member]));
  const memberOf = (path: string): Member | undefined =>
    isInside(folder, path)
      ? undefined
      : ancestorsOf(path)
          .map((each) => byFolder.get(each))
          .find(Boolean);
  const released = [...byFolder.values()].filter(({ isReleased }) => isReleased);
  const concerned = concernedMembers(snapshot, state, memberOf, released);
  const matchesPatterns = changedFilePatterns && globMatcher(configAt(root), changedFilePatterns);
  const usage = { place: folder, toolSign: configAt(root), pending: state.changesets.length };
  return released.map((member, index): Package => {
    const changelog = changelogOf(member);
    const roleOf = (path: string): PathRole => {
      if (isInside(folder, path))
        return concerned(path)?.has(member.name) === false ? 'other' : roleInFolder(folder, path);
      if (!isInside(member.folder, path)) return 'other';
      const owner = memberOf(path);
      // What needs no changeset is a companion: a member inside this one that is not released, or a file left out.
      if (owner !== member) return owner?.isReleased ? 'other' : 'companion';
      if (path === changelog) return 'changelog';
      const ownPath = member.folder ? path.slice(member.folder.length + 1) : path;
      return matchesPatterns?.([ownPath]).length === 0 ? 'companion' : 'other';
    };
    return {
      format: 'changesets',
      name: isSinglePackage ? nameOf(root) || 'root' : member.name,
      manifestName: member.name,
      tagPrefix: isSinglePackage ? 'v' : `${member.name}@`,
      isPrivate: !member.isTagged,
      root: member.folder,
      workspace: root,
      fragmentFolders: [folder],
      // One member is enough to check the settings of all.
      settingsFiles: index ? [] : [configAt(root)],
      usage,
      roleOf,
      open: async (each) => openChangelog(each, await stateOf(each), member),
    };
  });
}

export async function packagesAt(snapshot: Snapshot, root: string): Promise<Package[]> {
  const packages = await catchMisconfigured('changesets', root, () => releasedMembers(snapshot, root));
  return packages.map((each) => ({ usage: { place: folderAt(root), toolSign: configAt(root), pending: 0 }, ...each }));
}

/** A table may name the workspace, or one member. */
export async function declareAt(snapshot: Snapshot, folder: string): Promise<Package[]> {
  const root = [folder, ...ancestorsOf(folder)].find((each) => snapshot.files.has(configAt(each))) ?? folder;
  const packages = await packagesAt(snapshot, root);
  return packages.filter((each) => root === folder || each.root === folder || each.isMisconfigured);
}
