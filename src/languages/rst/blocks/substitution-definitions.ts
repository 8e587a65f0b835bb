import { invokeDirective } from '../directives/invoke.js';
import { SIMPLE_NAME, isAscii, markEscapes, patternFor } from '../inline/characters.js';
import type { Substitution } from '../links/links.js';
import { type Element, INVISIBLE, PROBLEM, Reader } from '../reader.js';

const NAME_END = /(?<=[^\s\0])\|(?: +|$)/m;
const DIRECTIVE = patternFor(`^(${SIMPLE_NAME})::(?: +|$)`);
const HINT = 'Write it as ".. |name| replace:: text", with one paragraph of text.';

/** `.. |name| directive::`. Gives undefined where the name has no end. */
export function parseSubstitutionDefinition(reader: Reader, width: number): Element[] | undefined {
  const { document } = reader;
  const place = reader.place();
  const block = reader.takeAfterMarker(width).trimmed();
  const text = markEscapes(block.lines.join('\n'));
  const end = NAME_END.exec(text);
  if (!end) return undefined;
  const nameLines = text.slice(0, end.index).split('\n');
  const name = nameLines.join(' ').replace(/\s+/g, ' ');
  const fail = (message: string): Element[] => {
    document.error('malformed-definition', place, message, { hint: HINT });
    return [PROBLEM];
  };

  const row = nameLines.length - 1;
  const rest = block.slice(row).cut(0, (nameLines[row]?.length ?? 0) + end[0].length);
  const body = rest.at(0) ? rest : rest.slice(1);
  if (!body.length) return fail(`Substitution definition "${name}" missing contents.`);
  body.lines[0] = body.at(0).trimStart();
  // The lines below belong to the directive, however little they are indented.
  for (let index = 1; index < body.length; index++) body.lines[index] &&= ` ${body.at(index)}`;

  const substitution: Substitution = { name, place, references: [], uses: [] };
  const inner = new Reader(reader, body.withoutLeadingBlanks(), 'body', reader.depth + 1);
  const directive = DIRECTIVE(isAscii(inner.line)).exec(inner.line);
  const elements = document.links.within(substitution, () =>
    directive ? invokeDirective(inner, directive[1] ?? '', directive[0].length, { inSubstitution: true }) : [],
  );
  if (!elements.some(({ kind }) => kind === 'inline'))
    return fail(`Substitution definition "${name}" empty or invalid.`);
  if (substitution.refusal) return fail(substitution.refusal);
  document.links.addSubstitution(substitution);
  return [INVISIBLE];
}
