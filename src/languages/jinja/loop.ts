import { Fault } from './fault.js';
import { equal } from './values/comparing.js';
import { tableOf } from './values/operations.js';
import { Attributes, type Native, Sequence, type Value } from './values/value.js';

/**
 * Makes the `loop` variable of each turn. `chooseNext` adds the next item that passes the loop's filter to `items`,
 * if there is one. `recurse` runs the same loop over other items.
 */
export function loopVariables(
  items: readonly Value[],
  chooseNext: () => boolean,
  depth: number,
  recurse: Native,
): (index: number) => Attributes {
  let lastSeen: Value = null;
  const after = (index: number): Value | undefined =>
    index + 1 < items.length || chooseNext() ? items[index + 1] : undefined;
  const length = (): number => {
    while (chooseNext());
    return items.length;
  };
  const attributes = tableOf<(index: number) => Value | undefined>({
    index: (index) => BigInt(index + 1),
    index0: BigInt,
    revindex: (index) => BigInt(length() - index),
    revindex0: (index) => BigInt(length() - index - 1),
    length: () => BigInt(length()),
    first: (index) => index === 0,
    last: (index) => after(index) === undefined,
    previtem: (index) => items[index - 1],
    nextitem: after,
    depth: () => BigInt(depth),
    depth0: () => BigInt(depth - 1),
    changed: () => (call) => !equal(lastSeen, (lastSeen = new Sequence('tuple', [...call.positional])), call.budget),
    cycle: (index) => (call) => {
      if (!call.positional.length) throw new Fault('loop.cycle needs values to cycle through.');
      return call.positional[index % call.positional.length] ?? null;
    },
  });
  return (index) => new Attributes('loop', { get: (name) => attributes.get(name)?.(index) }, recurse);
}
