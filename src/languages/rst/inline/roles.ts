import type { Details } from '../reporter.js';
import { RESERVED_ROLES, isStandardRole } from '../role-names.js';
import type { Passage } from './passage.js';

const SPHINX_ONLY = 'Sphinx accepts this form; docutils alone does not.';

function integerOf(text: string): number {
  return /^\s*[-+]?\d+(_\d+)*\s*$/.test(text) ? Number(text.replaceAll('_', '')) : NaN;
}

/** Sphinx also takes `title <number>` and an anchor. */
function sphinxNumberOf(text: string): number {
  const target = text.endsWith('>') ? text.slice(text.lastIndexOf('<') + 1, -1) : text;
  return integerOf(target.replace(/^!/, '').split('#', 1)[0] ?? '');
}

/** Checks interpreted text, and gives what it shows, or undefined where it fails. */
export function checkRole(
  passage: Passage,
  from: number,
  written: string | undefined,
  text: string,
): string | undefined {
  const { document } = passage;
  const name = written?.toLowerCase() ?? document.defaultRole;
  const behaviour = document.roles.get(name) ?? name;
  const settle = (isValid: boolean, shown: string, message: string, details: Details): string | undefined => {
    if (isValid) return shown;
    document.error('role', passage.place(from), message, details);
    document.links.noteProblem();
    return undefined;
  };
  const numbered = (kind: string, isValid: boolean, demand: string): string | undefined => {
    const suitsSphinx = sphinxNumberOf(text) >= 0;
    const hint = suitsSphinx ? SPHINX_ONLY : `Write only the number, as in :${name}:\`8\`.`;
    const message = `${kind} number must be a number ${demand}; "${text}" is invalid.`;
    return settle(isValid || (document.sphinx && suitsSphinx), `${kind} ${text}`, message, { hint });
  };
  switch (behaviour) {
    case 'pep':
    case 'pep-reference':
      return numbered('PEP', integerOf(text) >= 0 && integerOf(text) <= 9999, 'from 0 to 9999');
    case 'rfc':
    case 'rfc-reference':
      return numbered('RFC', integerOf(text.split('#', 1)[0] ?? '') >= 1, 'greater than or equal to 1');
    case 'raw':
      return settle(false, text, `No format (Writer name) is associated with this role: "${name}".`, {
        hint: 'Define a role of your own with ".. role:: html(raw)" and a :format: option, and use that.',
      });
  }
  if (RESERVED_ROLES.has(behaviour)) {
    const inSphinx = isStandardRole(behaviour);
    return settle(inSphinx && document.sphinx, text, `Interpreted text role "${name}" not implemented.`, {
      hint: inSphinx ? SPHINX_ONLY : 'Use another role. A link is written `text <URL>`__.',
      unresolved: { kind: 'role', name },
    });
  }
  if (written && !document.roles.has(name) && !isStandardRole(name)) {
    document.foreignNames.push({ kind: 'role', name, offset: passage.offsetAt(from) });
  }
  return text;
}
