// `create` on a terminal. It asks for what the command line leaves open, and writes nothing itself.
import { UserError } from '../../common/errors.js';
import { writerOf } from '../../formats/capabilities.js';
import { type Changelog, type EntryWriter, type Package, typeNames } from '../../formats/format.js';
import { matchType } from '../../formats/shared/change-types.js';
import type { FragmentRequest, NewFragment } from '../../formats/types.js';
import { hasErrors } from '../../gate/verdict.js';
import { type ProposedEntry, filesOf } from '../../release/create.js';
import { correctionsAsText, findingsAsText } from '../../report/text.js';
import { type Choice, note, search, select, selectSeveral, text } from '../prompts.js';
import { type Task, edited, isSkip, isWordingAlone, packagesToRecord, requestFor } from './request.js';
import { type Reviewed, review } from './review.js';

/** Each name with its description in a column beside it. */
function described<Value>(rows: readonly [Value, name: string, description: string][]): Choice<Value>[] {
  const width = Math.max(...rows.map(([, name]) => name.length));
  return rows.map(([value, name, description]) => ({
    value,
    label: `${name.padEnd(width)}  ${description}`.trimEnd(),
  }));
}

async function askPackages({ project, chosen, branch, flags }: Task): Promise<Package[]> {
  if (chosen) return [chosen];
  const changed = packagesToRecord(project, branch.paths);
  if (changed.length && (flags.content !== undefined || isSkip(flags))) return changed;
  const ordered = [...new Set([...changed, ...project.packages])];
  const choices = described(ordered.map((each) => [each, each.name, each.root === each.name ? '' : each.root]));
  return changed.length ? selectSeveral('Packages', choices, changed) : [await search('Package', choices)];
}

async function askSection(
  { sections = [] }: EntryWriter,
  { name, section }: FragmentRequest,
): Promise<string | undefined> {
  if (section !== undefined || name !== undefined || sections.length < 2) return section;
  return search(
    'Section',
    sections.map((value) => ({ value, label: value || '(the main one)' })),
  );
}

async function askType(changelog: Changelog, request: FragmentRequest, { flags }: Task): Promise<string | undefined> {
  const names = typeNames(changelog);
  const isInName = request.name
    ?.split('.')
    .slice(1)
    .some((part) => names.includes(part));
  if (flags.type !== undefined || isInName || isSkip(request) || !names.length) return request.type;
  const choices = described(changelog.types.map(({ name, heading }) => [name, name, heading]));
  return search('Type of change', choices, request.type && matchType(request.type, names));
}

function recordsIssue(changelog: Changelog, request: FragmentRequest): boolean {
  const [one, other] = ['1', '2'].map((issue) => writerOf(changelog).propose({ ...request, issue }));
  return one?.path !== other?.path || one?.text !== other?.text;
}

async function askIssue(changelog: Changelog, request: FragmentRequest): Promise<string | undefined> {
  if (request.name !== undefined || !recordsIssue(changelog, request)) return request.issue;
  const answer = await text('Issue or pull request number (+ for none)', {
    fallback: request.issue ?? '+',
    validate: (typed) => (/[\s/\\`]/.test(typed) ? 'Give the number alone.' : undefined),
  });
  return answer.replace(/^(#|\+$)/, '') || undefined;
}

async function askWording(
  changelog: Changelog,
  request: FragmentRequest,
  isRewording: boolean,
): Promise<string | undefined> {
  const { content } = request;
  const answer = await text('What changes for users?', isRewording ? { initial: content } : { fallback: content });
  // A type that the changelog does not show needs no text.
  return answer || (isWordingAlone(changelog, request) ? '' : undefined);
}

/** Shows the entry as it will read, and what the gate finds in it. */
async function show({ verdict, corrections, corrected }: Reviewed): Promise<void> {
  const entry = verdict.packages.find(({ ownEntry }) => ownEntry)?.ownEntry?.text.trim();
  const findings = verdict.findings.filter(({ isInherited }) => !isInherited);
  if (corrections.length) await note('Corrected for you', correctionsAsText(corrections).trim());
  if (entry) await note('It will read', entry);
  await note('Checked', findingsAsText(findings).trim() || `No findings in ${corrected.path}.`);
}

/** Gives undefined where the user wants to reword it. */
async function approve(task: Task, fragment: NewFragment, mayReword: boolean): Promise<NewFragment | undefined> {
  // What was typed is still worth writing where the project's set-up keeps it from being checked.
  const reviewed = await review(task, fragment).catch(async (error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    await note('It could not be checked', error.message);
    return undefined;
  });
  if (!reviewed) return fragment;
  await show(reviewed);
  const { verdict, corrections, corrected } = reviewed;
  if (!mayReword && !corrections.length) return fragment;
  const write = { value: corrected, label: hasErrors(verdict.findings) ? 'Write it anyway' : 'Write it' };
  const reword = mayReword ? [{ value: undefined, label: 'Reword it' }] : [];
  const asTyped = corrections.length ? [{ value: fragment, label: 'Write it without the corrections' }] : [];
  const initial = hasErrors(verdict.findings) ? undefined : corrected;
  return select(`Write ${corrected.path}?`, [write, ...reword, ...asTyped], initial);
}

async function askFragment(task: Task, changelog: Changelog): Promise<NewFragment> {
  const { flags } = task;
  const request = await requestFor(task, changelog);
  request.section = await askSection(writerOf(changelog), request);
  request.type = await askType(changelog, request, task);
  // A name that cannot work is refused before anything is typed.
  writerOf(changelog).propose(request);
  // The last commit's subject is no reason for a skip marker.
  if (isSkip(request)) request.content = flags.content;
  else request.issue = await askIssue(changelog, request);
  const asksWording = flags.content === undefined && !flags.edit && !isSkip(request);
  for (let isRewording = false; ; isRewording = true) {
    if (asksWording) request.content = await askWording(changelog, request, isRewording);
    const fragment = flags.edit ? edited(changelog, request, flags) : writerOf(changelog).propose(request);
    const approved = isSkip(request) ? fragment : await approve(task, fragment, asksWording);
    if (approved) return approved;
  }
}

export async function interview(task: Task): Promise<ProposedEntry[]> {
  const packages = await askPackages(task);
  const proposed: ProposedEntry[] = [];
  for (const each of packages) {
    if (packages.length > 1) await note('Package', each.name);
    const changelog = await each.open(task.project.snapshot.withFiles(filesOf(proposed)));
    proposed.push({ changelog, fragment: await askFragment(task, changelog) });
  }
  return proposed;
}
