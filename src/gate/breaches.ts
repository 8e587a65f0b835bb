// Which pending fragments a change touches though it may not.
import { groupBy } from '../common/collections.js';
import type { Changelog } from '../formats/format.js';
import { lintCompiled } from './lint/compiled.js';
import { namesInUse, withoutKnown } from './lint/known-names.js';
import { pathOf } from './lint/places.js';
import type { Breach, Review } from './review.js';

function touchedFragments({ head, base, contribution, creates }: Omit<Review, 'breaches'>): Breach[] {
  if (!base?.immutable || !head.immutable || contribution.isRelease) return [];
  const [before, now] = [base, head].map(({ fragments }) => new Set(fragments.map(({ path }) => path)));
  const brought = new Set(contribution.brought.map(({ path }) => path));
  return base.fragments.flatMap((fragment): Breach[] => {
    const { path, kind, text } = fragment;
    if (kind !== 'entry') return [];
    if (now?.has(path)) return brought.has(path) && !creates(path) ? [{ fragment, how: 'edited', path }] : [];
    const copy = contribution.brought.find((each) => each.text === text && !before?.has(each.path));
    return [copy ? { fragment, how: 'renamed', path: copy.path } : { fragment, how: 'deleted', path }];
  });
}

/** The files that take part in a diagnostic once this changelog is compiled. */
function inDiagnostics(changelog: Changelog, date: string, given: ReadonlySet<string>): string[] {
  const compiled = changelog.compile({ date });
  const linted = lintCompiled(compiled);
  const isChangelog = (path: string): boolean => changelog.documents.some((document) => document.path === path);
  const known = new Set([...given, ...namesInUse(linted, compiled, isChangelog)]);
  const { diagnostics, foreignNames } = withoutKnown(linted, known);
  return [
    ...diagnostics.flatMap(({ origin, related }) => [origin, related]),
    ...foreignNames.map(({ origin }) => origin),
  ].map(pathOf);
}

/**
 * A fragment that takes part in a finding may be changed, or nobody could repair it. The finding may be one that the
 * base has, or one that would arise with the change's own fragments: `reopen` gives that state.
 */
export async function findBreaches(
  review: Omit<Review, 'breaches'>,
  date: string,
  reopen: (restored: ReadonlySet<string>) => Promise<Changelog>,
): Promise<Breach[]> {
  const { base, blame } = review;
  const touched = touchedFragments(review);
  if (!base || !touched.length) return [];
  const unmended = await reopen(new Set(touched.flatMap(({ fragment, path }) => [fragment.path, path])));
  const repairable = new Set([
    ...base.fragments
      .filter(({ contentProblems, seams }) => contentProblems.length + seams.length)
      .map(({ path }) => path),
    ...[...groupBy(base.fragments, ({ slot, path }) => slot?.key ?? path).values()].flatMap((group) =>
      group.length > 1 ? group.map(({ path }) => path) : [],
    ),
    ...[base, unmended].flatMap((changelog) => inDiagnostics(changelog, date, blame.known)),
  ]);
  return touched.filter(({ fragment }) => !repairable.has(fragment.path));
}
