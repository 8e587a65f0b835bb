import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readJson } from '../../../src/languages/json/index.js';
import { plainData } from '../../../src/text/data-tree.js';
import { Source } from '../../../src/text/source.js';

const read = (text) => readJson(new Source('a.json', text));

test.each([
  ['a last comma', '{\n"a": 1,\n}\n', 3, /not valid JSON/],
  ['a comment', '{\n// x\n}\n', 2, /invalid comment/],
  ['a key that comes twice', '{"a": 1,\n"a": 2}', 2, /given twice/],
  ['deep nesting', `\n${'['.repeat(100_000)}`, 2, /nests more than 100/],
])('%s is a problem at its line', (_, text, line, message) => {
  expect(read(text).problem).toMatchObject({ line, message: expect.stringMatching(message) });
});

test('it takes what JSON.parse takes, with the same value', () => {
  const parsed = (text) => {
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  };
  const property = fc.property(fc.json(), fc.nat(30), fc.constantFrom('', ',', '"', '0', ' '), (json, at, stray) => {
    const text = json.slice(0, at) + stray + json.slice(at);
    const { root } = read(text);
    expect(root && plainData(root)).toEqual(parsed(text));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
