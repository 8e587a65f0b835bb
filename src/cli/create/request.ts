// From the command line and the branch to a fragment.
import { UserError } from '../../common/errors.js';
import { writerOf } from '../../formats/capabilities.js';
import type { Project } from '../../formats/discovery/project.js';
import { type Changelog, type Package, isChangelogFile } from '../../formats/format.js';
import { suggestEntry } from '../../formats/shared/suggest-entry.js';
import type { FragmentRequest, NewFragment } from '../../formats/types.js';
import { packagesTouchedBy } from '../../release/create.js';
import type { Checkout } from '../../repository/git/checkout.js';
import { edit } from '../editor.js';
import type { SelectionFlags } from '../selection.js';
import type { Branch } from './branch.js';

export interface CreateFlags extends SelectionFlags {
  type?: string;
  bump?: string;
  content?: string;
  edit?: boolean;
  section?: string;
  subIssue?: number;
  base?: string;
  fromCommits?: string;
}

export interface Task {
  checkout: Checkout;
  project: Project;
  /** The package that the command line or the working folder names. */
  chosen?: Package;
  branch: Branch;
  flags: CreateFlags;
  /** The name that was typed. */
  name?: string;
}

const EDITOR_NOTE =
  '# Say what changes for users. Lines that start with # are dropped, and an empty text writes nothing.';

export const isSkip = ({ type, name }: Pick<FragmentRequest, 'type' | 'name'>): boolean =>
  type === 'skip' || name?.endsWith('.skip') === true;

/** The changed packages that have no fragment yet, or else all that changed. */
export function packagesToRecord(project: Project, changed: readonly string[]): Package[] {
  const touched = packagesTouchedBy(project, changed);
  const lacking = touched.filter((each) => !changed.some((path) => isChangelogFile(each, path)));
  return lacking.length ? lacking : touched;
}

/** The suggested entry, with what the command line says in its place. */
export async function requestFor(
  { project, branch, flags, name }: Task,
  changelog: Changelog,
): Promise<FragmentRequest> {
  const { snapshot, config } = project;
  const suggested = await suggestEntry(branch.proposal, { changelog, snapshot, commitPrefixes: config.commitPrefixes });
  // A whole name states the type and the tier. The last commit's subject is no reason for a skip marker.
  const [isWholeName, isMarker] = [name?.includes('.'), isSkip({ type: flags.type, name })];
  return {
    ...suggested,
    name,
    type: flags.type ?? (isWholeName ? undefined : suggested.type),
    bump: flags.bump ?? (isWholeName || flags.type !== undefined ? undefined : suggested.bump),
    content: flags.content ?? (isMarker ? undefined : suggested.content),
    section: flags.section,
    counter: flags.subIssue,
  };
}

/** Whether the file holds the wording and nothing else: no heading, no bullet. */
export function isWordingAlone(changelog: Changelog, request: FragmentRequest): boolean {
  return (
    writerOf(changelog)
      .propose({ ...request, content: 'Wording' })
      .text.trim() === 'Wording'
  );
}

const unsaved = (): UserError => new UserError('The editor was left without saving, so no fragment was written.');
const leftEmpty = (): UserError => new UserError('The text was left empty, so no fragment was written.');

/** As in towncrier: comment lines and the space around the text go, and `--content` stands if nothing is saved. */
function editWording(changelog: Changelog, request: FragmentRequest, given: string | undefined): NewFragment {
  const saved = edit(writerOf(changelog).propose(request).path, `${request.content ?? ''}\n\n${EDITOR_NOTE}\n`);
  const lines = saved?.split('\n').filter((line) => !line.trimStart().startsWith('#'));
  const content =
    lines
      ?.map((line) => line.trimEnd())
      .join('\n')
      .trim() ?? given;
  if (content === undefined) throw unsaved();
  if (!content && !isSkip(request)) throw leftEmpty();
  return writerOf(changelog).propose({ ...request, content });
}

/** A line that starts with # may be a heading here, so all that is saved stays. */
function editFile(fragment: NewFragment, given: string | undefined): NewFragment {
  const text = edit(fragment.path, fragment.text) ?? (given === undefined ? undefined : fragment.text);
  if (text === undefined) throw unsaved();
  if (!text.trim()) throw leftEmpty();
  return { ...fragment, text: text.endsWith('\n') || fragment.inserted ? text : `${text}\n` };
}

/** The fragment as the user leaves it in their editor. */
export function edited(changelog: Changelog, request: FragmentRequest, { content }: CreateFlags): NewFragment {
  return isWordingAlone(changelog, request)
    ? editWording(changelog, request, content)
    : editFile(writerOf(changelog).propose(request), content);
}
