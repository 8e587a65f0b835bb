import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { checkRst } from '../../src/rst/index.js';
import { changelogText } from '../support/arbitraries/rst.js';
import { ask, sampling } from './python.js';

/** What versions before 0.22 word or place otherwise. Where one of these arises, only the verdict is compared. */
const CHANGED_SINCE =
  /Transition|transition|[Tt]itle (level|style)|Duplicate|Malformed table|after table|[Ss]ubstitution definition|content expected/;
/** And what only one of the two reports. */
const ONE_SIDED = /content expected|Duplicate|[Tt]ransition|title style|substitution definition/;

function rows(pairs, lineless) {
  return [...new Set(pairs.map(([line, message]) => `${lineless.has(message) ? '' : line}: ${message}`))]
    .sort()
    .join('\n');
}

test('the checker gives docutils’ verdict, and its messages at its lines', () => {
  const texts = fc.sample(changelogText, sampling(1500));
  const answers = ask('ask_docutils.py', texts);
  const isOld = answers[0].version[1] < 22 && answers[0].version[0] === 0;
  const cases = texts.flatMap((text, index) => {
    const { messages } = answers[index];
    // An unknown role or directive is a rule of its own, since Sphinx may define it.
    if (!messages || messages.some(([, message]) => /^Unknown (interpreted|directive)/.test(message))) return [];
    const lineless = new Set(messages.filter(([line]) => line === null).map(([, message]) => message));
    const errors = checkRst(text)
      .diagnostics.filter(({ kind }) => kind === 'error')
      .map(({ line, message }) => [line, message]);
    return [{ text, ours: rows(errors, lineless), docutils: rows(messages, lineless) }];
  });
  const outside = (pattern) => cases.filter(({ ours, docutils }) => !isOld || !pattern.test(ours + docutils));
  const shortest = (some) => some.sort((left, right) => left.text.length - right.text.length).slice(0, 10);
  const differing = outside(CHANGED_SINCE).filter(({ ours, docutils }) => ours !== docutils);
  process.stdout.write(
    `docutils ${answers[0].version.join('.')}: ${differing.length} of ${outside(CHANGED_SINCE).length} texts differ\n`,
  );
  expect(cases.length).toBeGreaterThan(texts.length * 0.9);
  expect(
    shortest(outside(ONE_SIDED).filter(({ ours, docutils }) => !ours !== !docutils)).slice(
      Math.floor(cases.length / 5000),
    ),
  ).toEqual([]);
  // docs/markup.md names the kinds that remain.
  expect(differing.length > cases.length / (isOld ? 100 : 400) ? shortest(differing) : []).toEqual([]);
});
