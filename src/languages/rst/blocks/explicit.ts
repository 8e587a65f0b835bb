import { invokeDirective } from '../directives/invoke.js';
import { SIMPLE_NAME, isAscii, patternFor } from '../inline/characters.js';
import { normalizeName } from '../links/names.js';
import { type Element, OTHER, PROBLEM, type Reader } from '../reader.js';
import { findMistypedDirective } from '../slips/directives.js';
import { requireCleanEnd } from './indentation.js';
import { markerWidth } from './markers.js';
import { parseSubstitutionDefinition } from './substitution-definitions.js';
import { parseAnonymousTarget, parseTarget } from './targets.js';

const NOTE = patternFor(`^\\[(\\*|#|#?${SIMPLE_NAME})\\](?: +|$)`);
const DIRECTIVE = patternFor(`^(${SIMPLE_NAME}) ?::(?: +|$)`);

/** A run of constructs that start with `..` or `__`. They need no blank lines between them. */
export function parseExplicitMarkup(reader: Reader): Element[] {
  const { document } = reader;
  const elements: Element[] = [];
  let start = reader.index;
  for (; ; reader.leads = false) {
    const [dots, underscores] = [markerWidth('explicit', reader.line), markerWidth('anonymousTarget', reader.line)];
    if (!dots && !underscores) break;
    start = reader.index;
    const isShown = document.builder && dots > 0 && DIRECTIVE(isAscii(reader.line)).test(reader.line.slice(dots));
    const parsed = dots ? parseConstruct(reader, dots) : [parseAnonymousTarget(reader, underscores)];
    if (!isShown) reader.noteVerbatim('hidden', start);
    for (const element of parsed) elements.push(element);
  }
  requireCleanEnd(reader, 'Explicit markup', start);
  return elements;
}

function parseConstruct(reader: Reader, width: number): Element[] {
  const text = reader.line.slice(width);
  const { offset } = reader.place();
  const malformed = (message: string, hint: string): Element[] => {
    // What is left of it is read as a comment, from the last line that was taken.
    reader.index--;
    reader.document.error('malformed-definition', { line: reader.place().line, offset }, message, { hint });
    reader.takeAfterMarker(0);
    return [OTHER, PROBLEM];
  };
  const note = NOTE(isAscii(text)).exec(text);
  if (note) return [parseNote(reader, width + note[0].length, note[1] ?? '')];
  if (/^_[^ ]/.test(text)) {
    return parseTarget(reader, width + 1) ?? malformed('malformed hyperlink target.', 'Write it as ".. _name: URL".');
  }
  if (/^\|[^ ]/.test(text)) {
    const hint = 'Write it as ".. |name| replace:: text".';
    return parseSubstitutionDefinition(reader, width + 1) ?? malformed('malformed substitution definition.', hint);
  }
  const directive = DIRECTIVE(isAscii(text)).exec(text);
  if (directive) return invokeDirective(reader, directive[1] ?? '', width + directive[0].length);
  return [parseComment(reader, width)];
}

/** A footnote or a citation. */
function parseNote(reader: Reader, width: number, label: string): Element {
  const { document } = reader;
  const place = reader.place();
  const body = reader.takeAfterMarker(width).withoutLeadingBlanks();
  const isFootnote = /^(\*$|#|[0-9]+$)/.test(label);
  document.links.addNote(normalizeName(label), place, isFootnote ? 'footnote' : 'citation');
  if (body.length) reader.parseNested(body);
  else {
    const message = `${isFootnote ? 'Footnote' : 'Citation'} content expected.`;
    document.error('footnote-content', { ...place, line: document.readLine }, message, {
      hint: 'Write its text after the label.',
    });
  }
  return OTHER;
}

function parseComment(reader: Reader, width: number): Element {
  if (reader.line.length <= width && !reader.peek()) {
    reader.moveTo(reader.index + 1);
    reader.endedCleanly = true;
    return { kind: 'empty-comment' };
  }
  findMistypedDirective(reader, width);
  reader.takeAfterMarker(width);
  return OTHER;
}
