// The changesets that wait in one state of the repository. Each is read once, however many members it names.
import { folderOf, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Traced } from '../../text/traced.js';
import { SKIP_SUFFIX, checkFragmentCount, readFragmentFile } from '../shared/fragment-files.js';
import { type ToolFragment, misnamedFragment, unreadFragment } from '../shared/tool-fragments.js';
import { readChangeset } from './changeset.js';
import { type Workspace, folderAt, readWorkspace, roleInFolder } from './workspace.js';

/** It has no items until it is one member's. */
export interface PendingChangeset extends ToolFragment {
  levels: ReadonlyMap<string, string>;
  summary?: Traced;
}

export interface State {
  workspace: Workspace;
  changesets: readonly PendingChangeset[];
}

async function readPending(
  snapshot: Snapshot,
  path: string,
  root: string,
  reading: Promise<Workspace>,
): Promise<PendingChangeset> {
  const folder = folderAt(root);
  if (roleInFolder(folder, path) === 'misnamed') {
    const message = `changesets does not take this file: it reads only names that end in .md, directly in ${folder}.`;
    return { ...misnamedFragment(snapshot, path, message, folder, '.md'), levels: new Map() };
  }
  const unread = { ...unreadFragment(snapshot, path), levels: new Map<string, string>() };
  if (path.endsWith(SKIP_SUFFIX)) return unread;
  const [{ source, problem }, workspace] = await Promise.all([readFragmentFile(snapshot, path), reading]);
  if (problem) return { ...unread, text: source.text, contentProblems: [problem] };
  const { levels, summary, problems, warnings } = readChangeset(source, workspace);
  const kind = levels.size || problems.length ? 'entry' : 'skip';
  return { ...unread, kind, text: source.text, levels, summary, contentProblems: problems, contentWarnings: warnings };
}

export async function readState(snapshot: Snapshot, root: string): Promise<State> {
  const folder = folderAt(root);
  const paths = snapshot.filesBelow(folder).filter((path) => {
    const role = roleInFolder(folder, path);
    return role === 'misnamed' || (role === 'fragment' && folderOf(path) === folder);
  });
  checkFragmentCount(folder, paths.length);
  const reading = readWorkspace(snapshot, root);
  const [workspace, changesets] = await Promise.all([
    reading,
    Promise.all(paths.map((path) => readPending(snapshot, path, root, reading))),
  ]);
  // One that a pre-release used is read again by the final release, so an edit to it still counts.
  const waits = ({ path }: PendingChangeset): boolean =>
    !workspace.used.has(nameOf(path)) || snapshot.changed.has(path);
  return { workspace, changesets: changesets.filter(waits) };
}
