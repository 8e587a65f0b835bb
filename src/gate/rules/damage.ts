import type { Changelog } from '../../formats/format.js';
import type { AsyncRule, Review } from '../review.js';

/** A link to an issue, a reference link, or a citation at the end. */
const LINK_SIGN = /\/(?:issues|pull|merge_requests)\/\d|\]\[|\[[#@]|\d`?\)\.?\s*$/;
/** The start of a sentence. It is short enough to stay on one line where the release wraps its text. */
const OPENING = /(?<=^|^ *[-*+] |\n\n)\p{L}.{11,29}/gmu;
const MOST_OPENINGS = 30;

export const touchesDocuments = (review: Review, base: Changelog): boolean =>
  [...base.documents, ...review.changelog.documents].some(({ path }) => review.isChanged(path));

/** A change that only adds fragments can repeat a text or get a link wrong, and a plain search rules that out. */
function mayRepeatOrMislink({ entryChanges: { added }, changelog, compiled }: Review): boolean {
  const openings = added.flatMap(({ text }) => text.match(OPENING) ?? []);
  const { text: entry } = compiled.entry;
  const isRepeated = (opening: string): boolean =>
    entry.indexOf(opening) !== entry.lastIndexOf(opening) ||
    changelog.documents.some(({ text }) => text.includes(opening));
  const hasSecondBullet = /^ *[-*+] +[-*+] /m.test(entry);
  return (
    hasSecondBullet ||
    added.some(({ text }) => LINK_SIGN.test(text)) ||
    openings.length > MOST_OPENINGS ||
    openings.some(isRepeated)
  );
}

export const damage: AsyncRule = async (review) => {
  const { base, config } = review;
  if (!base || config.rules.damage === 'off') return [];
  const touchesPending = base.fragments.some(({ path }) => review.isChanged(path));
  if (!touchesPending && !touchesDocuments(review, base) && !mayRepeatOrMislink(review)) return [];
  return (await import('../damage/index.js')).findDamage(review, base);
};
