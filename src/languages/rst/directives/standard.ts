// The directives of docutils, after its manual.
import { parseQuoted } from '../blocks/quotes.js';
import { parseInline } from '../inline/scanner.js';
import { normalizeName } from '../links/names.js';
import { type Container, type Element, INVISIBLE, OTHER } from '../reader.js';
import { words } from '../words.js';
import { type Call, type Directive, type DirectiveError, missingContent, textOf } from './directive.js';
import { FIGURE, IMAGE } from './images.js';
import { META } from './meta.js';
import { COMMON_OPTIONS, anything, classNames, count, either, flag, integer, oneOf, required } from './values.js';
import { DEFAULT_ROLE, ROLE } from './roles.js';
import { DATE, REPLACE, UNICODE } from './substitutions.js';
import { CSV_TABLE, LIST_TABLE, TABLE } from './tables.js';

function parseTitleAndContent({ reader, argument, content, place }: Call, container: Container = 'body'): Element[] {
  parseInline(reader.document, argument, { line: place.line });
  reader.parseNested(content, container);
  return [OTHER];
}

function misplacedError({ reader, name }: Call): DirectiveError | undefined {
  if (reader.container !== 'body' && reader.container !== 'quote') return undefined;
  return {
    message: `The "${name}" directive may not be used within topics or body elements.`,
    hint: 'Move it out of the list or indented block, or use ".. admonition:: Title" instead.',
  };
}

function invalidClasses({ argument, name }: Call): DirectiveError | undefined {
  const classes = textOf(argument);
  if (!classes || classNames(classes)) return undefined;
  const message = `Invalid class attribute value for "${name}" directive: "${classes}".`;
  return { message, hint: 'A class name needs a letter.' };
}

function runSidebar(call: Call): Element[] | DirectiveError {
  const { reader, name, options, argument, content } = call;
  if (reader.container === 'sidebar') {
    return { message: `The "${name}" directive may not be used within a sidebar element.`, hint: 'Move it out.' };
  }
  if (options.has('subtitle') && !argument.length) {
    return {
      message: 'The "subtitle" option may not be used without a title.',
      hint: 'Add a title after the two colons.',
    };
  }
  return misplacedError(call) ?? (content.length ? parseTitleAndContent(call, 'sidebar') : missingContent(call));
}

function runContents(call: Call): Element[] | DirectiveError {
  const { reader, argument, options, place } = call;
  const { names } = reader.document.links;
  const refusal = misplacedError(call);
  if (refusal) return refusal;
  const title = parseInline(reader.document, argument, { line: place.line, wantsText: true });
  const name = normalizeName(title || (options.has('local') ? '' : 'Contents'));
  if (name && !names.get(name)) names.define({ name, place, origin: 'title', tag: 'topic' });
  return [OTHER];
}

const TITLE: Directive['words'] = [1, Infinity];
const BODY: Directive = { options: COMMON_OPTIONS, content: 'required', run: parseTitleAndContent };
const ADMONITION: Directive = { ...BODY, sphinxOptions: ['collapsible'] };
const QUOTE: Directive = {
  content: 'required',
  run: ({ reader, content }) => {
    parseQuoted(reader, content);
    return [OTHER];
  },
};
const CLASS: Directive = {
  words: TITLE,
  content: 'optional',
  run: (call) => {
    const refusal = invalidClasses(call);
    if (refusal ?? call.content.length) return refusal ?? call.reader.parseNested(call.content);
    const { document } = call.reader;
    document.waitingClasses.push({ name: call.name, place: { ...call.place, line: document.readLine } });
    return [INVISIBLE];
  },
};
const DECORATION: Directive = {
  content: 'required',
  run: ({ reader, content }) => reader.parseNested(content).map(() => INVISIBLE),
};
const SECTION_NUMBERS: Directive = {
  options: { depth: integer, start: integer, prefix: required, suffix: required },
  run: () => [INVISIBLE],
};

export const STANDARD_DIRECTIVES: ReadonlyMap<string, Directive> = new Map(
  Object.entries<Directive>({
    ...Object.fromEntries(
      words('attention caution danger error hint important note tip warning').map((name) => [name, ADMONITION]),
    ),
    admonition: { ...ADMONITION, words: TITLE },
    compound: BODY,
    container: {
      words: [0, Infinity],
      options: { name: anything },
      content: 'required',
      run: (call) => invalidClasses(call) ?? parseTitleAndContent({ ...call, argument: call.argument.slice(0, 0) }),
    },
    topic: {
      words: TITLE,
      options: COMMON_OPTIONS,
      content: 'optional',
      run: (call) => misplacedError(call) ?? (call.content.length ? parseTitleAndContent(call) : missingContent(call)),
    },
    sidebar: {
      words: [0, Infinity],
      options: { ...COMMON_OPTIONS, subtitle: required },
      content: 'optional',
      run: runSidebar,
    },
    rubric: { words: TITLE, options: COMMON_OPTIONS, sphinxOptions: ['heading-level'], run: parseTitleAndContent },
    epigraph: QUOTE,
    highlights: QUOTE,
    'pull-quote': QUOTE,
    'line-block': {
      ...BODY,
      run: ({ reader, content }) => {
        content.lines.forEach((_line, index) => parseInline(reader.document, content.slice(index, index + 1).dedent()));
        return [OTHER];
      },
    },
    'parsed-literal': {
      ...BODY,
      run: ({ reader, content, place }) => {
        parseInline(reader.document, content, { line: place.line, referenceLine: content.firstLine });
        return [OTHER];
      },
    },
    code: {
      words: [0, 1],
      options: { ...COMMON_OPTIONS, 'number-lines': either(flag, integer) },
      sphinxOptions: ['force'],
      content: 'required',
    },
    math: { options: COMMON_OPTIONS, content: 'required' },
    image: IMAGE,
    figure: FIGURE,
    table: TABLE,
    'csv-table': CSV_TABLE,
    'list-table': LIST_TABLE,
    contents: {
      words: [0, Infinity],
      options: { depth: count, local: flag, backlinks: oneOf('top entry none'), class: classNames },
      run: runContents,
    },
    sectnum: SECTION_NUMBERS,
    'section-numbering': SECTION_NUMBERS,
    header: DECORATION,
    footer: DECORATION,
    'target-notes': { options: { class: classNames } },
    meta: META,
    replace: REPLACE,
    unicode: UNICODE,
    date: DATE,
    include: {
      words: TITLE,
      options: 'any',
      run: ({ reader, argument }) => {
        reader.document.includes.push(argument.lines.map((line) => line.trim()).join(''));
        return [OTHER];
      },
    },
    raw: {
      words: TITLE,
      options: { file: required, url: required, encoding: required, class: classNames },
      content: 'optional',
      run: (call) =>
        call.content.length || call.options.has('file') || call.options.has('url')
          ? [{ kind: 'inline' }]
          : missingContent(call),
    },
    class: CLASS,
    'rst-class': CLASS,
    role: ROLE,
    'default-role': DEFAULT_ROLE,
    title: { words: TITLE, run: () => [] },
  }),
);
