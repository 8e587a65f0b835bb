import type { Directive as Outlined } from '../../text/outline.js';
import type { Block } from '../block.js';
import { MARKERS } from '../blocks/markers.js';
import { normalizeName } from '../links/names.js';
import { type Element, OTHER, PROBLEM, type Reader } from '../reader.js';
import { words } from '../words.js';
import { type Call, type Directive, type Refusal, missingContent, textOf } from './directive.js';
import { readOptions } from './options.js';
import { UNKNOWN, SPHINX_DIRECTIVES } from './sphinx.js';
import { STANDARD_DIRECTIVES } from './standard.js';

type Parts = Pick<Call, 'argument' | 'options' | 'content'>;

/** Splits a directive's block, or says what is wrong with it. */
export function splitDirective(reader: Reader, whole: Block, directive: Directive): Parts | string {
  const block = whole.at(0) ? whole : whole.slice(1);
  const headEnd = directive.words || directive.options ? block.nextBlank(0) : 0;
  const head = block.slice(0, headEnd);
  const firstOption = directive.options ? head.lines.findIndex((line) => MARKERS.field.test(line)) : -1;
  const options = readOptions(reader, head.slice(firstOption < 0 ? headEnd : firstOption), directive);
  if (typeof options === 'string') return options;

  const opening = firstOption < 0 ? head : head.slice(0, firstOption);
  const below = block.slice(headEnd);
  const argument = directive.words ? opening : opening.slice(0, 0);
  const content = (directive.words || !opening.length ? below : opening.concat(below)).trimmed();
  const [least, most] = directive.words ?? [0, 0];
  const given = words(textOf(argument)).length;
  if (given < least) return 'It needs an argument after the two colons.';
  if (given > most) return `It takes at most ${most} word after the two colons. Add a blank line before its content.`;
  if (content.length && !directive.content) return 'It takes no content. Remove the indented text below it.';
  return { argument, options, content };
}

/** The best reading of a block that does not split. */
function roughParts(whole: Block): Parts {
  return { argument: whole.slice(0, 1), options: new Map(), content: whole.slice(1).trimmed() };
}

function describe({ argument, options, content }: Parts): Pick<Outlined, keyof Parts | 'contentRange'> {
  return { argument: textOf(argument), options, content: content.lines.join('\n'), contentRange: content.range() };
}

function find(reader: Reader, name: string, offset: number): Directive {
  const { document } = reader;
  const [standard, ofSphinx] = [STANDARD_DIRECTIVES.get(name), SPHINX_DIRECTIVES.get(name)];
  const directive = document.sphinx ? (ofSphinx ?? standard) : (standard ?? ofSphinx);
  if (!directive) document.foreignNames.push({ kind: 'directive', name, offset });
  return directive ?? UNKNOWN;
}

/** Parses the directive at the reader, whose name and colons end at `width`. */
export function invokeDirective(
  reader: Reader,
  name: string,
  width: number,
  { inSubstitution = false } = {},
): Element[] {
  const { document } = reader;
  const place = reader.place();
  const directive = find(reader, name.toLowerCase(), place.offset);
  const start = reader.index;
  const whole = reader.takeAfterMarker(width);
  const parts = splitDirective(reader, whole, directive);
  const run = (call: Call): Element[] | Refusal => {
    if (directive.content === 'required' && !call.content.length) return missingContent(call);
    const result = directive.run?.(call) ?? [OTHER];
    const label = call.options.get('name');
    if (label && Array.isArray(result) && (directive !== UNKNOWN || document.sphinx)) {
      const at = { ...place, line: document.readLine };
      document.links.addInlineTarget({ name: normalizeName(label), place: at, origin: 'explicit', tag: name });
    }
    return result;
  };
  const forgetReferences = document.links.checkpoint();
  const invoke = (): Element[] | Refusal =>
    typeof parts === 'string'
      ? { message: `Error in "${name}" directive:`, hint: parts }
      : run({ ...parts, reader, name, place, inSubstitution });
  const result = document.builder
    ? document.builder.inDirective(
        {
          ...reader.block.range(start, reader.index),
          ...describe(typeof parts === 'string' ? roughParts(whole) : parts),
          name: name.toLowerCase(),
          isKnown: directive !== UNKNOWN,
        },
        invoke,
      )
    : invoke();
  if (Array.isArray(result)) {
    if (!inSubstitution && directive !== UNKNOWN && result.some(({ kind }) => kind !== 'invisible'))
      document.waitingClasses.length = 0;
    return result;
  }
  // What a directive refuses never enters the document, so its references need not resolve.
  forgetReferences();
  document.error(place, result.message, { hint: result.hint });
  return [PROBLEM];
}
