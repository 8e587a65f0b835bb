// The directives of Sphinx and of the extensions that ship with it.
import { parseNested } from '../blocks/body.js';
import { parseInline } from '../inline/scanner.js';
import { type Container, OTHER, Reader } from '../reader.js';
import { inDomains, words } from '../words.js';
import type { Call, Directive } from './directive.js';

/** Takes anything and looks at none of it. So are code blocks read. */
const OPAQUE: Directive = {
  words: [0, Infinity],
  options: 'any',
  content: 'optional',
  // Only the docs build knows what it makes, so a substitution may hold it.
  run: ({ inSubstitution, reader }) => [inSubstitution && reader.document.sphinx ? { kind: 'inline' } : OTHER],
};

const holding = (container: Container): Directive => ({
  ...OPAQUE,
  run: ({ reader, content }) => {
    parseNested(reader, content, container);
    return [OTHER];
  },
});

/** Its content may be markup: that is read for an outline, and never checked. */
const outlined = (read: (call: Call) => void): Directive => ({
  ...OPAQUE,
  run: (call) => {
    if (call.reader.document.builder) read(call);
    return OPAQUE.run?.(call) ?? [];
  },
});

const readContent = ({ reader, content }: Call): void => void parseNested(reader, content, 'sections');

export const UNKNOWN = outlined(readContent);

/** Each line at the margin is a term, with a key for the index after ` : `. */
const GLOSSARY = outlined(({ reader: outer, content }) => {
  const reader = new Reader(outer.document, content, 'body', outer.depth);
  const { document } = reader;
  while (!reader.atEnd) {
    if (/^\S/.test(reader.line)) {
      const line = content.slice(reader.index, ++reader.index);
      const [term = ''] = line.at(0).startsWith('.. ')
        ? []
        : parseInline(document, line, { wantsText: true }).split(' : ');
      if (term) document.builder?.outline.terms.push(term.trim());
      else parseNested(reader, line);
    } else parseNested(reader, reader.takeIndented());
  }
});

/** The first word is the version; the rest of the argument is a paragraph. */
const VERSION_NOTE: Directive = {
  words: [1, Infinity],
  content: 'optional',
  run: ({ reader, argument, content }) => {
    const version = /^\s*\S+\s*/.exec(argument.at(0))?.[0] ?? '';
    parseInline(reader.document, argument.cut(0, version.length));
    parseNested(reader, content);
    return [OTHER];
  },
};

const ADMONITION: Directive = { ...holding('body'), words: undefined, content: 'required' };

const each = (names: string[], directive: Directive): [string, Directive][] => names.map((name) => [name, directive]);

export const SPHINX_DIRECTIVES: ReadonlyMap<string, Directive> = new Map([
  ...each(
    words(`versionadded versionchanged versionremoved deprecated version-added version-changed version-removed
      version-deprecated`),
    VERSION_NOTE,
  ),
  ['glossary', GLOSSARY],
  ...each(
    words(
      'automodule autoclass autoexception autofunction autodecorator autodata automethod autoattribute autoproperty',
    ),
    outlined(readContent),
  ),
  ...each(words('seealso todo'), ADMONITION),
  ...each(words('hlist acks'), holding('body')),
  ...each(words('only ifconfig'), holding('sections')),
  ...each(
    inDomains({
      py: 'attribute class classmethod data decorator decoratormethod exception function method module property staticmethod type',
      std: 'cmdoption confval describe envvar object option',
      c: 'enum enumerator function macro member struct type union var',
      cpp: 'class concept enum enum-class enum-struct enumerator function member struct type union var',
      js: 'attribute class data function method module',
      rst: 'directive directive:option role',
    }),
    holding('sections'),
  ),
  ...each(
    [
      ...words(`code-block sourcecode highlight literalinclude toctree index centered productionlist program
        tabularcolumns sectionauthor moduleauthor codeauthor default-domain cssclass currentmodule py:currentmodule
        autosummary doctest testcode testoutput testsetup testcleanup graphviz graph digraph inheritance-diagram todolist`),
      ...inDomains({
        c: 'alias namespace namespace-pop namespace-push',
        cpp: 'alias namespace namespace-pop namespace-push',
      }),
    ],
    { ...OPAQUE },
  ),
]);
