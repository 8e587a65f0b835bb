// One member's view of the changesets. Any of them meets its requirement, and those that name it are its entries.
import { joinPath, nameOf } from '../../common/paths.js';
import { readManifestVersion } from '../../project/manifest-version.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Source } from '../../text/source.js';
import type { Changelog, EntryWriter } from '../format.js';
import { chooseType, levelOfKind } from '../shared/change-types.js';
import { SAMPLE_SENTENCE, SKIP_TYPE, fragmentChanges, slugFrom } from '../shared/fragment-files.js';
import {
  type Item,
  KINDS_OF_CHANGE,
  type ToolFragment,
  compilerOf,
  isSkipRequest,
  notesOfItems,
  readToolChangelog,
  typedStem,
  unusedPath,
} from '../shared/tool-fragments.js';
import type { FragmentRequest, NewFragment, Note } from '../types.js';
import { LEVELS, readChangeset } from './changeset.js';
import type { PendingChangeset, State } from './state.js';
import { type Member, type Workspace, roleInFolder } from './workspace.js';

const TOOL = { name: 'changesets', instead: { build: 'Run "changeset version"' } };

export const changelogOf = ({ folder }: Member): string => joinPath(folder, 'CHANGELOG.md');

function itemsFor({ levels, summary }: Pick<PendingChangeset, 'levels' | 'summary'>, { name }: Member): Item[] {
  const type = LEVELS.find((level) => level.name === levels.get(name));
  return type && summary?.length ? [{ type, text: summary }] : [];
}

function fragmentFor(changeset: PendingChangeset, member: Member): ToolFragment {
  const { path, levels, contentProblems } = changeset;
  if (levels.has(member.name)) return { ...changeset, items: itemsFor(changeset, member) };
  if (!levels.size || contentProblems.length) return changeset;
  const message = `${member.name} changed, but no changeset of this change names it.`;
  const hint = `If its users will notice, add the line "${member.name}": patch.`;
  return { ...changeset, omitsPackage: { file: path, line: 1, message, hint } };
}

/** A kind of change, such as `fix`, gives the level that it usually has. */
function levelFor({ bump, type = 'patch' }: FragmentRequest): string {
  const levels = [...LEVELS.map(({ name }) => name), 'none'];
  const level = bump ?? chooseType(type, [...levels, ...KINDS_OF_CHANGE]);
  return levels.includes(level) ? level : (levelOfKind(level) ?? 'patch');
}

function writerFor(snapshot: Snapshot, { folder, isSinglePackage }: Workspace, { name }: Member): EntryWriter {
  const propose = (request: FragmentRequest): NewFragment => {
    const isSkip = isSkipRequest(request);
    const suffix = isSinglePackage || isSkip ? '' : `-${slugFrom(nameOf(name))}`;
    const stem = typedStem(request) ?? slugFrom(request.slug) + suffix;
    const isUsable = roleInFolder(folder, joinPath(folder, `${stem}.md`)) === 'fragment';
    const path = unusedPath(snapshot, folder, isUsable ? stem : `change-${stem}`, '.md');
    const content = request.content?.replace(/^[*-] /, '').trim();
    if (isSkip) return { path, text: `---\n---\n${content ? `\n${content}\n` : ''}` };
    return { path, text: `---\n${JSON.stringify(name)}: ${levelFor(request)}\n---\n\n${content ?? SAMPLE_SENTENCE}\n` };
  };
  return {
    propose,
    advise: (request) => {
      const create = propose(request);
      return {
        create,
        instruction: `has no new changeset. Create ${create.path}.`,
        hints: ['"npx changeset" starts one too.', 'The level may be patch, minor or major.'],
        waivers: [propose({ ...request, type: 'skip', content: undefined })],
      };
    },
  };
}

function notesIn(file: Source, workspace: Workspace, member: Member): Note[] | undefined {
  const changeset = file.text.includes(member.name) ? readChangeset(file, workspace) : undefined;
  return changeset?.levels.has(member.name) ? notesOfItems(itemsFor(changeset, member), 'markdown') : undefined;
}

/** A release also edits the members that only depend on those it raises, so it is one for all or for none. */
function isRelease(before: State, after: State): boolean {
  const consumes = after.count < before.count || [...before.unused].some((path) => !after.unused.has(path));
  const hasMoved = ({ name, version }: Member): boolean =>
    (before.workspace.members.get(name)?.version ?? version) !== version;
  return consumes && [...after.workspace.members.values()].some(hasMoved);
}

const hasState = (changelog: Changelog | undefined): changelog is Changelog & { state: State } =>
  changelog !== undefined && 'state' in changelog;

export async function openChangelog(snapshot: Snapshot, state: State, member: Member): Promise<Changelog> {
  const { workspace, changesets } = state;
  const [written, stated] = await Promise.all([
    readToolChangelog(snapshot, changelogOf(member)),
    readManifestVersion(snapshot, member.folder),
  ]);
  const fragments = changesets.map((changeset) => fragmentFor(changeset, member));
  const { folder, problems: setupProblems } = workspace;
  const opened: Changelog & { state: State } = {
    ...written,
    ...compilerOf({ folder, markup: 'markdown', types: LEVELS, fragments, setupProblems }),
    state,
    fragments,
    markup: 'markdown',
    types: [...LEVELS.toReversed(), SKIP_TYPE],
    statedVersion: stated && 'version' in stated ? stated : undefined,
    changesSince: (base) =>
      Promise.resolve({
        ...fragmentChanges(opened, base),
        isRelease: hasState(base) && isRelease(base.state, state),
      }),
    tool: TOOL,
    writer: writerFor(snapshot, workspace, member),
    history: { keptBy: 'git', notesOf: (file) => notesIn(file, workspace, member) },
  };
  return opened;
}
