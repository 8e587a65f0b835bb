import { Traced } from '../../../text/traced.js';
import { calculate } from '../values/arithmetic.js';
import { compare, equal } from '../values/comparing.js';
import { type Operation, given, tableOf } from '../values/operations.js';
import { print } from '../values/printing.js';
import { Call, Dict, Sequence, Undefined, type Value, isNumber, isTrue } from '../values/value.js';
import { attributeOf } from './access.js';

type Test = Operation<Value, boolean>;

const COMPARISONS = {
  '==': ['eq', 'equalto'],
  '!=': ['ne'],
  '<': ['lt', 'lessthan'],
  '<=': ['le'],
  '>': ['gt', 'greaterthan'],
  '>=': ['ge'],
  in: [],
};

const comparisons = Object.entries(COMPARISONS).flatMap(([operator, names]) => {
  const test: Test = (subject, call) => compare(operator, subject, given(call.bind('other')[0]), call.budget);
  return [operator, ...names].map((name) => [name, test] as const);
});

const leaves = (subject: Value, divisor: Value, remainder: bigint, { budget }: Call): boolean =>
  equal(calculate('%', subject, divisor, budget), remainder, budget);

const byMethod =
  (name: string): Test =>
  (subject, { budget }) =>
    isTrue(new Call(budget, []).invoke(attributeOf(print(subject, budget), name, budget)));

const isSized = (subject: Value): boolean =>
  subject instanceof Traced || subject instanceof Dict || subject instanceof Undefined;

export const TESTS = tableOf<Test>({
  ...Object.fromEntries(comparisons),
  defined: (subject) => !(subject instanceof Undefined),
  undefined: (subject) => subject instanceof Undefined,
  none: (subject) => subject === null,
  true: (subject) => subject === true,
  false: (subject) => subject === false,
  boolean: (subject) => typeof subject === 'boolean',
  integer: (subject) => typeof subject === 'bigint',
  float: (subject) => typeof subject === 'number',
  number: isNumber,
  string: (subject) => subject instanceof Traced,
  mapping: (subject) => subject instanceof Dict,
  sequence: (subject) => isSized(subject) || (subject instanceof Sequence && subject.isIndexed),
  iterable: (subject) => isSized(subject) || subject instanceof Sequence,
  callable: (subject) => typeof subject === 'function' || subject instanceof Undefined,
  sameas: (subject, call) => subject === call.bind('other')[0],
  odd: (subject, call) => leaves(subject, 2n, 1n, call),
  even: (subject, call) => leaves(subject, 2n, 0n, call),
  divisibleby: (subject, call) => leaves(subject, given(call.bind('num')[0]), 0n, call),
  lower: byMethod('islower'),
  upper: byMethod('isupper'),
});
