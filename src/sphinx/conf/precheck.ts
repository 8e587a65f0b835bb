// Rules out references by the text of conf.py alone. It spares most checks the Python parser and every further file.
import type { Source } from '../../text/source.js';
import { MYST_LINK, OTHER_ROLES, PYTHON_ROLES, STANDARD_ROLES } from '../reference-uses.js';

const TAKES_SETTINGS_FROM_ELSEWHERE = /import +\*|\bexec\(/;
const SETS_DEFAULT_ROLE = /^[^#\n]{0,200}default.role/m;
const SETS_PLAIN_DEFAULT_ROLE = /^default_role *= *(None|["'](literal|code|samp|math|emphasis)["'])/m;
const COMMON_LINK_ROLES = ['issue', 'pr', 'user', 'commit', 'pypi', 'pep', 'rfc', 'cve', 'file', 'code', 'math'];

const maySetDefaultRole = ({ text }: Source): boolean =>
  SETS_DEFAULT_ROLE.test(text) || TAKES_SETTINGS_FROM_ELSEWHERE.test(text);

/** `name` is undefined for single backquotes. */
export function mayBeReference(conf: Source, name: string | undefined): boolean {
  const { text } = conf;
  if (name === undefined) return maySetDefaultRole(conf) && !SETS_PLAIN_DEFAULT_ROLE.test(text);
  if (name === MYST_LINK) return text.includes('myst') || TAKES_SETTINGS_FROM_ELSEWHERE.test(text);
  const plain = name.toLowerCase().replace(/^(py|std):/, '');
  if ([...PYTHON_ROLES, ...STANDARD_ROLES, ...OTHER_ROLES].includes(plain)) return true;
  if (COMMON_LINK_ROLES.includes(plain)) return false;
  // It may be a type of the project's own, from conf.py or from an extension beside it.
  const isNamed = text.includes(`"${plain}"`) || text.includes(`'${plain}'`);
  return isNamed ? /add_(object|crossref)_type/.test(text) : /^sys\.path/m.test(text);
}
