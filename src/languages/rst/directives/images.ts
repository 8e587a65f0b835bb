import { readDestination } from '../blocks/targets.js';
import { markEscapes } from '../inline/characters.js';
import { type Element, OTHER } from '../reader.js';
import { words } from '../words.js';
import type { Call, Directive, DirectiveError } from './directive.js';
import {
  COMMON_OPTIONS,
  anything,
  classNames,
  either,
  length,
  lengthOrPercentage,
  oneOf,
  percentage,
  required,
} from './values.js';

const HORIZONTAL = 'left center right';
const VERTICAL = 'top middle bottom';
const OPTIONS = {
  ...COMMON_OPTIONS,
  alt: anything,
  height: length,
  width: lengthOrPercentage,
  scale: percentage,
  align: oneOf(`${VERTICAL} ${HORIZONTAL}`),
  target: required,
  loading: oneOf('embed link lazy'),
};

function runImage({ reader, name, options, place, inSubstitution }: Call): Element[] | DirectiveError {
  const align = options.get('align')?.toLowerCase();
  const allowed = words(inSubstitution ? VERTICAL : HORIZONTAL);
  if (align && !allowed.includes(align)) {
    const where = inSubstitution ? ' within a substitution definition' : '';
    return {
      message:
        `Error in "${name}" directive: "${align}" is not a valid value for the "align" option${where}.  ` +
        `Valid values for "align" are: "${allowed.join('", "')}".`,
      hint: 'An image in a line of text aligns vertically, and any other horizontally.',
    };
  }
  const written = options.get('target') ?? '';
  const { alias } = readDestination(markEscapes(written));
  if (alias !== undefined) reader.document.links.addReference({ name: alias, place, written });
  return [{ kind: 'inline' }];
}

function runFigure(call: Call): Element[] | DirectiveError {
  const image = runImage(call);
  if (!Array.isArray(image)) return image;
  const caption = call.reader.parseNested(call.content).find(({ kind }) => kind !== 'invisible');
  if (!caption || caption.kind === 'paragraph' || caption.kind === 'empty-comment') return [OTHER];
  return {
    message: 'Figure caption must be a paragraph or empty comment.',
    hint: 'Start its content with a paragraph, or with a line of two dots for no caption.',
  };
}

export const IMAGE: Directive = { words: [1, Infinity], options: OPTIONS, run: runImage };

export const FIGURE: Directive = {
  words: [1, Infinity],
  options: {
    ...OPTIONS,
    align: oneOf(HORIZONTAL),
    figwidth: either(oneOf('image'), lengthOrPercentage),
    figclass: classNames,
    figname: anything,
  },
  content: 'optional',
  run: runFigure,
};
