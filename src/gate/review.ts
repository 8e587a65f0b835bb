import type { Changelog, Package } from '../formats/format.js';
import type { EntryChanges, Fragment } from '../formats/types.js';
import type { Proposal, Uncommitted } from '../repository/repository.js';
import { Source } from '../text/source.js';
import type { NextRelease } from './candidate.js';
import type { Blame } from './lint/index.js';
import type { Finding } from './verdict.js';

/** Everything that is known about one package under one change. Rules only read it. */
export interface Review extends NextRelease {
  package: Package;
  /** Every package of the repository. */
  packages: readonly Package[];
  proposal: Proposal;
  /** Absent for a new package. */
  base: Changelog | undefined;
  entryChanges: EntryChanges;
  blame: Blame;
  /** The changed files that call for a fragment. */
  sourcePaths: readonly string[];
  /** What lies in the fragment folder on this machine, but is no part of the change. */
  uncommitted(): Promise<readonly Uncommitted[]>;
  /** Whether the proposal itself creates this file, whatever has landed since. */
  creates(path: string): boolean;
  /** The pending fragments that it changes though it may not. */
  editedFragments: readonly EditedFragment[];
}

export interface EditedFragment {
  fragment: Fragment;
  how: 'edited' | 'renamed' | 'deleted';
  /** Where it is now. */
  path: string;
}

export type Rule = (review: Review) => Finding[];

/** A rule that reads further files. */
export type AsyncRule = (review: Review) => Promise<Finding[]>;

/** Tells whether the change wrote a fragment, which may be one item of a longer file. */
export function isAddedBy({ entryChanges }: Pick<Review, 'entryChanges'>): (fragment: Fragment) => boolean {
  const added = new Set(entryChanges.added.map(({ path, line }) => `${line} ${path}`));
  return ({ path, line }) => added.has(`${line} ${path}`);
}

/** The file that holds a fragment, which may be the changelog itself. */
export function sourceOf({ changelog }: Pick<Review, 'changelog'>, { path, text }: Fragment): Source {
  return changelog.documents.find((document) => document.path === path) ?? new Source(path, text);
}

/** Drops what is found in a fragment that is invalid anyway: its own rule reports it. */
export function excludingInvalidFragments(
  { changelog }: Pick<Review, 'changelog'>,
  findings: readonly Finding[],
): Finding[] {
  const invalid = changelog.fragments.filter(({ contentProblems }) => contentProblems.length);
  const origins = new Set(
    invalid.flatMap(({ path, line, text }) => text.split('\n').map((_, index) => `${line + index} ${path}`)),
  );
  return findings.filter(({ file, line }) => !origins.has(`${line} ${file}`));
}
