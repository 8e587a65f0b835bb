// Opens, compiles and lints one touched package.
import { unlessUnusable } from '../common/errors.js';
import { isChangelogFile } from '../formats/format.js';
import { nearness } from '../formats/discovery/packages.js';
import type { Proposal } from '../repository/repository.js';
import { openSite } from '../sphinx/index.js';
import { type Candidate, compileNext } from './candidate.js';
import { findEditedFragments } from './edited-fragments.js';
import { lintCandidate } from './lint/index.js';
import { showsRelease } from './detect-release.js';
import type { Review } from './review.js';
import type { Scope, Touched } from './scope.js';

export async function examine(scope: Scope, touched: Touched, proposal: Proposal, date: string): Promise<Review> {
  const { package: current, former } = touched;
  const { head, config } = scope;
  const [changelog, base] = await Promise.all([
    current.open(head),
    former?.open(scope.base).catch(unlessUnusable(undefined)),
  ]);
  const compiled = compileNext(changelog, { date });
  const documents = compiled.documents.map(({ path }) => path);
  const isChanged = (path: string): boolean => head.changed.has(path);
  const contribution = await changelog.contributionOver(base, date);
  // With no base to compare, what the change leaves alone is still not its own.
  if (!base) contribution.brought = contribution.brought.filter(({ path }) => isChanged(path));
  const unrecorded = touched.paths.filter((path) => !isChangelogFile(current, path) && !documents.includes(path));
  if (base && current.fragmentFolders.length)
    contribution.isRelease ||= await showsRelease({ ...scope, before: base, after: changelog, paths: unrecorded });
  const candidate: Candidate = {
    config,
    snapshot: head,
    site: openSite(head, { documents, isNear: nearness(current, scope.packages), nitpicky: config.nitpicky }),
    changelog,
    options: { date },
    compiled,
    brought: contribution.brought,
    isChanged,
    changedSettings: current.settingsFiles.filter(isChanged),
    withFragments: (added) => current.open(head.withFiles(added)),
    before: {
      withFragments: async (added) => former?.open(scope.base.withFiles(added)),
      snapshot: scope.base,
      changelog: base,
    },
  };
  const review = {
    ...candidate,
    package: current,
    proposal,
    base,
    contribution,
    blame: await lintCandidate(candidate),
    unrecorded,
    uncommitted: () => scope.uncommittedIn(current.fragmentFolders),
    creates: (path: string) => scope.created.has(path),
  };
  return {
    ...review,
    editedFragments: await findEditedFragments(review, (restored) => current.open(scope.headWithout(restored))),
  };
}
