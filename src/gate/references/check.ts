// Checks the references that a change brings, and those of earlier fragments that it may have broken.
import { uniqueBy } from '../../common/collections.js';
import { lazy } from '../../common/lazy.js';
import type { ReferenceChecker, ReferenceUse } from '../../sphinx/index.js';
import { Source } from '../../text/source.js';
import { type Review, isAddedBy } from '../review.js';
import type { Finding } from '../verdict.js';
import { type CompiledPart, partsWithReferences, writtenUses } from './entry-references.js';
import { findingFor } from './findings.js';
import { removedTargetFindings } from './removed-targets.js';

const keyOf = ({ name, target }: ReferenceUse): string => `${name ?? ''} ${target}`;

/** The uses that stood in the fragments which the change edits or renames. */
async function usesBeforeEdit(review: Review): Promise<Set<string>> {
  const isAdded = isAddedBy(review);
  const untouched = new Set(review.changelog.fragments.filter((each) => !isAdded(each)).map(({ text }) => text));
  const edited = review.base?.fragments.filter(({ text }) => !untouched.has(text)) ?? [];
  return new Set((await writtenUses(edited, review.compiled.markup)).map(keyOf));
}

/** Undefined where the docs did not have to be read. */
async function ownFindings(review: Review, references: ReferenceChecker): Promise<Finding[] | undefined> {
  const parts = await partsWithReferences(review, review.added);
  const results = await Promise.all(parts.map((part) => references.brokenIn(part)));
  if (!results.some(Boolean)) return undefined;
  const old = results.some((broken) => broken?.length) ? await usesBeforeEdit(review) : new Set();
  const findingsIn = (part: CompiledPart, index: number): Finding[] =>
    (results[index] ?? []).flatMap((broken) => {
      const finding = findingFor(broken, part);
      return finding && old.has(keyOf(broken.use))
        ? { ...finding, severity: 'warning', isInherited: true }
        : (finding ?? []);
    });
  return parts.flatMap(findingsIn);
}

function partialCheck({ added: [first] }: Review, { exceeded }: ReferenceChecker): Finding[] {
  if (exceeded === undefined || !first) return [];
  const message = `Not all cross-references were checked, because ${exceeded}.`;
  return [
    {
      rule: 'cross-reference',
      severity: 'notice',
      message,
      hint: 'Build the docs to check them.',
      file: first.path,
      line: first.line,
    },
  ];
}

export async function referenceFindings(review: Review, hasReferences: boolean): Promise<Finding[]> {
  const documents = review.compiled.documents.map(({ path, text }) => new Source(path, text.text));
  const references = lazy(() => review.site.references(documents));
  const own = hasReferences ? await ownFindings(review, await references()) : undefined;
  const removedTargets = await removedTargetFindings(review, documents, references, own !== undefined);
  // A template may show one fragment under several headings.
  const findings = uniqueBy(
    [...(own ?? []), ...removedTargets],
    ({ file, line, excerpt, message }) => `${file} ${line} ${excerpt?.column ?? 0} ${message}`,
  );
  return hasReferences ? [...findings, ...partialCheck(review, await references())] : findings;
}
