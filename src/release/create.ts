import { isPresent } from '../common/collections.js';
import { UserError } from '../common/errors.js';
import { writerOf } from '../formats/capabilities.js';
import { type Changelog, type Package, isChangelogFile } from '../formats/format.js';
import { escapeSentence } from '../formats/shared/escape.js';
import { slugFrom } from '../formats/shared/fragment-files.js';
import { ownerLookup } from '../formats/discovery/packages.js';
import type { Project } from '../formats/discovery/project.js';
import { type ParsedSubject, parseSubject } from '../formats/shared/subjects.js';
import { findType } from '../formats/shared/suggest-entry.js';
import type { FragmentRequest, NewFragment } from '../formats/types.js';
import type { Checkout } from '../repository/git/checkout.js';
import { commit } from '../repository/writer/transaction.js';
import { describeProblem, decode } from '../text/decode.js';
import { type Commit, commitsIn } from './commits.js';
import { bytesOf, fileIn } from '../repository/writer/files.js';
import { withStoredLineEnds } from '../repository/writer/line-ends.js';

/** A new entry, with the state of the changelog that it was made for. */
export interface ProposedEntry {
  fragment: NewFragment;
  changelog: Changelog;
}

/** Never overwrites a fragment, nor what was saved to the changelog since it was opened. */
function bytesFor(root: string, { fragment: { path, text, inserted }, changelog }: ProposedEntry): Buffer {
  const stored = bytesOf(fileIn(root, path));
  if (!stored) return Buffer.from(text);
  if (!inserted)
    throw new UserError(`${path} was not written: it exists already, though git ignores it. Give another name.`);
  const { source, problem } = decode(path, stored);
  if (problem) throw new UserError(describeProblem(problem));
  if (source.text !== changelog.documents.find((document) => document.path === path)?.text)
    throw new UserError(`${path} changed in the meantime, so it was left as it is. Add this to it:\n${inserted.text}`);
  return withStoredLineEnds(stored, text);
}

/** For `Snapshot.withFiles`, so that the next entry is made for a state that has these. */
export const filesOf = (entries: readonly ProposedEntry[]): { path: string; text: string }[] =>
  entries.flatMap(({ fragment }) => [fragment, ...(fragment.alongside ?? [])]);

/** Writes all or none, and gives their paths. `request` goes into the journal. */
export function writeEntries(checkout: Checkout, entries: readonly ProposedEntry[], request?: string): string[] {
  const { root } = checkout;
  const writes = new Map<string, Buffer>();
  for (const entry of entries) {
    writes.set(entry.fragment.path, bytesFor(root, entry));
    for (const { path, text } of entry.fragment.alongside ?? [])
      writes.set(path, withStoredLineEnds(bytesOf(fileIn(root, path)), text));
  }
  commit(checkout, { writes, request }, 'create');
  return [...writes.keys()];
}

/** The packages that these changed files call for a fragment in. */
export function packagesTouchedBy({ packages, config }: Project, paths: readonly string[]): Package[] {
  const [ownerOf, ignored] = [ownerLookup(packages), new Set(config.ignored(paths))];
  const owners = paths
    .filter((path) => !ignored.has(path))
    .map((path) => {
      const owner = ownerOf(path);
      return owner && isChangelogFile(owner, path) ? undefined : owner;
    });
  return [...new Set(owners.filter(isPresent))];
}

/** What a commit's subject suggests, in this changelog's markup and with one of its types. */
function suggestedBy(
  { content, type, bump, issue }: ParsedSubject,
  { types, markup }: Changelog,
): Omit<FragmentRequest, 'slug'> {
  return { bump, issue, type: type && (findType(type, types) ?? type), content: escapeSentence(content, markup) };
}

/** A short sentence may be in an old release by chance. */
const DISTINCTIVE_LENGTH = 25;

function isRecorded(
  { fragments, documents }: Changelog,
  { mark }: Commit,
  { content = '', issue }: Omit<FragmentRequest, 'slug'>,
): boolean {
  const holds = (text: string): boolean => text.replace(/\s+/g, ' ').includes(content);
  if (
    fragments.some(
      (fragment) =>
        fragment.path.includes(mark) || (holds(fragment.text) && (!fragment.issue || fragment.issue.id === issue)),
    )
  )
    return true;
  return content.length >= DISTINCTIVE_LENGTH && documents.some(({ text }) => holds(text));
}

/** In a monorepo the commit's files decide. One that has none goes to the package that was named. */
function packagesOf({ paths }: Commit, project: Project, only: Package | undefined): readonly Package[] {
  if (project.packages.length <= 1) return project.packages;
  if (!paths.length) return only ? [only] : [];
  return packagesTouchedBy(project, paths).filter((each) => !only || each === only);
}

/** An entry for each commit with a known prefix that has none yet. */
export async function proposeFromCommits(
  checkout: Checkout,
  project: Project,
  range: string,
  only: Package | undefined,
): Promise<ProposedEntry[]> {
  const entries = new Map<string, ProposedEntry>();
  let { snapshot } = project;
  for (const each of await commitsIn(checkout.git, range)) {
    const wording = parseSubject(each.subject, project.config.commitPrefixes);
    if (wording.type === undefined || wording.type === 'skip' || !wording.content) continue;
    for (const owner of packagesOf(each, project, only)) {
      const changelog = await owner.open(snapshot);
      const request = suggestedBy(wording, changelog);
      // A commit that brought a fragment of its own needs no other.
      if (each.paths.some((path) => isChangelogFile(owner, path)) || isRecorded(changelog, each, request)) continue;
      const fragment = writerOf(changelog).propose({
        ...request,
        slug: `${slugFrom(wording.content.toLowerCase().slice(0, 40))}-${each.mark}`,
      });
      // Several items may go into one changelog, which is still on disk as it was first read.
      const earlier = entries.get(fragment.path);
      const { inserted, alongside } = earlier?.fragment ?? fragment;
      entries.set(fragment.path, { changelog, ...earlier, fragment: { ...fragment, inserted, alongside } });
      snapshot = project.snapshot.withFiles(filesOf([...entries.values()]));
    }
  }
  return [...entries.values()];
}
