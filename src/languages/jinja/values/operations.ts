// What filters, tests and methods have in common.
import { Fault } from '../fault.js';
import type { Call, Value } from './value.js';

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
