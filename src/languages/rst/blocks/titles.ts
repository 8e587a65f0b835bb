import { parseInline } from '../inline/scanner.js';
import { normalizeName } from '../links/names.js';
import { type Element, PROBLEM, type Reader } from '../reader.js';
import type { Details } from '../reporter.js';
import { FENCE_HINT } from '../slips/markdown.js';
import { columnWidth } from '../width.js';
import { MARKERS } from './markers.js';
import type { Sections } from './sections.js';

/** A shorter line of punctuation that does not fit its title is ordinary text. */
const SHORTEST_RULE = 4;
const NESTED_HINT =
  'A title or divider cannot stand inside a list item or an indented block. Use **bold text** instead, or remove the line of punctuation.';

function resizeAdornment(reader: Reader, index: number, width: number): Details {
  const line = reader.block.at(index);
  const start = reader.block.offsetOf(index);
  return {
    hint: `The line of ${line.charAt(0)} must be at least as long as the title: ${width} characters.`,
    fix: [{ start, end: start + line.length, text: line.charAt(0).repeat(width) }],
  };
}

/** A title where none may stand, as a paragraph in bold. */
function titleAsBold({ block, index, line }: Reader): Details['fix'] {
  if (/[*`|_\\]/.test(line) || !/^[-=~^]/.test(block.at(index + 1)) || /[.:]$/.test(line)) return undefined;
  const text = `**${line}**${block.at(index + 2) ? '\n' : ''}`;
  return [{ ...block.range(index, index + 2), text }];
}

function startSection(reader: Reader, index: number, style: string, sections: Sections | undefined): Element {
  const { document, block } = reader;
  const place = reader.place(index);
  reader.moveTo(index + 2);
  const first = style.length > 1 ? index - 1 : index;
  const level = sections?.levelOf(style) ?? 1;
  const fits = sections?.enter(style, reader.place(first)) ?? true;
  if (!fits && !document.builder) return PROBLEM;
  const lines = { line: place.line, referenceLine: place.line + 1, wantsText: true };
  const text = parseInline(document, block.slice(index, index + 1).dedent(), lines);
  const textRange = block.range(index, index + 1);
  document.builder?.addTitle({ ...block.range(first, index + 2), text, textRange, style, level });
  document.links.names.define({ name: normalizeName(text), place, origin: 'title', tag: 'section' });
  return { kind: 'title' };
}

/** A line of text with a line of punctuation below it. */
export function parseUnderlinedTitle(reader: Reader, sections: Sections | undefined): Element | undefined {
  const { document, index } = reader;
  const underline = reader.peek();
  const width = columnWidth(reader.line);
  if (width > underline.length) {
    if (underline.length < SHORTEST_RULE) return undefined;
    document.error(
      'title-rule',
      reader.place(index + 1),
      'Title underline too short.',
      resizeAdornment(reader, index + 1, width),
    );
  }
  if (reader.allowsTitles) return startSection(reader, index, underline.charAt(0), sections);
  const hint = underline.startsWith('```') ? FENCE_HINT : NESTED_HINT;
  document.error('title-misplaced', reader.place(index + 1), 'Unexpected section title.', {
    hint,
    fix: titleAsBold(reader),
  });
  reader.moveTo(index + 2);
  return PROBLEM;
}

/** A line of punctuation with no text above it: a transition, or a title's overline. */
export function parseAdornment(reader: Reader, sections: Sections | undefined): Element | undefined {
  const { document, index, line: overline } = reader;
  const isShort = overline.length < SHORTEST_RULE;
  const fail = (lines: number, message: string, hint: string): Element | undefined => {
    if (isShort) return undefined;
    document.error(reader.allowsTitles ? 'title-rule' : 'title-misplaced', reader.place(), message, {
      hint: overline.startsWith('`') ? FENCE_HINT : hint,
    });
    reader.moveTo(index + lines);
    return PROBLEM;
  };
  if (!reader.allowsTitles) return fail(1, 'Unexpected section title or transition.', NESTED_HINT);
  const [title, underline] = [reader.peek(), reader.peek(2)];
  if (!title) {
    if (isShort) return undefined;
    reader.moveTo(index + 2);
    return { kind: 'transition' };
  }
  const hint = 'A title’s overline and underline must be the same. A divider needs a blank line below it.';
  if (MARKERS.adornment.test(title)) return fail(2, 'Invalid section title or transition marker.', hint);
  if (index + 2 >= reader.block.length) return fail(2, 'Incomplete section title.', hint);
  if (!MARKERS.adornment.test(underline))
    return fail(3, 'Missing matching underline for section title overline.', hint);
  if (underline !== overline) return fail(3, 'Title overline & underline mismatch.', hint);
  const width = columnWidth(title);
  if (width > overline.length) {
    if (isShort) return undefined;
    const { hint: redraw, fix: above = [] } = resizeAdornment(reader, index, width);
    const fix = [...above, ...(resizeAdornment(reader, index + 2, width).fix ?? [])];
    document.error('title-rule', reader.place(), 'Title overline too short.', { hint: redraw, fix });
  }
  return startSection(reader, index + 1, overline.charAt(0).repeat(2), sections);
}
