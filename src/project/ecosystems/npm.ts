// npm, pnpm and yarn.
import { compareText, folderOf, joinPath, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { type Data, type Place, oncePerPath, readData } from '../data-file.js';
import {
  type Ecosystem,
  type Member,
  type Mention,
  type Move,
  memberByPath,
  membersMatching,
  versionMention,
  workspaceAround,
} from './ecosystem.js';

const MANIFEST = 'package.json';
const PNPM_LOCK = 'pnpm-lock.yaml';
const DEPENDENCIES = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

async function memberAt(snapshot: Snapshot, folder: string): Promise<Member | undefined> {
  const manifest = joinPath(folder, MANIFEST);
  const data = await readData(snapshot, manifest);
  if (!data) return undefined;
  const isPrivate = Boolean(data.get('private').value);
  return { folder, manifest, name: data.get('name').text, version: data.get('version').place, isPrivate };
}

async function membersOf(snapshot: Snapshot, root: string): Promise<Member[] | undefined> {
  const [pnpm, manifest, lerna] = await Promise.all(
    ['pnpm-workspace.yaml', MANIFEST, 'lerna.json'].map((name) => readData(snapshot, joinPath(root, name))),
  );
  const workspaces = manifest?.get('workspaces');
  const lists = [pnpm?.get('packages'), workspaces, workspaces?.get('packages'), lerna?.get('packages')];
  const globs = lists.find((list) => Array.isArray(list?.value))?.texts;
  return globs && membersMatching(npm, snapshot, root, globs);
}

/** A range may follow a protocol or an alias, as in `workspace:^1.0.0` or `npm:valve@1.0.0`. */
const SPECIFIER = /^(?<prefix>(?:workspace:|npm:)?(?:(?<alias>@?[^@:]+)@)?)(?<range>[^]*)$/;

function moveSpecifier(specifier: string, move: Move): string {
  const { prefix = '', range = '' } = SPECIFIER.exec(specifier)?.groups ?? {};
  // `*`, `workspace:^` and paths name no version.
  if (!/^[\s^~<>=v]*\d/.test(range)) return specifier;
  return prefix + move.requirement(range, { isByPath: prefix.startsWith('workspace:') });
}

function requirementMention(members: readonly Member[], name: string, place: Place | undefined): Mention[] {
  const { alias = name, prefix = '' } = SPECIFIER.exec(place?.text ?? '')?.groups ?? {};
  const member = members.find((each) => each.name === alias);
  return member && place && (alias === name || prefix.startsWith('workspace:'))
    ? [{ member, place, rewrite: (move) => moveSpecifier(place.text, move) }]
    : [];
}

const dependenciesOf = (table: Data): Data[] => DEPENDENCIES.flatMap((kind) => table.get(kind).children);

const requirementsIn = (dependencies: readonly Data[], members: readonly Member[]): Mention[] =>
  dependencies.flatMap(({ key, place }) => requirementMention(members, key, place));

/** Those of `members` that a package in this folder gets by their name. */
async function siblingsOf(snapshot: Snapshot, folder: string, members: readonly Member[]): Promise<[string, Member[]]> {
  const { root = folder, members: all = [] } = (await workspaceAround(npm, snapshot, folder)) ?? {};
  const folders = new Set([root, ...all.map((each) => each.folder)]);
  return [root, folders.has(folder) ? members.filter((each) => folders.has(each.folder)) : []];
}

/** The dependencies of one package in pnpm's lock file that come from a registry. */
function unlinkedIn(importer: Data | undefined): Set<string> {
  const isLinked = (entry: Data): boolean => (entry.text ?? entry.get('version').text ?? '').startsWith('link:');
  return new Set((importer ? dependenciesOf(importer) : []).filter((each) => !isLinked(each)).map(({ key }) => key));
}

async function inManifest(snapshot: Snapshot, data: Data, members: readonly Member[]): Promise<Mention[]> {
  const folder = folderOf(data.source.path);
  const [root, siblings] = await siblingsOf(snapshot, folder, members);
  const mentions = requirementsIn(dependenciesOf(data), siblings);
  if (mentions.every(({ place }) => place.text.startsWith('workspace:'))) return mentions;
  // pnpm links a sibling that is named by a plain range only if it is told to.
  const importers = (await readData(snapshot, joinPath(root, PNPM_LOCK)))?.get('importers').children;
  const unlinked = unlinkedIn(importers?.find(({ key }) => joinPath(root, key) === folder));
  return mentions.filter(
    ({ member, place }) => place.text.startsWith('workspace:') || !unlinked.has(member.name ?? ''),
  );
}

function inNpmLock(lock: Data, members: readonly Member[], siblings: readonly Member[]): Mention[] {
  const root = folderOf(lock.source.path);
  const local = lock.get('packages').children.filter(({ key }) => !key.includes('node_modules/'));
  // Version 2 of the file repeats the requirements for older clients.
  const linked = lock.get('dependencies').children.filter((entry) => entry.get('version').text?.startsWith('file:'));
  return [
    ...versionMention(memberByPath(members, root, ''), lock.get('version').place),
    ...local.flatMap((entry) => versionMention(memberByPath(members, root, entry.key), entry.get('version').place)),
    ...requirementsIn(local.flatMap(dependenciesOf), siblings),
    ...linked.flatMap((entry) => requirementsIn(entry.get('requires').children, siblings)),
  ];
}

function inPnpmLock(lock: Data, siblings: readonly Member[]): Mention[] {
  return lock.get('importers').children.flatMap((importer) => {
    const unlinked = unlinkedIn(importer);
    // Version 5 of the file has the specifiers in a table of their own.
    const specifiers = [...dependenciesOf(importer), ...importer.get('specifiers').children].flatMap((entry) =>
      requirementMention(
        siblings,
        entry.key,
        (entry.keys.at(-2) === 'specifiers' ? entry : entry.get('specifier')).place,
      ),
    );
    return specifiers.filter(
      ({ member, place }) => place.text.startsWith('workspace:') || !unlinked.has(member.name ?? ''),
    );
  });
}

/** A member's entry has its requirements, and for its key every range by which it is asked for. */
function inYarnLock(lock: Data, siblings: readonly Member[]): Mention[] {
  return lock.children.flatMap((entry) => {
    const [name, folder] = entry.get('resolution').text?.split('@workspace:') ?? [];
    if (name === undefined || folder === undefined) return [];
    const member = siblings.find((each) => each.name === name);
    const rewrite = (move: Move): string => {
      const moved = entry.key.split(', ').map((each) => {
        const start = each.indexOf('@', 1) + 1;
        return each.slice(0, start) + moveSpecifier(each.slice(start), move);
      });
      return moved.join(', ') === entry.key ? entry.key : [...new Set(moved)].sort(compareText).join(', ');
    };
    const place = { source: lock.source, text: entry.key, at: entry.keys, isKey: true };
    return [...(member ? [{ member, place, rewrite }] : []), ...requirementsIn(dependenciesOf(entry), siblings)];
  });
}

async function mentionsIn(snapshot: Snapshot, path: string, members: readonly Member[]): Promise<Mention[]> {
  const name = nameOf(path);
  // The lock file of yarn 1 is no YAML, and leaves the members out.
  if (name === 'yarn.lock' && !(await snapshot.read(path)).includes('__metadata:')) return [];
  const [, siblings] = await siblingsOf(snapshot, folderOf(path), members);
  const data = siblings.length || name.endsWith('.json') ? await readData(snapshot, path) : undefined;
  if (!data) return [];
  if (name === MANIFEST) return inManifest(snapshot, data, members);
  if (name === PNPM_LOCK) return inPnpmLock(data, siblings);
  return name === 'yarn.lock' ? inYarnLock(data, siblings) : inNpmLock(data, members, siblings);
}

export const npm: Ecosystem = {
  manifest: MANIFEST,
  lockFiles: ['package-lock.json', 'npm-shrinkwrap.json', PNPM_LOCK, 'yarn.lock'],
  memberAt,
  membersOf: oncePerPath(membersOf),
  mentionsIn,
};
