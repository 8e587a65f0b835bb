import { capitalize, characterCount } from '../../../text/python.js';
import { Traced } from '../../../text/traced.js';
import { wrapLine } from '../../../text/wrap.js';
import { Fault } from '../fault.js';
import { formatWithPercent } from '../values/formatting.js';
import { type Operation, given } from '../values/operations.js';
import { print } from '../values/printing.js';
import { Call, Dict, Sequence, type Value, asInteger, asText, isTrue } from '../values/value.js';
import { sliceOf } from './access.js';
import { center, linesOf, replace, respelling, stripping } from './string-methods.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&#34;', "'": '&#39;' };

/** Most text filters take any value, as it would print. */
const printed =
  (filter: Operation<Traced>): Operation =>
  (subject, call) =>
    filter(print(subject, call.budget), call);

function indent(subject: Value, call: Call): Traced {
  const { budget } = call;
  const [width = 4n, first, blank] = call.bind('width', 'first', 'blank');
  const margin = width instanceof Traced ? width : budget.repeat(' ', asInteger(width));
  const lines = linesOf(budget.join([asText(subject), '\n']), budget);
  const isIndented = (line: Traced, index: number): boolean =>
    index ? line.length > 0 || isTrue(blank) : isTrue(first);
  return budget.join(lines.flatMap((line, index) => [index ? '\n' : '', isIndented(line, index) ? margin : '', line]));
}

function wordwrap(subject: Value, call: Call): Traced {
  const { budget } = call;
  const [width = 79n, longWords = true, separator, hyphens = true] = call.bind(
    'width',
    'break_long_words',
    'wrapstring',
    'break_on_hyphens',
  );
  const options = { width: asInteger(width), breakLongWords: isTrue(longWords), breakOnHyphens: isTrue(hyphens) };
  if (options.width < 1) throw new Fault('The width to wrap at must be at least 1.');
  const text = asText(subject);
  budget.spend(text.length / 4 + (16 * text.length) / options.width);
  const newline = separator === undefined || separator === null ? '\n' : asText(separator);
  return budget.join(
    linesOf(text, budget).map((line) => budget.join(wrapLine(line, options), newline)),
    newline,
  );
}

function truncate(text: Traced, call: Call): Traced {
  const [length = 255n, killWords, end = Traced.plain('...'), leeway] = call.bind(
    'length',
    'killwords',
    'end',
    'leeway',
  );
  const room = asInteger(length) - characterCount(asText(end).text);
  if (room < 0) throw new Fault('The length to truncate to is shorter than the ending.');
  if (characterCount(text.text) <= asInteger(length) + asInteger(leeway ?? 5n)) return text;
  const head = asText(sliceOf(text, [null, BigInt(room)], call.budget));
  const space = isTrue(killWords) ? -1 : head.text.lastIndexOf(' ');
  return call.budget.join([space < 0 ? head : head.slice(0, space), asText(end)]);
}

const escape = printed(respelling((text) => text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character)));

export const TEXT_FILTERS: Record<string, Operation> = {
  string: printed((text) => text),
  safe: printed((text) => text),
  escape,
  e: escape,
  lower: printed(respelling((text) => text.toLowerCase())),
  upper: printed(respelling((text) => text.toUpperCase())),
  capitalize: printed(respelling(capitalize)),
  title: printed(respelling((text) => text.replace(/[^-\s({[<]+/g, capitalize))),
  trim: printed(stripping('both')),
  indent,
  wordwrap,
  truncate: (subject, call) => truncate(asText(subject), call),
  wordcount: printed(({ text }) => BigInt(text.match(/[\p{L}\p{N}_]+/gu)?.length ?? 0)),
  center: printed((text, call) => center(text, asInteger(call.bind('width')[0] ?? 80n), ' ', call.budget)),
  replace: printed((text, call) => {
    const [old, replacement, count = null] = call.bind('old', 'new', 'count');
    const texts = [old, replacement].map((each) => print(given(each), call.budget));
    return replace(text, new Call(call.budget, [...texts, count]));
  }),
  format: printed((text, call) => {
    const values = call.named.size
      ? new Dict(call.budget, call.namedPairs())
      : new Sequence('tuple', [...call.positional]);
    return formatWithPercent(text, values, call.budget);
  }),
  urlencode: (subject) => {
    const text = asText(subject);
    const escaped = (character: string): string =>
      Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
    return text.respelled(text.text.replace(/[^\w./~-]+/gu, escaped));
  },
};
