// Opens, compiles and lints one touched package.
import { fallBackTo } from '../common/errors.js';
import { isChangelogFile } from '../formats/format.js';
import { docsFilter } from '../formats/discovery/packages.js';
import type { Proposal } from '../repository/repository.js';
import { openSite } from '../sphinx/index.js';
import { type NextRelease, compileNext } from './candidate.js';
import { findEditedFragments } from './edited-fragments.js';
import { lintNextRelease } from './lint/index.js';
import { detectRelease } from './detect-release.js';
import { withoutReleaseEdits } from './release-edits.js';
import type { Review } from './review.js';
import type { Scope, TouchedPackage } from './scope.js';

export async function reviewPackage(
  scope: Scope,
  touched: TouchedPackage,
  proposal: Proposal,
  date: string,
): Promise<Review> {
  const { package: current, former } = touched;
  const { head, config } = scope;
  const [changelog, base] = await Promise.all([
    current.open(head),
    former?.open(scope.base).catch(fallBackTo(undefined)),
  ]);
  const compiled = compileNext(changelog, { date });
  const documents = compiled.documents.map(({ path }) => path);
  const isChanged = (path: string): boolean => head.changed.has(path);
  const entryChanges = await changelog.changesSince(base, date);
  // With no base to compare, what the change leaves alone is still not its own.
  if (!base) entryChanges.added = entryChanges.added.filter(({ path }) => isChanged(path));
  const sourcePaths = await withoutReleaseEdits(
    scope,
    current,
    touched.paths.filter((path) => !isChangelogFile(current, path) && !documents.includes(path)),
  );
  if (base && current.fragmentFolders.length)
    entryChanges.isRelease ||= await detectRelease({ ...scope, before: base, after: changelog, paths: sourcePaths });
  const nextRelease: NextRelease = {
    config,
    snapshot: head,
    site: openSite(head, { documents, isNear: docsFilter(current, scope.packages), nitpicky: config.nitpicky }),
    changelog,
    options: { date },
    compiled,
    added: entryChanges.added,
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
    ...nextRelease,
    package: current,
    packages: scope.packages,
    proposal,
    base,
    entryChanges,
    blame: await lintNextRelease(nextRelease),
    sourcePaths,
    uncommitted: () => scope.uncommittedIn(current.fragmentFolders),
    creates: (path: string) => scope.created.has(path),
  };
  return {
    ...review,
    editedFragments: await findEditedFragments(review, (restored) => current.open(scope.headWithout(restored))),
  };
}
