import { UserError } from '../../common/errors.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { Budget } from './budget.js';
import { capture } from './execute.js';
import { Fault } from './fault.js';
import { GLOBALS } from './library/globals.js';
import { Rendering, Scope } from './scope.js';
import type { Whitespace } from './syntax/lexer.js';
import { parseTemplate } from './syntax/statements.js';
import { formatWithBraces } from './values/formatting.js';
import { Attributes, Call, Dict, type Value, asText, list } from './values/value.js';

/** What a template is given. A mapping is a Map, which keeps the order of keys that look like numbers. */
export type Input =
  | string
  | boolean
  | bigint
  | Traced
  | Instance
  | readonly Input[]
  | ReadonlyMap<string | Traced, Input>
  | ((text: string) => string);

/** An object of Python's, such as a date. Printing it whole is refused. */
export interface Instance {
  kind: string;
  attributes: Readonly<Record<string, Input>>;
}

function valueOf(input: Input, budget: Budget): Value {
  if (typeof input === 'string') return Traced.plain(input);
  if (typeof input === 'boolean' || typeof input === 'bigint' || input instanceof Traced) return input;
  if (typeof input === 'function') return (call) => Traced.plain(input(asText(call.bind('text')[0]).text));
  if ('attributes' in input) {
    const values = Object.entries(input.attributes).map(([name, each]) => [name, valueOf(each, budget)] as const);
    return new Attributes(input.kind, new Map(values));
  }
  if (!('get' in input)) return list(input.map((item) => valueOf(item, budget)));
  return new Dict(
    budget,
    [...input].map(([key, value]) => [valueOf(key, budget), valueOf(value, budget)] as const),
  );
}

/** Renders as Jinja does. Throws UserError, with the template's path and line, rather than differ. */
export function renderTemplate(
  template: Source,
  variables: Readonly<Record<string, Input>>,
  whitespace: Whitespace = { trimBlocks: true, keepTrailingNewline: false },
): Traced {
  const budget = new Budget();
  const scope = new Scope(new Rendering(template, budget));
  try {
    for (const [name, value] of GLOBALS) scope.set(name, value);
    for (const [name, input] of Object.entries(variables)) scope.set(name, valueOf(input, budget));
    return capture(parseTemplate(template.text, whitespace), scope);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new UserError(`${template.path}:${template.locate(error.offset ?? 0).line}: ${error.message}`, {
      cause: error,
    });
  }
}

/** Python's `str.format` with named fields. `where` names the setting in an error. */
export function formatFields(where: string, format: Traced, fields: Readonly<Record<string, Traced | string>>): Traced {
  const budget = new Budget();
  const named = new Map(Object.entries(fields).map(([name, field]) => [name, valueOf(field, budget)]));
  try {
    return formatWithBraces(format, new Call(budget, [], named));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const known = Object.keys(fields).map((name) => `{${name}}`);
    throw new UserError(`${where}: ${error.message} It can use ${known.join(', ')}.`, { cause: error });
  }
}
