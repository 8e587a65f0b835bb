// The directives of Sphinx and of the extensions that ship with it, after its manual.
import { parseInline } from '../inline/scanner.js';
import { type Container, type Element, OTHER, Reader } from '../reader.js';
import { inDomains, words } from '../words.js';
import type { Call, Directive } from './directive.js';
import { COMMON_OPTIONS, anything, count, either, flag, integer, required } from './values.js';

/** Only the docs build knows what it makes, so a substitution may hold it. */
const opaqueResult = ({ inSubstitution, reader }: Call): Element[] => [
  inSubstitution && reader.document.sphinx ? { kind: 'inline' } : OTHER,
];

/** Takes anything and looks at none of it. */
const OPAQUE: Directive = { words: [0, Infinity], options: 'any', content: 'optional', run: opaqueResult };
const PHRASE: Directive['words'] = [1, Infinity];

const withContent = (container: Container): Directive => ({
  ...OPAQUE,
  run: ({ reader, content }) => {
    reader.parseNested(content, container);
    return [OTHER];
  },
});

/** Its content may be markup: that is read for an outline, and never checked. */
const outlineOnly = (read: (call: Call) => void): Directive => ({
  ...OPAQUE,
  run: (call) => {
    if (call.reader.document.builder) read(call);
    return opaqueResult(call);
  },
});

function readContent({ reader, content }: Call): void {
  reader.parseNested(content, 'sections');
}

/** Each line at the margin is a term, with a key for the index after ` : `. */
function readGlossary({ reader: outer, content }: Call): void {
  const { document } = outer;
  const reader = new Reader(outer, content, 'body', outer.depth);
  while (!reader.atEnd) {
    const isFlush = /^\S/.test(reader.line);
    const block = isFlush ? content.slice(reader.index, ++reader.index) : reader.takeIndented();
    if (isFlush && !block.at(0).startsWith('.. ')) {
      const [term = ''] = parseInline(document, block, { wantsText: true }).split(' : ');
      document.builder?.outline.terms.push(term.trim());
    } else reader.parseNested(block);
  }
}

export const UNKNOWN = outlineOnly(readContent);

/** The first word is the version; the rest of the argument is a paragraph. */
const VERSION_NOTE: Directive = {
  words: PHRASE,
  content: 'optional',
  run: ({ reader, argument, content }) => {
    const version = /^\s*\S+\s*/.exec(argument.at(0))?.[0] ?? '';
    parseInline(reader.document, argument.cut(0, version.length));
    reader.parseNested(content);
    return [OTHER];
  },
};

const optionsOf = (names: string, check: typeof flag): Record<string, typeof flag> =>
  Object.fromEntries(words(names).map((name) => [name, check]));

const CODE_OPTIONS = {
  ...COMMON_OPTIONS,
  ...optionsOf('force linenos', flag),
  ...optionsOf('caption emphasize-lines', required),
  dedent: either(flag, count),
  'lineno-start': integer,
};

const CODE_BLOCK: Directive = {
  words: [0, 1],
  options: CODE_OPTIONS,
  content: 'optional',
  run: (call) => {
    const lines = call.options.get('emphasize-lines') ?? '';
    const { length } = call.content;
    const isBeyond = lines.match(/\d+/g)?.some((number) => Number(number) > length);
    if (!isBeyond || !call.reader.document.sphinx) return opaqueResult(call);
    const message = `line number spec is out of range(1-${length}): '${lines}'`;
    return { message, hint: 'In :emphasize-lines:, count the lines of the code from 1.' };
  },
};

const LITERAL_INCLUDE_OPTIONS = {
  ...CODE_OPTIONS,
  ...optionsOf('language encoding pyobject lines start-after end-before start-at end-at prepend append diff', required),
  caption: anything,
  'lineno-match': flag,
  'tab-width': integer,
};

const TOCTREE_OPTIONS = {
  ...COMMON_OPTIONS,
  ...optionsOf('glob hidden includehidden titlesonly reversed', flag),
  caption: required,
  maxdepth: integer,
  numbered: either(flag, integer),
};

const each = (names: string[], directive: Directive): [string, Directive][] => names.map((name) => [name, directive]);

export const SPHINX_DIRECTIVES: ReadonlyMap<string, Directive> = new Map([
  ...each(
    words(`versionadded versionchanged versionremoved deprecated version-added version-changed version-removed
      version-deprecated`),
    VERSION_NOTE,
  ),
  ...each(words('seealso todo'), {
    ...withContent('body'),
    words: undefined,
    options: { ...COMMON_OPTIONS, collapsible: anything },
    content: 'required',
  }),
  ...each(words('code-block sourcecode'), CODE_BLOCK),
  ['highlight', { words: [1, 1], options: { force: flag, linenothreshold: count } }],
  ['literalinclude', { words: PHRASE, options: LITERAL_INCLUDE_OPTIONS }],
  ['toctree', { options: TOCTREE_OPTIONS, content: 'optional' }],
  ['index', { words: PHRASE, options: { name: anything } }],
  ['math', { ...OPAQUE, options: { ...COMMON_OPTIONS, label: anything, ...optionsOf('nowrap no-wrap', flag) } }],
  ['glossary', { ...outlineOnly(readGlossary), words: undefined, options: { sorted: flag } }],
  ['hlist', { ...withContent('body'), words: undefined, options: { columns: integer } }],
  ['acks', withContent('body')],
  ...each(words('only ifconfig'), { ...withContent('sections'), words: PHRASE, options: undefined }),
  ...each(words('centered productionlist program tabularcolumns sectionauthor moduleauthor codeauthor'), {
    words: PHRASE,
  }),
  ...each(words('default-domain currentmodule py:currentmodule'), { words: [1, 1] }),
  ...each(
    inDomains({
      py: 'attribute class classmethod data decorator decoratormethod exception function method module property staticmethod type',
      std: 'cmdoption confval describe envvar object option',
      c: 'enum enumerator function macro member struct type union var',
      cpp: 'class concept enum enum-class enum-struct enumerator function member struct type union var',
      js: 'attribute class data function method module',
      rst: 'directive directive:option role',
    }),
    { ...withContent('sections'), words: PHRASE },
  ),
  ...each(
    words(
      'automodule autoclass autoexception autofunction autodecorator autodata automethod autoattribute autoproperty',
    ),
    { ...outlineOnly(readContent), words: PHRASE },
  ),
  ...each(
    [
      ...words(`cssclass autosummary doctest testcode testoutput testsetup testcleanup graphviz graph digraph
        inheritance-diagram todolist`),
      ...inDomains({
        c: 'alias namespace namespace-pop namespace-push',
        cpp: 'alias namespace namespace-pop namespace-push',
      }),
    ],
    OPAQUE,
  ),
]);

/** docutils alone has no say on what Sphinx's directives take. Only a version is always needed. */
export function withoutStrictChecks(directive: Directive): Directive {
  const takesText = directive.content === 'required';
  if (directive === VERSION_NOTE) return directive;
  return { ...directive, options: 'any', ...(!takesText && { words: OPAQUE.words, content: 'optional' }) };
}
