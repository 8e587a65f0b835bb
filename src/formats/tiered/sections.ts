import { columnWidth } from '../../languages/rst/index.js';
import type { Problem } from '../../text/decode.js';
import { characterCount } from '../../text/python.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { readOpeningFields } from '../shared/fields.js';
import type { Section } from '../shared/sections.js';

export const STANDARD_TITLES = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed'];

export interface Content {
  sections: Section[];
  problems: Problem[];
  seams: Problem[];
}

const SHAPE =
  'Write a title such as "Fixed", a line of ^ at least as long, a blank line, and a bullet that starts with "* ".';

export function heading(title: Traced, character: string): Traced {
  return Traced.join([
    title,
    '\n',
    character.repeat(Math.max(characterCount(title.text), columnWidth(title.text))),
    '\n\n',
  ]);
}

export function parseSections(source: Source): Content {
  const lines = source.text.split('\n');
  const content: Content = { sections: [], problems: [], seams: [] };
  const at = (index: number, message: string, hint: string): Problem => ({
    file: source.path,
    line: index + 1,
    message,
    hint,
  });
  const isBlank = (index: number): boolean => !lines[index]?.trim();
  const span = (from: number, to: number): Traced =>
    Traced.of(source, source.lineStart(from + 1), source.lineStart(to) + (lines[to - 1]?.length ?? 0));

  const titles: number[] = [];
  for (
    let index = source.locate(readOpeningFields(source).bodyStart).line - 1, isFirst = true;
    index < lines.length;
    index++
  ) {
    if (isBlank(index)) continue;
    const [title, underline] = [lines[index]?.trim() ?? '', lines[index + 1]?.trimEnd() ?? ''];
    const fits = underline.length >= characterCount(title);
    if (/^\^+$/.test(underline) && (fits || isFirst || isBlank(index - 1))) {
      if (!fits)
        content.problems.push(
          at(
            index + 1,
            `The line under "${title}" is shorter than the title.`,
            `Make it at least ${characterCount(title)} ^ long.`,
          ),
        );
      titles.push(index++);
    } else if (isFirst) {
      const hint = /^([-=~*#])\1{2,}$/.test(underline)
        ? `Underline the title with ^, not ${underline.charAt(0)}.`
        : SHAPE;
      content.problems.push(at(index, 'This text stands under no section title, so compiling would drop it.', hint));
    }
    isFirst = false;
  }
  if (!titles.length && !content.problems.length) content.problems.push(at(0, 'The fragment is empty.', SHAPE));

  titles.forEach((index, count) => {
    const title = span(index, index + 1).trim();
    const start = index + 2 + Number(isBlank(index + 2));
    let end = titles[count + 1] ?? lines.length;
    while (end > start && isBlank(end - 1)) end--;
    const body = end > start ? span(start, end) : Traced.plain('');
    if (body.length) content.sections.push({ title, body });
    if (!/^[ \t]*\*(?:[ \t]+|[ \t]*\n[ \t]+)\S/m.test(body.text)) {
      const hint = /^[-+*•]/m.test(body.text)
        ? 'Start each bullet with "* ": an asterisk and a plain space, not a no-break one.'
        : 'Add one that starts with "* ", or remove the section.';
      content.problems.push(at(index, `The section "${title.text}" has no * bullet.`, hint));
      return;
    }
    const isProse = (each: number): boolean => each >= start && /^(?!\*(\s|$))\S/.test(lines[each] ?? '');
    let last = end - 1;
    while (last > start && !/^\S/.test(lines[last] ?? '')) last--;
    if (!isProse(last)) return;
    while (isProse(last - 1)) last--;
    content.seams.push(
      at(
        last,
        `The section "${title.text}" ends in flush-left text. The next fragment’s bullet is joined to it with no blank line, and is swallowed or breaks.`,
        'Indent this text by two spaces, so that it belongs to the bullet above, or make it a bullet.',
      ),
    );
  });
  return content;
}
