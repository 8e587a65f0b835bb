// Python packages, uv's workspaces, and what uv and Poetry lock by path.
import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { type Data, oncePerPath, readData } from '../data-file.js';
import { normalizedName } from '../manifests.js';
import {
  type Ecosystem,
  type Member,
  type Mention,
  memberByPath,
  membersMatching,
  versionMention,
  workspaceAround,
} from './ecosystem.js';
import { versionPlacesAt } from './python-version.js';

const MANIFEST = 'pyproject.toml';
/** As in `valve[steel] >= 1.0, < 2 ; python_version > "3.9"`. */
const REQUIREMENT = /^(?<lead>\s*(?<name>[\w.-]+) *(?:\[[^\]]*\] *)?(?:\( *)?)(?<range>[<>=!~][^;)]*)/;

const nameIn = (pyproject: Data | undefined): string | undefined =>
  pyproject?.get('project', 'name').text ?? pyproject?.get('tool', 'poetry', 'name').text;

const placesAt = oncePerPath(async (snapshot, folder) => {
  const pyproject = await readData(snapshot, joinPath(folder, MANIFEST));
  return { pyproject, ...(await versionPlacesAt(snapshot, folder, pyproject, nameIn(pyproject))) };
});

async function memberAt(snapshot: Snapshot, folder: string): Promise<Member | undefined> {
  const { pyproject, own, all } = await placesAt(snapshot, folder);
  if (!pyproject && !all.length) return undefined;
  const isPrivate =
    pyproject?.get('project', 'classifiers').texts.some((each) => each.startsWith('Private ::')) === true ||
    pyproject?.get('tool', 'uv', 'package').value === false;
  return { folder, manifest: joinPath(folder, MANIFEST), name: nameIn(pyproject), version: own, isPrivate };
}

async function membersOf(snapshot: Snapshot, root: string): Promise<Member[] | undefined> {
  const table = (await readData(snapshot, joinPath(root, MANIFEST)))?.get('tool', 'uv', 'workspace');
  if (!table?.value) return undefined;
  const excluded = table.get('exclude').texts.map((glob) => `!${glob}`);
  return membersMatching(python, snapshot, root, ['.', ...table.get('members').texts, ...excluded]);
}

function requirementsOf(pyproject: Data): Data[] {
  return [
    pyproject.get('project', 'dependencies'),
    ...pyproject.get('project', 'optional-dependencies').children,
    ...pyproject.get('dependency-groups').children,
    pyproject.get('build-system', 'requires'),
    ...['dev', 'constraint', 'override'].map((kind) => pyproject.get('tool', 'uv', `${kind}-dependencies`)),
  ].flatMap(({ children }) => children);
}

/** A requirement follows a member of the same workspace, or one that `tool.uv.sources` leads to. */
async function inManifest(snapshot: Snapshot, data: Data, members: readonly Member[]): Promise<Mention[]> {
  const folder = folderOf(data.source.path);
  const inWorkspace = new Set((await workspaceAround(python, snapshot, folder))?.members.map((each) => each.folder));
  const byPath = data
    .get('tool', 'uv', 'sources')
    .children.map((source) => memberByPath(members, folder, source.get('path').text));
  const isLinked = (member: Member): boolean =>
    member.folder === folder || byPath.includes(member) || (inWorkspace.has(folder) && inWorkspace.has(member.folder));
  return requirementsOf(data).flatMap(({ place }): Mention[] => {
    const { lead = '', name = '', range: spaced = '' } = REQUIREMENT.exec(place?.text ?? '')?.groups ?? {};
    const member = members.find(
      (each) => name && normalizedName(each.name ?? '') === normalizedName(name) && isLinked(each),
    );
    if (!member || !place) return [];
    const range = spaced.trimEnd();
    const rest = place.text.slice(lead.length + range.length);
    return [{ member, place, rewrite: (move) => lead + move.requirement(range, { isByPath: false }) + rest }];
  });
}

/** uv repeats a package's version in its dependents where the lock has several of that name. */
function inLock(lock: Data, members: readonly Member[]): Mention[] {
  const folder = folderOf(lock.source.path);
  const memberOf = (entry: Data): Member | undefined => {
    const source = entry.get('source');
    const isPoetrys = source.get('type').text === 'directory';
    const path = (isPoetrys ? ['url'] : ['editable', 'virtual', 'directory'])
      .map((key) => source.get(key).text)
      .find(Boolean);
    // With no source, only its name tells whose entry it is.
    const isOwn = source.value === undefined && entry.keys.length === 2 && nameOf(lock.source.path) === 'uv.lock';
    const isNamed = ({ name = '' }: Member): boolean => normalizedName(name) === entry.get('name').text;
    return isOwn ? members.find(isNamed) : memberByPath(members, folder, path);
  };
  return lock
    .get('package')
    .children.flatMap((entry) => [
      entry,
      ...entry.get('dependencies').children,
      ...['optional', 'dev'].flatMap((kind) =>
        entry.get(`${kind}-dependencies`).children.flatMap(({ children }) => children),
      ),
    ])
    .flatMap((entry) => versionMention(memberOf(entry), entry.get('version').place));
}

export const python: Ecosystem = {
  manifest: MANIFEST,
  lockFiles: ['uv.lock', 'poetry.lock'],
  memberAt,
  membersOf: oncePerPath(membersOf),
  copiesOf: async (snapshot, { folder }) => (await placesAt(snapshot, folder)).all,
  mentionsIn: async (snapshot, path, members) => {
    const data = await readData(snapshot, path);
    if (!data) return [];
    return nameOf(path) === MANIFEST ? inManifest(snapshot, data, members) : inLock(data, members);
  },
};
