import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.js';
import { TestRepository } from '../support/git.js';

test('lint in a subfolder names files from the root, with the fields that code scanning requires', async () => {
  const { folder } = new TestRepository({ 'docs/news.rst': 'See `{a}`_.\n' });
  const lint = async (format) => (await runCli(join(folder, 'docs'), ['lint', '--format', format, 'news.rst'])).stdout;
  const [{ tool, results }] = JSON.parse(await lint('sarif')).runs;
  expect(results).toMatchObject([
    {
      message: { text: expect.stringContaining('"{{a}}"') },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: 'docs/news.rst' },
            region: { startLine: 1, startColumn: 5, endLine: 1, endColumn: 12 },
          },
        },
      ],
    },
  ]);
  expect(tool.driver.rules.filter(({ fullDescription, help }) => !fullDescription.text || !help.text)).toEqual([]);
  expect(await lint('github')).toContain('file=docs/news.rst');
  expect(await lint('text')).toMatch(/^news\.rst:1:/);
});
