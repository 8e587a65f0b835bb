import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readYaml, writeYaml, yamlData } from '../../../src/languages/yaml/index.js';
import { plainData } from '../../../src/text/data-tree.js';
import { Source } from '../../../src/text/source.js';
import { yamlScalar } from '../../support/arbitraries/yaml.js';

const read = (text, dialect) => readYaml(new Source('a.yaml', text), dialect);
const SEEDED = { seed: 1, numRuns: 150 };
const bomb = [...'bcdefghij'].map((name, index) => `${name}: &${name} [${Array(9).fill(`*${'abcdefghi'[index]}`)}]`);

test.each([
  ['aliases that multiply', `a: &a [lol]\n${bomb.join('\n')}\n`, 6, /aliases multiply/],
  ['an alias inside its anchor', 'a: 1\nb: &b [*b]\n', 2, /as an alias/],
  ['deep brackets', `a: 1\nb: ${'['.repeat(100_000)}\n`, 2, /nests more than 100/],
  ['deep lists', `a:\n${'- '.repeat(100_000)}x\n`, 2, /nests more than 100/],
  ['a tag that runs code', 'a: 1\nb: !!python/object/apply:os.system [x]\n', 2, /tag !!python/],
  ['a tag above its value', 'a: !own\n  - x\n', 1, /tag !own/],
  ['a key that comes twice', 'a: 1\nb: 2\n"a": 3\n', 3, /"a" is given twice/],
  ['a second document', 'a: 1\n---\nb: 2\n', 2, /second YAML document/],
  ['a control character', 'a: 1\nb: \x07\n', 2, /control character/],
  ['a quote that stays open', 'a: 1\nb: "x\n', 2, /Missing closing/],
])('%s is a problem at its line', (_, text, line, message) => {
  expect(read(text).problem).toMatchObject({ file: 'a.yaml', line, message: expect.stringMatching(message) });
});

test.each([
  ['a:\n  - "x\ny\n\nz"\n  - \'p\nq\'\n', { a: ['x y\nz', 'p q'] }],
  ['a:\n  b: [\n"x",\n"y"\n]\n', { a: { b: ['x', 'y'] } }],
  ['a: &x t\nb: *x\nc: !!str 1\n', { a: 't', b: 't', c: '1' }],
])('%j is read as the tools’ parsers read it', (text, data) => {
  expect(plainData(read(text).root)).toEqual(data);
});

test('the dialects differ in truth values and tabs', () => {
  expect(['standard', 'libyaml'].map((dialect) => plainData(read('a:\tyes', dialect).root).a)).toEqual(['yes', true]);
  expect(read('a:\tyes', 'pyyaml').problem).toMatchObject({ line: 1, column: 3 });
});

test('settings take the last of two keys, and name the line of an error', () => {
  expect(yamlData(new Source('a.yaml', 'a: 1\na: 2\n'))).toEqual({ a: 2 });
  expect(() => yamlData(new Source('a.yaml', 'a: 1\nb: `\n'))).toThrow(/^a\.yaml:2: /);
});

test('every visible character of a string is traced to itself, in each style', () => {
  const property = fc.property(yamlScalar, (scalar) => {
    const file = `fixes:\n  - ${scalar}\n`;
    const item = read(file).root?.pairs[0].value.items?.[0];
    fc.pre(item?.kind === 'string');
    const visible = [...item.text.text.matchAll(/[^\s\\"]/g)];
    expect(visible.map(({ index }) => file[item.text.originAt(index).offset])).toEqual(visible.map(([each]) => each));
  });
  fc.assert(property, SEEDED);
});

test('any text that is written is read back, and no text makes the reader throw', () => {
  const unit = fc.constantFrom(...'ab1 \n\t:#-"\'\\|>[]{}&*!,%@`é\x07');
  const property = fc.property(fc.string({ unit }), (text) => {
    expect(plainData(read(writeYaml({ a: [text] }), 'libyaml').root)).toEqual({ a: [text] });
    const { root, problem } = read(text);
    expect(root ?? problem).toBeDefined();
  });
  fc.assert(property, SEEDED);
});
