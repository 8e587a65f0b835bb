// npm, pnpm and yarn.
import { joinPath } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { readData } from '../data-file.js';
import { type Member, membersMatching } from './ecosystem.js';

const MANIFEST = 'package.json';

async function memberAt(snapshot: Snapshot, folder: string): Promise<Member | undefined> {
  const data = await readData(snapshot, joinPath(folder, MANIFEST));
  if (!data) return undefined;
  const isPrivate = Boolean(data.get('private').value);
  return { folder, name: data.get('name').text, version: data.get('version').place, isPrivate };
}

async function membersOf(snapshot: Snapshot, root: string): Promise<Member[] | undefined> {
  const [pnpm, manifest, lerna] = await Promise.all(
    ['pnpm-workspace.yaml', MANIFEST, 'lerna.json'].map((name) => readData(snapshot, joinPath(root, name))),
  );
  const workspaces = manifest?.get('workspaces');
  const lists = [pnpm?.get('packages'), workspaces, workspaces?.get('packages'), lerna?.get('packages')];
  const globs = lists.find((list) => Array.isArray(list?.value))?.texts;
  return globs && membersMatching(snapshot, root, MANIFEST, globs, memberAt);
}

export const npm = { memberAt, membersOf };
