import type { Build } from './build.js';
import { nameKey } from './name-key.js';
import type { Context } from './pages/context.js';
import { MYST_LINK, OTHER_ROLES, PYTHON_ROLES, STANDARD_ROLES } from './reference-uses.js';

/** The full name of a role that we resolve, and undefined for any other. `typed` is undefined for the default role. */
export function referenceRole(build: Build, typed: string | undefined, context: Context): string | undefined {
  const { conf, registry } = build;
  if (typed === MYST_LINK) return conf.flag('myst_all_links_external') === false ? MYST_LINK : undefined;
  const name = (typed ?? context.defaultRole ?? conf.likelyText('default_role') ?? '').toLowerCase();
  const plain = name.replace(/^(py|std):/, '');
  if (registry.objectTypes.has(plain)) return `std:${plain}`;
  // The project has given the name a meaning of its own.
  if (registry.names.has(nameKey('role', name))) return undefined;
  if (OTHER_ROLES.includes(name)) return name;
  const primary = conf.likelyValue('primary_domain');
  const isPythonDefault = (context.defaultDomain ?? (primary === undefined ? 'py' : primary)) === 'py';
  if (PYTHON_ROLES.includes(plain) && (name === `py:${plain}` || (name === plain && isPythonDefault)))
    return `py:${plain}`;
  return STANDARD_ROLES.includes(plain) && !name.startsWith('py:') ? `std:${plain}` : undefined;
}
