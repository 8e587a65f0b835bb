// What the project's own code registers: its extensions, and the `setup` of conf.py.
import type { Call } from '../../languages/python/evaluate/index.js';
import { Dict, UNKNOWN, Unknown, type Value, isText, textsOf } from '../../languages/python/values.js';
import type { Evaluated } from '../conf/evaluate.js';
import type { TargetKind } from './known.js';
import type { Registry } from './registry.js';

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

function addDomain(registry: Registry, domain: Value | undefined): void {
  const attribute = (name: string): Value => (domain instanceof Dict && domain.entries.get(name)) || UNKNOWN;
  const prefix = attribute('name');
  for (const kind of ['role', 'directive'] as const) {
    const { texts, isPartial } = textsOf(attribute(`${kind}s`));
    if (isPartial || !isText(prefix)) registry.partialKinds.add(kind);
    if (isText(prefix)) for (const name of texts) registry.define(kind, `${prefix}:${name}`);
  }
}

function addToDomain(registry: Registry, kind: 'role' | 'directive', call: Call): void {
  const [domain, name] = [argument(call, 0, 'domain'), argument(call, 1, 'name')];
  registry.define(kind, name);
  registry.define(kind, isText(domain) && isText(name) ? `${domain}:${name}` : UNKNOWN);
}

function addObjectType(registry: Registry, call: Call): void {
  const [directive, role] = [argument(call, 0, 'directivename'), argument(call, 1, 'rolename')];
  registry.define('directive', directive);
  registry.define('role', role);
  if (isText(directive) && isText(role)) registry.objectTypes.set(role, directive);
}

/** Gives the extension that the call loads, if it does. */
function register(registry: Registry, call: Call): Value | undefined {
  const method = call.callee.slice(call.callee.lastIndexOf('.') + 1);
  const first = argument(call, 0, 'name');
  if (FAR_REACHING.test(method)) registry.runsUnknownCode = true;
  if (/^(add|register)_(\w+_)?role$/.test(method)) registry.define('role', first);
  else if (/^(add|register)_directive$/.test(method)) registry.define('directive', first);
  else if (method === 'add_role_to_domain') addToDomain(registry, 'role', call);
  else if (method === 'add_directive_to_domain') addToDomain(registry, 'directive', call);
  else if (/^add_(object_type|crossref_type|description_unit)$/.test(method)) addObjectType(registry, call);
  else if (method === 'add_domain') addDomain(registry, first);
  else if (method === 'add_autodocumenter') registry.partialKinds.add('directive');
  else if (method === 'connect' && isText(first)) registry.events.add(first);
  else if (method === 'setup_extension') return first ?? UNKNOWN;
  else if (passesAppToUnreadCode(call)) registry.addUnknown();
  return undefined;
}

/** Whether code that was not read is given the application to set up. */
function passesAppToUnreadCode({ callee, positional }: Call): boolean {
  return (
    /setup|register|init/i.test(callee) && positional.some((each) => each instanceof Unknown && each.name === 'app')
  );
}

/** Gives the further extensions that the code loads. */
export function registerLocalCode(registry: Registry, { evaluation, sources }: Evaluated): Value[] {
  if (!evaluation.isComplete) registry.addUnknown();
  for (const { text } of sources) {
    registry.code.push(text);
    for (const [kind, sign] of WRITES) if (sign.test(text)) registry.generates.add(kind);
    if (/\.rst_(epi|pro)log\b|["']rst_(epi|pro)log["']/.test(text))
      registry.partialKinds.add('substitution').add('target');
    if (/\.\. (py:|auto)\w+::/.test(text)) registry.writesDescriptions = true;
    if (/substitution_(def|ref)/.test(text)) registry.partialKinds.add('substitution');
    if (/config\.extlinks\b/.test(text)) registry.partialKinds.add('role');
  }
  if (sources.some(({ text }) => /\bPy(Object|Function|Method|Classlike|Attribute|Variable)\b/.test(text))) {
    const names = evaluation.calls.flatMap(({ callee, positional }) =>
      callee.includes('add_directive') ? positional : [],
    );
    for (const name of names.filter(isText)) registry.objectDirectives.add(name);
  }
  return evaluation.calls.flatMap((call) => register(registry, call) ?? []);
}
