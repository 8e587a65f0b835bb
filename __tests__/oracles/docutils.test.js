// The checker follows the newest docutils. An older one is held to what both say alike.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { checkRst } from '../../src/languages/rst/index.js';
import { changelogText } from '../support/arbitraries/rst.js';
import { ask, sampling } from './python.js';

/** What versions before 0.22 report otherwise, or not at all. */
const CHANGED_SINCE =
  /[Tt]ransition|[Tt]itle (level|style)|Duplicate|Indirect|Malformed table|after table|[Ss]ubstitution definition|content expected/;
const withoutRewording = (text) =>
  text.replace('footnotes available', 'footnote available').replace(/\(id="[^"]*"\)/, '');

function compare(text, answer, isOld) {
  const lineless = new Set(answer.filter(([line]) => line === null).map(([, message]) => message));
  const errors = checkRst(text).diagnostics.filter(({ kind }) => kind === 'error');
  const describe = (pairs) => {
    const distinct = (rows) => [...new Set(rows.map((row) => (isOld ? withoutRewording(row) : row)))].sort().join('\n');
    return {
      messages: distinct(pairs.map(([, message]) => message)),
      lines: distinct(pairs.map(([line, message]) => `${lineless.has(message) ? '' : line}: ${message}`)),
    };
  };
  return { text, ours: describe(errors.map(({ line, message }) => [line, message])), docutils: describe(answer) };
}

test('the checker gives docutils’ verdict, and its messages at its lines', () => {
  const texts = fc.sample(changelogText, sampling(1500));
  const answers = ask('ask_docutils.py', texts);
  const [major, minor] = answers[0].version;
  const isOld = major === 0 && minor < 22;
  const cases = texts
    .flatMap((text, index) => (answers[index].messages ? compare(text, answers[index].messages, isOld) : []))
    // An unknown role or directive is a rule of its own, since Sphinx may define it.
    .filter(({ docutils }) => !/^Unknown (interpreted|directive)/m.test(docutils.messages))
    .filter(({ ours, docutils }) => !isOld || !CHANGED_SINCE.test(ours.messages + docutils.messages));
  expect(cases.length).toBeGreaterThan(texts.length * 0.7);

  // docs/reference/markup.md names the kinds that remain. Older versions also place what is in a definition's term elsewhere.
  const aspects = {
    verdict: [({ messages }) => messages === '', 0.0002],
    messages: [({ messages }) => messages, 0.003],
    lines: [({ lines }) => lines, isOld ? 0.1 : 0.003],
  };
  for (const [name, [aspect, tolerance]] of Object.entries(aspects)) {
    const differing = cases.filter(({ ours, docutils }) => aspect(ours) !== aspect(docutils));
    process.stdout.write(`docutils ${major}.${minor}, ${name}: ${differing.length} of ${cases.length} texts differ\n`);
    const shortest = differing.sort((left, right) => left.text.length - right.text.length).slice(0, 10);
    expect(differing.length > cases.length * tolerance ? shortest : []).toEqual([]);
  }
});
