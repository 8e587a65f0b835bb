// The roles that need no extension, from the manuals of docutils and Sphinx.
import { inDomains, words } from './words.js';

/** docutils reserves these names and rejects their use. */
export const RESERVED_ROLES = new Set(
  words(`index i named-reference anonymous-reference footnote-reference citation-reference substitution-reference
    target uri-reference uri url restructuredtext-unimplemented-role`),
);

export const ROLES: ReadonlySet<string> = new Set([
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
