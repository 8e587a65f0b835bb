import { LIMITS } from '../../../common/limits.js';
import type { Block } from '../block.js';
import type { Document } from '../document.js';
import { type Container, type Element, PROBLEM, Reader } from '../reader.js';
import { parseGridTable } from '../tables/grid.js';
import { parseSimpleTable } from '../tables/simple.js';
import { parseExplicitMarkup } from './explicit.js';
import { parseBulletList, parseEnumeratedList, parseFieldList, parseOptionList } from './lists.js';
import { type Construct, constructOf } from './markers.js';
import { Sections } from './sections.js';
import { parseText } from './paragraphs.js';
import { parseBlockQuote, parseDoctest, parseLineBlock } from './quotes.js';
import { parseAdornment } from './titles.js';

/** These tell the labels before them what they prove to be. */
const MAY_TAKE_LABEL: ReadonlySet<Construct> = new Set(['explicit', 'text', 'adornment', 'enumerator', 'option']);

/** Each gives undefined, having taken nothing, where the line proves to be ordinary text. */
function parseConstruct(construct: Construct, reader: Reader, sections?: Sections): Element | Element[] | undefined {
  switch (construct) {
    case 'text':
      return undefined;
    case 'bullet':
      return parseBulletList(reader);
    case 'indented':
      return parseBlockQuote(reader);
    case 'enumerator':
      return parseEnumeratedList(reader);
    case 'field':
      return parseFieldList(reader);
    case 'option':
      return parseOptionList(reader);
    case 'doctest':
      return parseDoctest(reader);
    case 'lineBlock':
      return parseLineBlock(reader);
    case 'gridTable':
      return parseGridTable(reader);
    case 'simpleTable':
      return parseSimpleTable(reader);
    case 'explicit':
    case 'anonymousTarget':
      return parseExplicitMarkup(reader);
    case 'adornment':
      return parseAdornment(reader, sections);
  }
}

function parseElements(reader: Reader, found: (element: Element, start: number) => void, sections?: Sections): void {
  while ((reader.index = reader.block.nextText(reader.index)) < reader.block.length) {
    const start = reader.index;
    reader.leads = reader.container === 'document';
    const construct = constructOf(reader.line);
    if (construct !== 'explicit' && construct !== 'anonymousTarget') reader.document.waitingClasses.length = 0;
    if (!MAY_TAKE_LABEL.has(construct)) reader.document.builder?.settleLabels({ precedesTerm: construct === 'field' });
    const parsed = parseConstruct(construct, reader, sections) ?? parseText(reader, sections);
    if (Array.isArray(parsed)) for (const element of parsed) found(element, start);
    else found(parsed, start);
  }
}

function parseNested(outer: Reader, block: Block, container: Container): Element[] {
  const reader = new Reader(outer, block, container, outer.depth + 1);
  reader.isOutermost = container === 'quote' && outer.isOutermost && !outer.document.builder?.parent;
  if (reader.depth > LIMITS.nesting) {
    const message = `The text is nested deeper than the limit of ${LIMITS.nesting} levels.`;
    reader.document.error('nesting', reader.place(), message, { hint: 'Flatten the lists or indented blocks here.' });
    return [PROBLEM];
  }
  const elements: Element[] = [];
  parseElements(reader, (element) => elements.push(element));
  return elements;
}

export function parseDocument(document: Document): void {
  const reader = new Reader({ document, parseBlock: parseNested }, document.root, 'document', 0);
  const sections = new Sections(document);
  const note = (element: Element, start: number): void => {
    sections.note(element, reader.place(start));
  };
  parseElements(reader, note, sections);
  sections.finish();
  // In Sphinx the name describes a Python class, which needs nothing after it.
  for (const { name, place } of document.sphinx ? [] : document.waitingClasses) {
    const hint = 'It styles the element after it, and there is none. Remove it, or give it content.';
    document.error('directive', place, `No suitable element following "${name}" directive`, { hint });
  }
}
