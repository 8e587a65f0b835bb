import { SIMPLE_NAME, isAscii, patternFor } from '../inline/characters.js';
import { type Directive, textOf } from './directive.js';
import { splitDirective } from './split.js';
import { anything, classNames } from './values.js';

const DEFINITION = patternFor(`^(${SIMPLE_NAME})\\s*(?:\\(\\s*(${SIMPLE_NAME})\\s*\\))?$`);
const HINT = 'Write it as ".. role:: name" or ".. role:: name(base)".';

export const ROLE: Directive = {
  content: 'optional',
  run: ({ reader, name, content, place }) => {
    const { roles } = reader.document;
    if (!content.length || content.firstLine > place.line) {
      return { message: `"${name}" directive requires arguments on the first line.`, hint: HINT };
    }
    const [, role, written = ''] = DEFINITION(isAscii(content.at(0))).exec(content.at(0)) ?? [];
    if (!role)
      return { message: `"${name}" directive arguments not valid role names: "${content.at(0)}".`, hint: HINT };
    const base = roles.get(written.toLowerCase()) ?? written.toLowerCase();
    const options = {
      class: classNames,
      ...(base === 'raw' && { format: anything }),
      ...(base === 'code' && { language: anything }),
    };
    const parts = splitDirective(reader, name, content.slice(1), { options });
    if ('message' in parts) return parts;
    if (!parts.options.has('class') && !classNames(role)) {
      return { message: `Invalid argument for "${name}" directive:`, hint: 'A role’s name needs a letter.' };
    }
    // With a format, a raw role takes any text.
    roles.set(role.toLowerCase(), parts.options.has('format') ? '' : base);
    return [];
  },
};

export const DEFAULT_ROLE: Directive = {
  words: [0, 1],
  run: ({ reader, argument }) => {
    reader.document.defaultRole = textOf(argument).toLowerCase();
    return [];
  },
};
