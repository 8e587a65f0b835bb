// The changesets that wait in one state of the repository. Each is read once, however many members it names.
import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import { readData } from '../../project/data-file.js';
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
  /** The paths of those that no pre-release has used. */
  unused: ReadonlySet<string>;
  /** With the used ones. */
  count: number;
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
  const paths = snapshot.filesBelow(folder).filter((path) => roleInFolder(folder, path) !== 'companion');
  // The final release reads those again that a pre-release has used, so a change to one still counts.
  const used = new Set(
    (await readData(snapshot, joinPath(folder, 'pre.json')))?.get('changesets').texts.map((id) => `${id}.md`),
  );
  const isUsed = (path: string): boolean => used.has(nameOf(path)) || folderOf(path) === joinPath(folder, 'pre');
  const wanted = paths.filter((path) => !isUsed(path) || snapshot.changed.has(path));
  checkFragmentCount(folder, wanted.length);
  const reading = readWorkspace(snapshot, root);
  const [workspace, changesets] = await Promise.all([
    reading,
    Promise.all(wanted.map((path) => readPending(snapshot, path, root, reading))),
  ]);
  return { workspace, changesets, unused: new Set(paths.filter((path) => !isUsed(path))), count: paths.length };
}
