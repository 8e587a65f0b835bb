import { expect, test } from '@jest/globals';
import { Parser } from 'commonmark';
import fc from 'fast-check';
import { STYLES, rstToMarkdown } from '../../../src/languages/markdown/from-rst.js';
import { withInertMentions } from '../../../src/languages/markdown/mentions.js';
import { markdownText } from '../../support/arbitraries/markdown.js';

const marked = (text) => text.replaceAll('\u200B', '^');

test.each([
  [
    'By @ada, (@org/team) and [@ada](https://example.org/@ada).',
    'By @^ada, (@^org/team) and [@^ada](https://example.org/@ada).',
  ],
  ['<b>@ada</b> and &#64;ada', '<b>@^ada</b> and @^ada'],
  ['`@fixture`, ada@example.org and https://example.org/@ada'],
  ['- Use:\n\n  ```py\n  @fixture\n  ```\n\n      @indented'],
])('only the mentions of %j become inert', (text, expected = text) => {
  expect(marked(withInertMentions(text))).toBe(expected);
});

test('no mention is left in any text, and nothing else changes', () => {
  const isInert = (text) => {
    const inert = withInertMentions(text);
    expect(inert.replaceAll('\u200B', '')).toBe(text);
    const walker = new Parser().parse(inert).walker();
    let prose = '';
    for (let step; (step = walker.next());) prose += step.node.type === 'text' ? step.node.literal : ' ';
    expect(prose.replace(/https:\/\/\S+/g, '')).not.toMatch(/(?<![a-z\d])@\w/);
  };
  fc.assert(fc.property(markdownText, isInert), { seed: 1, numRuns: Number(process.env.ROUNDS ?? 800) });
});

test.each([
  ['See https://example.org/@my_page_2?a=1&b=2.', 'See <https://example.org/@my_page_2?a=1&b=2>.'],
  [
    '(https://example.org/a_(b)) or ada@example.org, not @ada',
    '(<https://example.org/a_(b)>) or <ada@example.org>, not @^ada',
  ],
  [':file:`~/.rover/a.toml`, :file:`.gitignore`, :samp:`go <n>`', '`~/.rover/a.toml`, `.gitignore`, `go <n>`'],
  ['.. a comment with ``code``\n\n>>> go(*a)', '```\n>>> go(*a)\n```'],
])('%j keeps its addresses and paths in Markdown', (rst, markdown) => {
  expect(marked(rstToMarkdown(rst, STYLES.published))).toBe(markdown);
});
