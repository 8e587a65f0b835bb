import { writtenUses } from '../references/entry-references.js';
import { type AsyncRule, excludingInvalidFragments } from '../review.js';

export const crossReference: AsyncRule = async (review) => {
  const { site, added, compiled, snapshot } = review;
  if (!site.exists()) return [];
  const uses = await writtenUses(added, compiled.markup);
  const setsDefaultRole = (): boolean => compiled.documents.some(({ text }) => text.text.includes('.. default-role::'));
  const hasReferences = uses.length > 0 && ((await site.mayRefer(uses)) || setsDefaultRole());
  const deletesFiles = [...snapshot.changed].some((path) => !snapshot.files.has(path));
  if (!hasReferences && !deletesFiles) return [];
  const { referenceFindings } = await import('../references/check.js');
  return excludingInvalidFragments(review, await referenceFindings(review, hasReferences));
};
