import type { Block } from '../block.js';
import { takeField } from '../blocks/lists.js';
import { markerWidth } from '../blocks/markers.js';
import { Reader } from '../reader.js';
import type { Directive } from './directive.js';

/** The options of a directive, or what is wrong with them. */
export function readOptions(outer: Reader, block: Block, directive: Directive): Map<string, string> | string {
  const reader = new Reader(outer.document, block, 'body', outer.depth);
  const { options: known = {}, sphinxOptions = [] } = directive;
  const options = new Map<string, string>();
  while (!reader.atEnd) {
    const width = markerWidth('field', reader.line);
    if (!width) return 'Only ":option: value" lines may follow its first option. Add a blank line before its content.';
    const field = takeField(reader, width);
    const name = field.name.at(0).toLowerCase();
    const value = field.body.lines.join('\n');
    if (/\s/.test(name)) return `An option’s name is one word, unlike "${name}".`;
    if (options.has(name)) return `The option "${name}" is given twice.`;
    options.set(name, value);
    if (known === 'any' || (outer.document.sphinx && sphinxOptions.includes(name))) continue;
    const check = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!check) return `It has no option "${name}". It takes: ${Object.keys(known).join(', ')}.`;
    if (!check(value)) return `"${value}" is not a valid value for the option "${name}".`;
  }
  return options;
}
