import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { runCli } from '../support/bundle.js';
import { TestRepository } from '../support/git.js';
import { TOWNCRIER_NEWS } from '../support/samples.js';
import { python, sampling } from './python.js';

// Only what towncrier 22.12 and 24.8 do alike, since either may be installed.
const settings = fc.subarray([
  'wrap = true',
  'title_format = "{name} v{version}"',
  'issue_format = "`{issue} <https://example.org/{issue}>`__"',
  'underlines = "-~^"',
]);
const text = fc.constantFrom(
  'Same.',
  'Same.\n',
  'Two\nlines.',
  'One.\n\n- a\n- b\n\nEnd.\n',
  `${'A well-known long sentence. '.repeat(6)}`,
  '  Café\t日本.  ',
);
const name = fc
  .tuple(
    fc.constantFrom('', 'web/'),
    fc.integer({ min: 1, max: 120 }),
    fc.constantFrom('feature', 'bugfix', 'doc', 'misc'),
  )
  .map(([folder, issue, type]) => `news/${folder}${issue}.${type}.rst`);
const SECTIONS =
  '[[tool.towncrier.section]]\npath = ""\nname = ""\n[[tool.towncrier.section]]\npath = "web"\nname = "Web"\n';

test('build writes the news file that towncrier writes', async () => {
  for (const [keys, fragments] of fc.sample(
    fc.tuple(settings, fc.dictionary(name, text, { minKeys: 1, maxKeys: 12 })),
    sampling(15),
  )) {
    const files = {
      'towncrier.toml': `[tool.towncrier]\ndirectory = "news"\n${keys.join('\n')}\n${SECTIONS}`,
      'NEWS.rst': TOWNCRIER_NEWS.replace(/Rover.*\n=+\n\n/, ''),
      'news/web/.gitignore': '',
      ...fragments,
    };
    const [ours, theirs] = [new TestRepository(files), new TestRepository(files)];
    const args = ['build', '--yes', '--name', 'Rover', '--version', '1.0', '--date', '2026-05-06'];
    execFileSync(python, ['-m', 'towncrier', ...args], {
      cwd: theirs.folder,
      stdio: 'pipe',
      env: { ...process.env, PYTHONUTF8: '1' },
    });
    expect(await runCli(ours.folder, args)).toMatchObject({ status: 0 });
    expect(ours.read('NEWS.rst')).toBe(theirs.read('NEWS.rst'));
  }
});
