import { Traced } from '../../../text/traced.js';
import { Fault } from '../fault.js';
import { given, tableOf } from '../values/operations.js';
import { Attributes, Dict, type Native, Sequence, type Value, asInteger, asText } from '../values/value.js';
import { pairsGiven } from './collection-methods.js';

export const GLOBALS = tableOf<Native>({
  range: (call) => {
    const [first, second, third = 1n] = call.bind('start', 'stop', 'step');
    const [start, stop] = second === undefined ? [0, asInteger(first)] : [asInteger(first), asInteger(second)];
    const step = asInteger(third);
    if (step === 0 || !Number.isSafeInteger(start + stop + step))
      throw new Fault('This range has no step, or is too large.');
    const length = Math.max(0, Math.ceil((stop - start) / step));
    call.budget.spendOnValues(length);
    return new Sequence(
      'range',
      Array.from({ length }, (_, index) => BigInt(start + index * step)),
    );
  },
  dict: (call) => new Dict(call.budget, pairsGiven(call)),
  namespace: (call) =>
    new Attributes('namespace', new Map(pairsGiven(call).map(([key, value]) => [asText(key).text, value]))),
  joiner: (call) => {
    const [separator = Traced.plain(', ')] = call.bind('sep');
    let calls = 0;
    return () => (calls++ ? separator : Traced.plain(''));
  },
  cycler: ({ positional }) => {
    let turns = 0;
    const current = (): Value => given(positional[turns % positional.length]);
    const methods = tableOf<Native>({
      next: () => given(positional[turns++ % positional.length]),
      reset: () => {
        turns = 0;
        return null;
      },
    });
    return new Attributes('cycler', { get: (name) => (name === 'current' ? current() : methods.get(name)) });
  },
});
