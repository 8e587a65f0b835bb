import fs from 'node:fs';
import { dirname } from 'node:path';
import { isPresent } from '../common/collections.js';
import { UserError, codeOf, messageOf } from '../common/errors.js';
import { writerOf } from '../formats/capabilities.js';
import { type Changelog, type Package, isChangelogFile, typeNames } from '../formats/format.js';
import { slugFrom } from '../formats/shared/fragment-files.js';
import { matchType } from '../formats/shared/change-types.js';
import { ownerLookup } from '../formats/discovery/packages.js';
import type { Project } from '../formats/discovery/project.js';
import type { FragmentRequest, NewFragment } from '../formats/types.js';
import type { Checkout } from '../repository/git/checkout.js';
import { describeProblem, decode } from '../text/decode.js';
import { type Commit, type EntrySuggestion, asRst, commitsIn, parseSubject } from './commits.js';
import { bytesOf, fileIn, replaceFile } from '../repository/writer/files.js';
import { withStoredLineEnds } from '../repository/writer/line-ends.js';

/** Never overwrites a fragment, nor what was saved to the changelog since `changelog` was opened. */
export function writeFragment(root: string, { path, text, inserted }: NewFragment, { documents }: Changelog): void {
  const file = fileIn(root, path);
  if (inserted) {
    const stored = bytesOf(file);
    const { source, problem } = stored ? decode(path, stored) : {};
    if (problem) throw new UserError(describeProblem(problem));
    if (source && source.text !== documents.find((document) => document.path === path)?.text)
      throw new UserError(
        `${path} changed in the meantime, so it was left as it is. Add this to it:\n${inserted.text}`,
      );
    replaceFile(file, withStoredLineEnds(stored, text));
    return;
  }
  try {
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    const reason =
      codeOf(error) === 'EEXIST'
        ? 'it exists already, though git ignores it. Give another name'
        : `${messageOf(error)}. Mend that and run this again`;
    throw new UserError(`${path} was not written: ${reason}.`, { cause: error });
  }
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
export function suggestedBy(
  { content, type, ...rest }: EntrySuggestion,
  changelog: Changelog,
): Omit<FragmentRequest, 'slug'> {
  return {
    ...rest,
    type: type && (matchType(type, typeNames(changelog)) ?? type),
    content: changelog.markup === 'rst' ? asRst(content) : content,
  };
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

/** Writes a fragment for each commit with a known prefix that has none yet, and gives their paths. */
export async function createFromCommits(
  checkout: Checkout,
  project: Project,
  range: string,
  only: Package | undefined,
): Promise<string[]> {
  const written: string[] = [];
  let { snapshot } = project;
  for (const commit of await commitsIn(checkout.git, range)) {
    const wording = parseSubject(commit.subject, project.config.commitPrefixes);
    if (wording.type === undefined || wording.type === 'skip' || !wording.content) continue;
    for (const each of packagesOf(commit, project, only)) {
      const changelog = await each.open(snapshot);
      const request = suggestedBy(wording, changelog);
      // A commit that brought a fragment of its own needs no other.
      if (commit.paths.some((path) => isChangelogFile(each, path)) || isRecorded(changelog, commit, request)) continue;
      const fragment = writerOf(changelog).propose({
        ...request,
        slug: `${slugFrom(wording.content.toLowerCase().slice(0, 40))}-${commit.mark}`,
      });
      writeFragment(checkout.root, fragment, changelog);
      written.push(fragment.path);
      snapshot = await checkout.workTree();
    }
  }
  return written;
}
