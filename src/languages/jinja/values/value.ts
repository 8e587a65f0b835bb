// What a template computes with. No JavaScript object is ever handed to it, so it can reach none.
import { characterCount, charactersOf } from '../../../text/python.js';
import { Traced } from '../../../text/traced.js';
import { type Budget, refuseTooDeep } from '../budget.js';
import { Fault } from '../fault.js';

/** Python's `int` is a bigint, its `float` a number and its `str` a Traced. */
export type Value = Undefined | null | boolean | bigint | number | Traced | Sequence | Dict | Attributes | Native;

export type Native = (call: Call) => Value;

/** Prints as nothing and is false and empty. Any other use is an error. */
export class Undefined {
  constructor(readonly what: string) {}

  fault(): Fault {
    return new Fault(`${this.what} is undefined. Check its spelling, or guard it with "is defined".`);
  }
}

export class Sequence {
  /** `fields` names the items of a named tuple. */
  constructor(
    readonly kind: 'list' | 'tuple' | 'range' | 'generator' | 'dict_keys' | 'dict_values' | 'dict_items',
    public items: Value[],
    readonly fields: readonly string[] = [],
  ) {}

  get isIndexed(): boolean {
    return this.kind === 'list' || this.kind === 'tuple' || this.kind === 'range';
  }
}

export const list = (items: Value[]): Sequence => new Sequence('list', items);
export const tuple = (...items: Value[]): Sequence => new Sequence('tuple', items);
/** As in Jinja, what `map` and `select` give is always true, has no length and can be read once. */
export const generator = (items: Value[]): Sequence => new Sequence('generator', items);

/** A namespace, a loop or a cycler. */
export class Attributes {
  constructor(
    readonly kind: string,
    readonly values: Pick<Map<string, Value>, 'get'> & Partial<Pick<Map<string, Value>, 'set'>>,
    readonly invoke?: Native,
  ) {}
}

/** A mapping that keeps the order of its keys. */
export class Dict {
  readonly #pairs = new Map<string, [Value, Value]>();

  constructor(
    private readonly budget: Budget,
    pairs: Iterable<readonly [Value, Value]> = [],
  ) {
    for (const [key, value] of pairs) this.set(key, value);
  }

  get size(): number {
    return this.#pairs.size;
  }

  get(key: Value): Value | undefined {
    return this.#pairs.get(this.#hash(key))?.[1];
  }

  set(key: Value, value: Value): void {
    const hash = this.#hash(key);
    this.budget.spendOnValues(1);
    this.#pairs.set(hash, [this.#pairs.get(hash)?.[0] ?? key, value]);
  }

  delete(key: Value): void {
    this.#pairs.delete(this.#hash(key));
  }

  pairs(): [Value, Value][] {
    this.budget.spend(this.size);
    return [...this.#pairs.values()];
  }

  #hash(key: Value, depth = 0): string {
    refuseTooDeep(depth);
    this.budget.spendOnText(key instanceof Traced ? key.length : 10);
    if (key instanceof Traced) return `${key.length}"${key.text}`;
    if (isNumber(key)) return String(typeof key === 'boolean' ? Number(key) : key);
    if (key === null || key instanceof Undefined) return typeName(key);
    if (key instanceof Sequence && key.kind === 'tuple')
      return `(${key.items.map((item) => this.#hash(item, depth + 1)).join()})`;
    throw new Fault(`A ${typeName(key)} cannot be the key of a mapping.`);
  }
}

/** The arguments of one call. A filter's or a test's subject is passed beside them. */
export class Call {
  constructor(
    readonly budget: Budget,
    readonly positional: readonly Value[],
    readonly named: ReadonlyMap<string, Value> = new Map(),
  ) {}

  /** The arguments by parameter, undefined where one is not given. Any other argument is an error. */
  bind(...parameters: string[]): (Value | undefined)[] {
    if (this.positional.length > parameters.length)
      throw new Fault(`This takes at most ${parameters.length} arguments.`);
    for (const name of this.named.keys()) {
      if (parameters.indexOf(name) < this.positional.length)
        throw new Fault(`The argument "${name}" is unknown, or given twice.`);
    }
    return parameters.map((name, index) =>
      index < this.positional.length ? this.positional[index] : this.named.get(name),
    );
  }

  /** The same call without its first arguments. */
  after(count: number): Call {
    return new Call(this.budget, this.positional.slice(count), this.named);
  }

  namedPairs(): [Value, Value][] {
    return [...this.named].map(([name, value]) => [Traced.plain(name), value]);
  }

  invoke(callee: Value): Value {
    const native = callee instanceof Attributes ? callee.invoke : callee;
    if (typeof native !== 'function') throw misuse(callee, 'cannot be called');
    return native(this);
  }
}

export function isNumber(value: Value | undefined): value is boolean | bigint | number {
  return typeof value === 'bigint' || typeof value === 'number' || typeof value === 'boolean';
}

export function typeName(value: Value): string {
  if (value === null) return 'None';
  if (value instanceof Traced) return 'string';
  if (value instanceof Dict) return 'dict';
  if (value instanceof Undefined) return 'missing value';
  if (typeof value === 'object') return value.kind;
  return typeof value === 'bigint' ? 'whole number' : typeof value;
}

/** The fault for a value that cannot be used so. */
export function misuse(value: Value, use: string): Fault {
  return value instanceof Undefined ? value.fault() : new Fault(`A ${typeName(value)} ${use}.`);
}

export function isTrue(value: Value | undefined): boolean {
  if (value instanceof Traced) return value.length > 0;
  if (value instanceof Sequence) return value.kind === 'generator' || value.items.length > 0;
  if (value instanceof Dict) return value.size > 0;
  return !(value instanceof Undefined) && (Boolean(value) || Number.isNaN(value));
}

export function lengthOf(value: Value): number {
  if (value instanceof Traced) return characterCount(value.text);
  if (value instanceof Dict) return value.size;
  if (value instanceof Undefined) return 0;
  if (value instanceof Sequence && value.kind !== 'generator') return value.items.length;
  throw misuse(value, 'has no length');
}

/** A new array of what a loop over the value would see. */
export function itemsOf(value: Value, budget: Budget): Value[] {
  if (value instanceof Undefined) return [];
  if (value instanceof Dict) return value.pairs().map(([key]) => key);
  if (value instanceof Traced) {
    budget.spendOnValues(value.length * 2);
    return charactersOf(value);
  }
  if (!(value instanceof Sequence)) throw misuse(value, 'cannot be looped over');
  budget.spend(value.items.length);
  return value.kind === 'generator' ? value.items.splice(0) : [...value.items];
}

export function asText(value: Value | undefined): Traced {
  if (value instanceof Traced) return value;
  throw value === undefined ? new Fault('An argument is missing.') : misuse(value, 'stands where a string is needed');
}

export function asInteger(value: Value | undefined): number {
  if (typeof value === 'bigint' || typeof value === 'boolean') return Number(value);
  throw value === undefined
    ? new Fault('An argument is missing.')
    : misuse(value, 'stands where a whole number is needed');
}

export function asDict(value: Value): Dict {
  if (value instanceof Dict) return value;
  throw misuse(value, 'stands where a mapping is needed');
}
