// What the project's own code registers: its extensions, and the `setup` of conf.py.
import type { Call } from '../../languages/python/evaluate/index.js';
import { Dict, Foreign, UNKNOWN, type Value, isText, textsOf } from '../../languages/python/values.js';
import type { Evaluated } from '../conf/evaluate.js';
import type { Additions } from './registry.js';
import type { TargetKind } from './known.js';

/** Signs in the code that it writes targets, or pages that may hold them. */
const WRITES: [TargetKind, RegExp][] = [
  ['label', /\.\. _[^:\n]{1,200}:(\\n|["'\n])|\)=(\\n|\n)|nodes\.target\b|note_explicit_target|anonlabels|_label\(/],
  ['object', /\bapidoc\b|-apidoc/],
  ['option', /\.\. (cmd)?option::|add_program_option/],
  ['other', /\.\. (confval|envvar|glossary)::|note_object/],
  ['document', /\.write(_text|lines)?\(|\bcopy(file|tree|2)?\(|\bapidoc\b|-apidoc/],
];

/** They let code rewrite pages or settings in ways that we do not follow. */
const FAR_REACHING = /^(add_(directive|domain|autodocumenter|(post_)?transform|source_parser)|connect)/;

const argument = ({ positional, keywords }: Call, index: number, keyword: string): Value | undefined =>
  positional[index] ?? keywords.get(keyword);

function addDomain(additions: Additions, domain: Value | undefined): void {
  const attribute = (name: string): Value => (domain instanceof Dict && domain.entries.get(name)) || UNKNOWN;
  const prefix = attribute('name');
  for (const kind of ['role', 'directive'] as const) {
    const { texts, isOpen } = textsOf(attribute(`${kind}s`));
    if (isOpen || !isText(prefix)) additions.open.add(kind);
    if (isText(prefix)) for (const name of texts) additions.define(kind, `${prefix}:${name}`);
  }
}

function addToDomain(additions: Additions, kind: 'role' | 'directive', call: Call): void {
  const [domain, name] = [argument(call, 0, 'domain'), argument(call, 1, 'name')];
  additions.define(kind, name);
  additions.define(kind, isText(domain) && isText(name) ? `${domain}:${name}` : UNKNOWN);
}

function addObjectType(additions: Additions, call: Call): void {
  const [directive, role] = [argument(call, 0, 'directivename'), argument(call, 1, 'rolename')];
  additions.define('directive', directive);
  additions.define('role', role);
  if (isText(directive) && isText(role)) additions.objectTypes.set(role, directive);
}

/** Gives the extension that the call loads, if it does. */
function register(additions: Additions, call: Call): Value | undefined {
  const method = call.callee.slice(call.callee.lastIndexOf('.') + 1);
  const first = argument(call, 0, 'name');
  if (FAR_REACHING.test(method)) additions.isUnpredictable = true;
  if (/^(add|register)_(\w+_)?role$/.test(method)) additions.define('role', first);
  else if (/^(add|register)_directive$/.test(method)) additions.define('directive', first);
  else if (method === 'add_role_to_domain') addToDomain(additions, 'role', call);
  else if (method === 'add_directive_to_domain') addToDomain(additions, 'directive', call);
  else if (/^add_(object_type|crossref_type|description_unit)$/.test(method)) addObjectType(additions, call);
  else if (method === 'add_domain') addDomain(additions, first);
  else if (method === 'add_autodocumenter') additions.open.add('directive');
  else if (method === 'connect' && isText(first)) additions.events.add(first);
  else if (method === 'setup_extension') return first ?? UNKNOWN;
  else if (isHandedOver(call)) additions.addUnknown();
  return undefined;
}

/** Whether code that was not read is given the application to set up. */
function isHandedOver({ callee, positional }: Call): boolean {
  return (
    /setup|register|init/i.test(callee) && positional.some((each) => each instanceof Foreign && each.name === 'app')
  );
}

/** Gives the further extensions that the code loads. */
export function addOwnCode(additions: Additions, { evaluation, sources }: Evaluated): Value[] {
  if (!evaluation.isComplete) additions.addUnknown();
  for (const { text } of sources) {
    additions.code.push(text);
    for (const [kind, sign] of WRITES) if (sign.test(text)) additions.makes.add(kind);
    if (/\.rst_(epi|pro)log\b|["']rst_(epi|pro)log["']/.test(text)) additions.open.add('substitution').add('target');
    if (/\.\. (py:|auto)\w+::/.test(text)) additions.writesDescriptions = true;
    if (/substitution_(def|ref)/.test(text)) additions.open.add('substitution');
    if (/config\.extlinks\b/.test(text)) additions.open.add('role');
  }
  if (sources.some(({ text }) => /\bPy(Object|Function|Method|Classlike|Attribute|Variable)\b/.test(text))) {
    const names = evaluation.calls.flatMap(({ callee, positional }) =>
      callee.includes('add_directive') ? positional : [],
    );
    for (const name of names.filter(isText)) additions.objectDirectives.add(name);
  }
  return evaluation.calls.flatMap((call) => register(additions, call) ?? []);
}
