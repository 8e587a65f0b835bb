import { takeField } from '../blocks/lists.js';
import { markerWidth } from '../blocks/markers.js';
import { INVISIBLE, Reader } from '../reader.js';
import { words } from '../words.js';
import type { Directive } from './directive.js';

const HINT = 'Each line is a field such as ":description lang=en: text".';

export const META: Directive = {
  content: 'required',
  run: ({ reader: outer, content, place }) => {
    const { document } = outer;
    const reader = new Reader(outer, content, 'body', outer.depth);
    for (let width; (width = markerWidth('field', reader.line));) {
      const { name, body } = takeField(reader, width);
      const bare = words(name.at(0)).find((word, index) => index > 0 && !word.includes('='));
      if (!bare || !body.length) continue;
      const at = { line: document.readLine, offset: place.offset };
      document.error('directive', at, `Error parsing meta tag attribute "${bare}": missing "=".`, { hint: HINT });
    }
    return reader.atEnd ? [INVISIBLE] : { message: 'Invalid meta directive.', hint: HINT };
  },
};
