// Go modules. A module's version is its tag, and no file of its own states it.
import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Source } from '../../text/source.js';
import { type Place, oncePerPath, readSource } from '../data-file.js';
import { numbersOf } from '../versions.js';
import { type Ecosystem, type Member, type Mention, memberByPath, membersMatching } from './ecosystem.js';

const MANIFEST = 'go.mod';

/** The arguments of each use of a directive, on a line of its own or in a block. */
function directivesOf(source: Source, wanted: string): Place[][] {
  let block: string | undefined;
  return Array.from(source.text.matchAll(/^.+/gm)).flatMap(({ 0: line, index }) => {
    const words = Array.from(line.replace(/\/\/.*/, '').matchAll(/[^\s"`()]+|[()]/g), (word) => ({
      source,
      text: word[0],
      at: index + word.index,
    }));
    const verb = block ?? words.shift()?.text;
    const last = words.at(-1)?.text;
    if (last !== '(' && last !== ')') return verb === wanted && words.length ? [words] : [];
    block = last === '(' ? verb : undefined;
    return [];
  });
}

async function memberAt(snapshot: Snapshot, folder: string): Promise<Member | undefined> {
  const manifest = joinPath(folder, MANIFEST);
  const source = await readSource(snapshot, manifest);
  const name = source && directivesOf(source, 'module')[0]?.[0]?.text;
  return source && { folder, manifest, name, version: undefined, isPrivate: false };
}

async function membersOf(snapshot: Snapshot, root: string): Promise<Member[] | undefined> {
  const source = await readSource(snapshot, joinPath(root, 'go.work'));
  const folders = source && directivesOf(source, 'use').flatMap(([folder]) => folder?.text ?? []);
  return folders && membersMatching(go, snapshot, root, folders);
}

/** Only a requirement that `replace` leads to the folder follows. Any other needs the new tag's checksum in go.sum. */
async function mentionsIn(snapshot: Snapshot, path: string, members: readonly Member[]): Promise<Mention[]> {
  const source = await readSource(snapshot, path);
  if (!source) return [];
  const replaced = directivesOf(source, 'replace')
    .filter(([, arrow]) => arrow?.text === '=>')
    .map((words) => memberByPath(members, folderOf(path), words.at(-1)?.text));
  return directivesOf(source, 'require').flatMap(([name, place]): Mention[] => {
    const member = replaced.find((each) => each?.name === name?.text);
    return member && place ? [{ member, place, rewrite: (move) => `v${move.version(place.text.slice(1))}` }] : [];
  });
}

function warningFor({ manifest, name = '' }: Member, version: string): string | undefined {
  const [major = 0] = numbersOf(version);
  if (major < 2 || new RegExp(`[/.]v${major}$`).test(name)) return undefined;
  return `Go takes ${version} only from a module whose path ends in /v${major}, and ${manifest} has ${name}. Change the path and its imports before you release.`;
}

/** What Go wants before the version in a tag. A folder for a major version, such as tools/v2, is left out. */
export function tagPrefixOf({ folder, name = '' }: Member): string {
  const isMajorFolder = /^v\d+$/.test(nameOf(folder)) && name.endsWith(`/${nameOf(folder)}`);
  return joinPath(isMajorFolder ? folderOf(folder) : folder, 'v');
}

export const go: Ecosystem = {
  manifest: MANIFEST,
  lockFiles: [],
  memberAt,
  membersOf: oncePerPath(membersOf),
  mentionsIn,
  warningFor,
};
