// Telling the name of something in the code from an ordinary word, so that a correction has one reading.
import type { Edit } from '../../../text/fix.js';
import type { Passage } from './passage.js';

/** How far around a word its sentence is read. */
const CONTEXT = 40;
const NAME = /^[a-z_][\w.]*(?:\(\))?$/i;
/** `max_heat`, `__len__`, `boil()`, `tearDown`, `OSError`, or a class's name too long for a brand such as GitHub. */
const CODE_SHAPE =
  /[^\W_]_[^\W_]|^__\w+__$|\(\)$|^u?(?:int|float)\d+$|^[a-z]{2,}[A-Z][a-z]|\w(?:Error|Exception|Warning)$|^(?=[A-Za-z]{8,}$).*[a-z][A-Z][a-z]/;
const KIND_AFTER =
  /^\s+(?:arg(?:ument)?|param(?:eter)?|keyword|attribute|property|field|method|function|(?:sub)?class(?:es)?|instance|object|fixture|option|flag|command|variable|header)s?\b/;
const KIND_BEFORE =
  /\b(?:keyword argument|(?:argument|parameter|method|function|class) (?:named|called)|rais(?:es|ing))\s+$/;
const JOINER = String.raw`(?:,|,?\s+(?:and|or|&|instead\s+of))\s+`;
const CODE_AFTER = new RegExp(`^${JOINER}\`\``);
const CODE_BEFORE = new RegExp(`\\S\`\`${JOINER}$`);
/** These may stand before "method" or "option" in any sentence. */
const ADJECTIVE =
  /^(?:an?|the|this|that|these|all|any|no|not|new|old|only|same|other|every|each|first|last|public|private)$/i;

/** Whether the sentence calls the word from `from` to `to` a method or the like, or lists it with code. */
export function isUsedAsCode({ text }: Passage, from: number, to: number, word: string): boolean {
  const [before, after] = [text.slice(Math.max(0, from - CONTEXT), from), text.slice(to, to + CONTEXT)];
  return (
    !ADJECTIVE.test(word) &&
    (KIND_AFTER.test(after) || KIND_BEFORE.test(before) || CODE_AFTER.test(after) || CODE_BEFORE.test(before))
  );
}

/**
 * Shows a reference to `name` as `shown`, should nothing define it. Undefined where its author may as well have
 * forgotten the definition, as with the link to another project.
 */
export function withoutReference(
  passage: Passage,
  from: number,
  to: number,
  name: string,
  shown = `\`\`${name}\`\``,
): Edit[] | undefined {
  const isCode = NAME.test(name) && (CODE_SHAPE.test(name) || isUsedAsCode(passage, from, to, name));
  return isCode ? [passage.edit(from, to, shown)] : undefined;
}
