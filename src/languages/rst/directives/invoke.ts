import type { Directive as Outlined } from '../../../text/outline.js';
import type { Block } from '../block.js';
import { normalizeName } from '../links/names.js';
import { type Element, OTHER, PROBLEM, type Reader } from '../reader.js';
import { type Call, type Directive, type DirectiveError, missingContent, textOf } from './directive.js';
import { SPHINX_DIRECTIVES, UNKNOWN, withoutStrictChecks } from './sphinx.js';
import { type Parts, splitDirective } from './split.js';
import { STANDARD_DIRECTIVES } from './standard.js';

/** The best reading of a block that does not split. */
function guessParts(whole: Block): Parts {
  return { argument: whole.slice(0, 1), options: new Map(), content: whole.slice(1).trimmed() };
}

function describe({ argument, options, content }: Parts): Pick<Outlined, keyof Parts | 'contentRange'> {
  return { argument: textOf(argument), options, content: content.lines.join('\n'), contentRange: content.range() };
}

function find(reader: Reader, name: string, offset: number): Directive {
  const { document } = reader;
  const [standard, ofSphinx] = [STANDARD_DIRECTIVES.get(name), SPHINX_DIRECTIVES.get(name)];
  const directive = document.sphinx
    ? (ofSphinx ?? standard)
    : (standard ?? (ofSphinx && withoutStrictChecks(ofSphinx)));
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
  const parts = splitDirective(reader, name, whole, directive);
  const run = (call: Call): Element[] | DirectiveError => {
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
  const invoke = (): Element[] | DirectiveError =>
    'message' in parts ? parts : run({ ...parts, reader, name, place, inSubstitution });
  const result = document.builder
    ? document.builder.inDirective(
        {
          ...reader.block.range(start, reader.index),
          ...describe('message' in parts ? guessParts(whole) : parts),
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
  document.error(result.code ?? 'directive', place, result.message, { hint: result.hint, fix: result.fix });
  return [PROBLEM];
}
