// The roles and directives that need no extension, from the manuals of docutils and Sphinx.
import { SPHINX_DIRECTIVES } from './directives/sphinx.js';
import { STANDARD_DIRECTIVES } from './directives/standard.js';
import { inDomains, words } from './words.js';

/** docutils reserves these names and rejects their use. */
export const RESERVED_ROLES = new Set(
  words(`index i named-reference anonymous-reference footnote-reference citation-reference substitution-reference
    target uri-reference uri url restructuredtext-unimplemented-role`),
);

const ROLES = new Set([
  ...words(`abbreviation ab acronym ac code emphasis literal math pep-reference pep rfc-reference rfc raw strong
    subscript sub superscript sup title-reference title t`),
  ...words(`any download eq abbr command cve cwe dfn file guilabel index kbd mailheader makevar manpage menuselection
    mimetype newsgroup program regexp samp math:numref`),
  ...inDomains({
    py: 'attr class const data deco exc func meth mod obj type',
    std: 'confval doc envvar keyword numref option ref term token',
    c: 'data enum enumerator expr func macro member struct texpr type union var',
    cpp: 'any class concept enum enumerator expr func member struct texpr type union var',
    js: 'attr class data func meth mod',
    rst: 'dir role',
  }),
]);

export function isStandardRole(name: string): boolean {
  // intersphinx, which ships with Sphinx, puts `external:` or `external+inventory:` before any role.
  return ROLES.has(name) || (name.startsWith('external') && ROLES.has(name.replace(/^external(\+[^:]+)?:/, '')));
}

export function standardNames(kind: 'role' | 'directive'): string[] {
  return kind === 'role' ? [...ROLES] : [...STANDARD_DIRECTIVES.keys(), ...SPHINX_DIRECTIVES.keys()];
}

export const SPHINX_SUBSTITUTIONS = new Set(['version', 'release', 'today', 'translation progress']);

const VERBATIM_DIRECTIVES = new Set(
  words(`code code-block sourcecode literalinclude raw math toctree autosummary index productionlist doctest testcode
    testoutput testsetup testcleanup graphviz graph digraph meta csv-table`),
);

/** Whether a directive's content is marked-up text. Undefined for one that needs an extension. */
export function holdsMarkup(directive: string): boolean | undefined {
  const isKnown = STANDARD_DIRECTIVES.has(directive) || SPHINX_DIRECTIVES.has(directive);
  return isKnown ? !VERBATIM_DIRECTIVES.has(directive) : undefined;
}
