// What can be known of a Python value without running anything. This file does not load the parser.

/** A value that is not known. Where it comes from a module that was not read, it has its dotted name. */
export class Unknown {
  constructor(readonly name: string) {}
}

export const UNKNOWN = new Unknown('');

/** Stands for the part of a string that is not known. It is a noncharacter, which no text holds. */
export const UNKNOWN_TEXT = '\uFFFF';

abstract class Collection {
  /** It may hold more than is known. */
  isPartial = false;
  /** Some of what it holds was put there under a condition that is not known. */
  isConditional = false;

  get isExact(): boolean {
    return !this.isPartial && !this.isConditional;
  }

  /** Becomes partial or conditional if a value that it was made from is. */
  madeFrom(...sources: readonly Value[]): this {
    for (const source of sources) {
      this.isPartial ||= source instanceof Collection ? source.isPartial : !isKnown(source);
      this.isConditional ||= source instanceof Collection && source.isConditional;
    }
    return this;
  }
}

/** A list, tuple or set, or the lines of a file. */
export class List extends Collection {
  /** How many items it had before the first conditional one. */
  unconditionalCount = 0;

  constructor(public items: Value[] = []) {
    super();
  }

  get unconditionalItems(): Value[] {
    return this.isConditional ? this.items.slice(0, this.unconditionalCount) : this.items;
  }
}

/** A key that is no known string makes it partial. */
export class Dict extends Collection {
  constructor(readonly entries = new Map<string, Value>()) {
    super();
  }

  set(key: Value, value: Value): void {
    if (isText(key)) this.entries.set(key, value);
    else this.isPartial = true;
  }
}

/** The attributes of a module or a class whose source was read. */
export class Namespace extends Dict {}

export interface Arguments {
  positional: Value[];
  keywords: Map<string, Value>;
}

export class PythonFunction {
  constructor(readonly call: (given: Arguments) => Value) {}
}

export type Value = string | number | boolean | null | List | Dict | Unknown | PythonFunction;

/** Whether it is a string, and all of it is known. */
export const isText = (value: Value | undefined): value is string =>
  typeof value === 'string' && !value.includes(UNKNOWN_TEXT);

/** Whether it is itself known. What a collection holds may not be. */
export function isKnown(value: Value): boolean {
  return typeof value === 'string' ? !value.includes(UNKNOWN_TEXT) : !(value instanceof Unknown);
}

/** Undefined where it is not known. */
export function truthOf(value: Value): boolean | undefined {
  if (value instanceof List) return value.isExact ? value.items.length > 0 : undefined;
  if (value instanceof Dict) return value.isExact ? value.entries.size > 0 : undefined;
  return isKnown(value) ? Boolean(value) : undefined;
}

/** As `str`. */
export function printed(value: Value): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  return value === null ? 'None' : UNKNOWN_TEXT;
}

/** What a loop over it sees. */
export function itemsOf(value: Value): List {
  if (value instanceof List) return value;
  return value instanceof Dict ? new List([...value.entries.keys()]).madeFrom(value) : new List().madeFrom(UNKNOWN);
}

/** The known strings of a collection, and whether it may hold others. */
export function textsOf(value: Value): { texts: string[]; isPartial: boolean } {
  const { items, isPartial } = itemsOf(value);
  const texts = items.filter(isText);
  return { texts, isPartial: isPartial || texts.length < items.length };
}

/** What is known of a value that is one of two. Undefined stands for a name that is not bound. */
export function mergeBranches(left: Value | undefined, right: Value | undefined): Value | undefined {
  if (left === right) return left;
  const both = [left, right].filter((each) => each !== undefined);
  const [first = UNKNOWN, second = first] = both;
  if (first instanceof Unknown && second instanceof Unknown) return first;
  if (both.length === 1 && (first instanceof PythonFunction || first instanceof Namespace)) return first;
  if (typeof first === 'string' && typeof second === 'string') {
    const [shorter, longer] = first.length < second.length ? [first, second] : [second, first];
    return longer.startsWith(shorter) ? longer + UNKNOWN_TEXT : UNKNOWN;
  }
  const dicts = both.filter((each) => each instanceof Dict);
  const lists = both.filter((each) => each instanceof List);
  if (!dicts.length && !lists.length) return UNKNOWN;
  const union = dicts.length
    ? new Dict(new Map(dicts.flatMap(({ entries }) => [...entries])))
    : new List([...new Set(lists.flatMap(({ items }) => items))]);
  union.isConditional = true;
  return union.madeFrom(...both);
}
