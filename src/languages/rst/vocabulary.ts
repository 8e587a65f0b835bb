// The roles and directives that need no extension, from the manuals of docutils and Sphinx.
import { SPHINX_DIRECTIVES } from './directives/sphinx.js';
import { STANDARD_DIRECTIVES } from './directives/standard.js';
import { ROLES } from './role-names.js';
import { words } from './words.js';

export function standardNames(kind: 'role' | 'directive'): string[] {
  return kind === 'role' ? [...ROLES] : [...STANDARD_DIRECTIVES.keys(), ...SPHINX_DIRECTIVES.keys()];
}

const VERBATIM_DIRECTIVES = new Set(
  words(`code code-block sourcecode literalinclude raw math toctree autosummary index productionlist doctest testcode
    testoutput testsetup testcleanup graphviz graph digraph meta csv-table`),
);

/** Whether a directive's content is marked-up text. Undefined for one that needs an extension. */
export function holdsMarkup(directive: string): boolean | undefined {
  const isKnown = STANDARD_DIRECTIVES.has(directive) || SPHINX_DIRECTIVES.has(directive);
  return isKnown ? !VERBATIM_DIRECTIVES.has(directive) : undefined;
}
