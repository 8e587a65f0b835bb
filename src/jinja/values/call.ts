import { Traced } from '../../text/traced.js';
import type { Budget } from '../budget.js';
import { Fault } from '../fault.js';
import { Attributes, type Value, misuse } from './value.js';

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

export function given(value: Value | undefined): Value {
  if (value === undefined) throw new Fault('An argument is missing.');
  return value;
}

/** A filter, a test or a method. */
export type Operation<Subject = Value, Result = Value> = (subject: Subject, call: Call) => Result;

/** A table that, unlike an object, inherits no names. */
export function tableOf<T>(entries: Record<string, T>): ReadonlyMap<string, T> {
  return new Map(Object.entries(entries));
}
