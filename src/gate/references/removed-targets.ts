// The references of earlier fragments whose targets the change removes or renames.
import { fallBackTo } from '../../common/errors.js';
import { nameOf } from '../../common/paths.js';
import type { Fragment } from '../../formats/types.js';
import { readProjectFile } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { ReferenceChecker, ReferenceUse } from '../../sphinx/index.js';
import type { Source } from '../../text/source.js';
import { type Review, isAddedBy } from '../review.js';
import type { Finding } from '../verdict.js';
import { partsWithReferences, writtenUses } from './entry-references.js';
import { findingFor } from './findings.js';

const MAY_DEFINE = /\.(pyi?|rst|md|inc)$/;
const MOST_FILES = 100;
const WORD = /[\p{L}\p{N}_-]+/gu;

const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];
const stemOf = (path: string): string =>
  nameOf(path.replace(/\/(__init__|index)\.\w+$/, ''))
    .replace(/\.\w+$/, '')
    .toLowerCase();

/** The words that some changed file has less often than it had. */
async function lostWords(paths: readonly string[], before: Snapshot, after: Snapshot): Promise<string[]> {
  const wordsIn = async (snapshot: Snapshot, path: string): Promise<string[]> =>
    wordsOf((await readProjectFile(snapshot, path).catch(fallBackTo(undefined)))?.source.text ?? '');
  const lost = paths.slice(0, MOST_FILES).map(async (path) => {
    const [old, present] = await Promise.all([wordsIn(before, path), wordsIn(after, path)]);
    const counts = new Map<string, number>();
    for (const word of old) counts.set(word, (counts.get(word) ?? 0) + 1);
    for (const word of present) counts.set(word, (counts.get(word) ?? 0) - 1);
    // A label's name follows an underscore.
    return [...counts].flatMap(([word, count]) => (count > 0 ? [word, word.replace(/^_/, '')] : []));
  });
  return (await Promise.all(lost)).flat();
}

/**
 * The list of files shows a deleted page or module for nothing. What a file has lost is looked for only where
 * `hasReadDocs`, so that a change with no reference of its own costs no further request.
 */
export async function removedTargetFindings(
  review: Review,
  documents: readonly Source[],
  references: () => Promise<ReferenceChecker>,
  hasReadDocs: boolean,
): Promise<Finding[]> {
  const { snapshot, before, changelog, compiled, site } = review;
  const changed = [...snapshot.changed].filter(
    (path) => MAY_DEFINE.test(path) && before.snapshot.files.has(path) && review.package.roleOf(path) === 'other',
  );
  const deleted = changed.filter((path) => !snapshot.files.has(path));
  if (!(hasReadDocs ? changed : deleted).length) return [];
  const isAdded = isAddedBy(review);
  const earlier: Fragment[] = changelog.fragments.filter((fragment) => !isAdded(fragment));
  const written = await writtenUses(earlier, compiled.markup);
  if (!written.length || !(await site.mayRefer(written))) return [];

  const lost = new Set([
    ...deleted.map(stemOf),
    ...(hasReadDocs ? await lostWords(changed, before.snapshot, snapshot) : []),
  ]);
  const isAtRisk = ({ target }: ReferenceUse): boolean =>
    wordsOf(target).some(
      (word) => lost.has(word) || (word.startsWith('sphx_glr_') && deleted.some((path) => word.endsWith(stemOf(path)))),
    );
  if (!written.some(isAtRisk)) return [];
  const findings = (await partsWithReferences(review, earlier)).map(async (part) => {
    const broken = (await (await references()).brokenIn({ ...part, uses: part.uses.filter(isAtRisk) })) ?? [];
    if (!broken.length) return [];
    const former = await site.in(before.snapshot).references(documents);
    const already = new Set(
      (await former.brokenIn({ ...part, uses: broken.map(({ use }) => use) }))?.map(({ use }) => use),
    );
    return broken.flatMap((each) => (already.has(each.use) ? [] : (findingFor(each, part) ?? [])));
  });
  return (await Promise.all(findings)).flat().map((finding) => ({
    ...finding,
    severity: 'warning',
    hint: `This change removes or renames what an earlier fragment refers to. ${finding.hint ?? ''}`,
    // Whether an earlier fragment may be edited is the format's business.
    fix: changelog.fragments.some(({ path, isImmutable }) => isImmutable && path === finding.file)
      ? undefined
      : finding.fix,
  }));
}
