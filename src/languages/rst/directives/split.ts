// A directive's block is its argument, its options and its content. Each hint starts with docutils' second line.
import type { Block } from '../block.js';
import { takeField } from '../blocks/lists.js';
import { MARKERS, markerWidth } from '../blocks/markers.js';
import { blankLineBefore } from '../edits.js';
import { Reader } from '../reader.js';
import { words } from '../words.js';
import { type Call, type Directive, type DirectiveError, textOf } from './directive.js';

export type Parts = Pick<Call, 'argument' | 'options' | 'content'>;
type Advice = Omit<DirectiveError, 'message'>;

const NEEDS_BLANK_LINE = 'Add a blank line before its content.';

function readOptions(outer: Reader, block: Block, directive: Directive): Map<string, string> | Advice {
  const { document } = outer;
  const reader = new Reader(outer, block, 'body', outer.depth);
  const { options: known = {}, sphinxOptions = [] } = directive;
  const fields: { name: Block; body: Block }[] = [];
  while (!reader.atEnd) {
    const width = markerWidth('field', reader.line);
    if (!width) {
      const isContent = directive.content !== undefined && !reader.line.startsWith(':');
      return {
        code: 'directive-blank-line',
        hint: `invalid option block. Only ":option: value" lines may follow its first option. ${NEEDS_BLANK_LINE}`,
        fix: isContent ? blankLineBefore(block, reader.index) : undefined,
      };
    }
    fields.push(takeField(reader, width));
  }
  const options = new Map<string, string>();
  for (const field of fields) {
    const name = field.name.at(0).toLowerCase();
    const value = field.body.lines.join('\n');
    if (/\s/.test(name)) return { hint: `invalid option data. An option’s name is one word, unlike "${name}".` };
    if (options.has(name)) return { hint: `invalid option data: duplicate option "${name}". Give it once.` };
    options.set(name, value);
    // An outline keeps a directive whose options an extension may have widened.
    if (known === 'any' || document.builder || (document.sphinx && sphinxOptions.includes(name))) continue;
    const check = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!check) return { hint: `unknown option: "${name}". It takes: ${Object.keys(known).join(', ')}.` };
    if (!check(value)) return { hint: `invalid option value: "${value}" does not suit the option "${name}".` };
  }
  return options;
}

/** `whole` starts right after the two colons. */
function tooManyWords(whole: Block, { content }: Directive, most: number, given: number): Advice {
  const hint = `maximum ${most} argument(s) allowed, ${given} supplied.`;
  const [own, below] = [words(whole.at(0)).length, words(whole.at(1)).length];
  if (own > most || !content) return { hint: `${hint} Keep one word after the two colons.` };
  // A lone word on the second line may be the argument.
  const fix = own === most || below > 1 ? blankLineBefore(whole, 1) : undefined;
  return { code: 'directive-blank-line', hint: `${hint} ${NEEDS_BLANK_LINE}`, fix };
}

/** Splits a directive's block, or says what is wrong with it. */
export function splitDirective(
  reader: Reader,
  name: string,
  whole: Block,
  directive: Directive,
): Parts | DirectiveError {
  const refuse = (flaw: Advice): DirectiveError => ({ message: `Error in "${name}" directive:`, ...flaw });
  const block = whole.at(0) ? whole : whole.slice(1);
  const headEnd = directive.words || directive.options ? block.nextBlank(0) : 0;
  const head = block.slice(0, headEnd);
  const firstOption = directive.options ? head.lines.findIndex((line) => MARKERS.field.test(line)) : -1;
  const options = readOptions(reader, head.slice(firstOption < 0 ? headEnd : firstOption), directive);
  if ('hint' in options) return refuse(options);

  const opening = firstOption < 0 ? head : head.slice(0, firstOption);
  const below = block.slice(headEnd);
  const argument = directive.words ? opening : opening.slice(0, 0);
  const content = (directive.words || !opening.length ? below : opening.concat(below)).trimmed();
  const [least, most] = directive.words ?? [0, 0];
  const given = words(textOf(argument)).length;
  if (given < least) {
    return refuse({ hint: `${least} argument(s) required, ${given} supplied. Write it after the two colons.` });
  }
  if (given > most) return refuse(tooManyWords(whole, directive, most, given));
  if (content.length && !directive.content) {
    return refuse({ hint: 'no content permitted. Remove the indented text below it.' });
  }
  return { argument, options, content };
}
