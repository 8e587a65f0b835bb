import { writtenUses } from '../references/passages.js';
import { type ReadingRule, outsideInvalid } from '../review.js';

export const crossReference: ReadingRule = async (review) => {
  const { site, brought, compiled, snapshot } = review;
  if (!site.exists()) return [];
  const uses = await writtenUses(brought, compiled.markup);
  const setsDefaultRole = (): boolean => compiled.documents.some(({ text }) => text.text.includes('.. default-role::'));
  const hasReferences = uses.length > 0 && ((await site.mayRefer(uses)) || setsDefaultRole());
  const deletesFiles = [...snapshot.changed].some((path) => !snapshot.files.has(path));
  if (!hasReferences && !deletesFiles) return [];
  const { referenceFindings } = await import('../references/check.js');
  return outsideInvalid(review, await referenceFindings(review, hasReferences));
};
