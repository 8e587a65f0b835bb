// The one rule by which the comment, the hint of `check` and `create` choose a change's entry.
import { isPresent } from '../../common/collections.js';
import { ignoredByGit } from '../../repository/git-ignore.js';
import type { Proposal } from '../../repository/repository.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { writerOf } from '../capabilities.js';
import type { Changelog } from '../format.js';
import type { EntryType, FragmentRequest } from '../types.js';
import { matchType } from './change-types.js';
import { escapeSentence, withoutRoles } from './escape.js';
import { matchHeading } from './sections.js';
import { parseSubject } from './subjects.js';

const ISSUE_IN_BRANCH = /(?:^|\/)(?:issue-?|gh-)?(\d+)(?:[-_]\D|$)/i;
/** Twice what GitHub allows a title. */
const LONGEST_SUBJECT = 512;

/** The project's type for a common word such as `fix`, by its name or else by its heading. */
export function findType(word: string, types: readonly EntryType[]): string | undefined {
  const [names, headings] = [types.map(({ name }) => name), types.map(({ heading }) => heading)];
  return matchType(word, names) ?? names[headings.indexOf(matchHeading(word, headings) ?? '\n')];
}

export interface EntryContext {
  changelog: Changelog;
  snapshot: Snapshot;
  commitPrefixes: Readonly<Record<string, string>>;
}

/** The name comes from the pull request's number or the branch; the type and the words from the title or last commit. */
export async function suggestEntry(
  { branch, number, title, localWork }: Proposal,
  { changelog, snapshot, commitPrefixes }: EntryContext,
): Promise<FragmentRequest> {
  const { subjects = [], author } = (await localWork?.()) ?? {};
  const subject = title === undefined ? (subjects[0] ?? '') : withoutRoles(title);
  const parsed = parseSubject(subject.slice(0, LONGEST_SUBJECT), commitPrefixes);
  const usable = changelog.types.filter(({ name, counts }) => name !== 'skip' && counts !== false);
  const words = [parsed.type, ...parsed.likelyTypes].filter(isPresent).filter((word) => word !== 'skip');
  const request = {
    slug: branch,
    issue: number?.toString() ?? ISSUE_IN_BRANCH.exec(branch)?.[1] ?? parsed.issue,
    type: words.map((word) => findType(word, usable)).find(isPresent),
    bump: parsed.bump,
    content: escapeSentence(parsed.content, changelog.markup) || undefined,
    author,
  };
  const writer = writerOf(changelog);
  const { path, inserted } = writer.propose(request);
  if (inserted || !(await ignoredByGit(snapshot, [path])).size) return request;
  // The project's .gitignore may allow the names of only some types.
  const others = new Map(usable.map(({ name: type }) => [type, writer.propose({ ...request, type }).path]));
  const ignored = await ignoredByGit(snapshot, [...others.values()]);
  return { ...request, type: [...others].find(([, other]) => !ignored.has(other))?.[0] ?? request.type };
}
