import { isPresent } from '../../common/collections.js';
import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { type Data, oncePerPath, readData } from '../data-file.js';
import {
  type Ecosystem,
  type Member,
  type Mention,
  memberByPath,
  membersMatching,
  upFrom,
  versionMention,
  workspaceAround,
} from './ecosystem.js';

const MANIFEST = 'Cargo.toml';
const DEPENDENCIES = /^(?:(?:dev|build)[-_])?dependencies$/;

/** The manifest that has the `[workspace]` table for this one. */
async function rootOf(snapshot: Snapshot, manifest: Data): Promise<Data | undefined> {
  const folder = folderOf(manifest.source.path);
  const named = manifest.get('package', 'workspace').text;
  for (const each of named === undefined ? upFrom(folder) : [joinPath(folder, named)]) {
    const data = await readData(snapshot, joinPath(each, MANIFEST));
    if (data?.get('workspace').value) return data;
  }
  return undefined;
}

/** A workspace's root that is no crate counts as a private one, with the version that it hands down. */
async function memberAt(snapshot: Snapshot, folder: string): Promise<Member | undefined> {
  const manifest = joinPath(folder, MANIFEST);
  const data = await readData(snapshot, manifest);
  if (!data) return undefined;
  const isCrate = data.get('package').value !== undefined;
  const field = async (key: string): Promise<Data | undefined> =>
    isCrate && !data.get('package', key, 'workspace').value
      ? data.get('package', key)
      : (await rootOf(snapshot, data))?.get('workspace', 'package', key);
  const [version, publish] = await Promise.all([field('version'), field('publish')]);
  const isPrivate = !isCrate || publish?.value === false;
  return { folder, manifest, name: data.get('package', 'name').text, version: version?.place, isPrivate };
}

function dependenciesOf(manifest: Data): Data[] {
  return [manifest, manifest.get('workspace'), ...manifest.get('target').children]
    .flatMap(({ children }) => children.filter(({ key }) => DEPENDENCIES.test(key)))
    .flatMap(({ children }) => children);
}

async function membersOf(snapshot: Snapshot, root: string): Promise<Member[] | undefined> {
  const data = await readData(snapshot, joinPath(root, MANIFEST));
  if (!data?.get('workspace').value) return undefined;
  // What the root depends on by path is a member too.
  const paths = dependenciesOf(data).flatMap((each) => each.get('path').text ?? []);
  const excluded = data.get('workspace', 'exclude').texts.flatMap((path) => [`!${path}`, `!${joinPath(path, '**')}`]);
  const listed = data.get('workspace', 'members').texts;
  const named = listed.filter((each) => !/[*?[]/.test(each));
  return membersMatching(cargo, snapshot, root, ['.', ...listed, ...paths, ...excluded, ...named]);
}

const patchesOf = (manifest: Data): Data[] => manifest.get('patch').children.flatMap(({ children }) => children);

async function inManifest(snapshot: Snapshot, data: Data, members: readonly Member[]): Promise<Mention[]> {
  const byPath = (entry: Data): Member | undefined =>
    memberByPath(members, folderOf(entry.source.path), entry.get('path').text);
  const patched = patchesOf((await rootOf(snapshot, data)) ?? data)
    .map(byPath)
    .filter(isPresent);
  return [...dependenciesOf(data), ...patchesOf(data)].flatMap((entry): Mention[] => {
    const isByPath = entry.get('path').text !== undefined;
    const name = entry.get('package').text ?? entry.key;
    const member = isByPath ? byPath(entry) : patched.find((each) => each.name === name);
    const place = entry.place ?? entry.get('version').place;
    if (!member || !place) return [];
    return [{ member, place, rewrite: (move) => move.requirement(place.text, { bare: '^', isByPath }) }];
  });
}

/** A crate of the repository has no `source`. Where a registry has one of its name too, dependents add the version. */
async function inLock(snapshot: Snapshot, lock: Data, members: readonly Member[]): Promise<Mention[]> {
  const workspace = await workspaceAround(cargo, snapshot, folderOf(lock.source.path));
  const isOwn = ({ folder }: Member): boolean =>
    folder === folderOf(lock.source.path) ||
    (workspace?.root === folderOf(lock.source.path) && workspace.members.some((each) => each.folder === folder));
  const memberOf = (name: string | undefined, version: string | undefined): Member | undefined =>
    members.find((each) => each.name === name && each.version && (each.version.text === version || isOwn(each)));
  const entries = lock.get('package').children;
  const local = entries.filter((entry) => entry.get('source').value === undefined);
  const own = local.flatMap((entry) =>
    versionMention(memberOf(entry.get('name').text, entry.get('version').text), entry.get('version').place),
  );
  const dependents = entries
    .flatMap((entry) => entry.get('dependencies').children)
    .flatMap(({ place }): Mention[] => {
      const mention = own.find(({ member, place: { text } }) => place?.text === `${member.name ?? ''} ${text}`);
      return mention && place
        ? [{ ...mention, place, rewrite: (move) => `${mention.member.name ?? ''} ${mention.rewrite(move)}` }]
        : [];
    });
  return [...own, ...dependents];
}

export const cargo: Ecosystem = {
  manifest: MANIFEST,
  lockFiles: ['Cargo.lock'],
  memberAt,
  membersOf: oncePerPath(membersOf),
  mentionsIn: async (snapshot, path, members) => {
    const data = await readData(snapshot, path);
    return data ? (nameOf(path) === MANIFEST ? inManifest : inLock)(snapshot, data, members) : [];
  },
};
