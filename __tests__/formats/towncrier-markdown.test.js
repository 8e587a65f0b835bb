import { expect, test } from '@jest/globals';
import { towncrier } from '../../src/formats/towncrier/index.js';
import { findingsOn } from '../support/gate.js';
import { snapshotOf } from '../support/snapshot.js';

const settings = (lines) => `[tool.towncrier]\ndirectory = "news"\nfilename = "NEWS.md"\n${lines}\n`;

async function draftOf(lines, files) {
  const snapshot = snapshotOf({ 'towncrier.toml': settings(lines), 'news/1.feature.md': 'Wheels.', ...files });
  const [found] = await towncrier.discover(snapshot);
  return (await found.open(snapshot)).builder.build({ name: 'Rover', version: '1.0', date: 'today' }).draft;
}

test.each([
  ['', '', 3],
  ['', '# Rover 0.9\n\n## Bugfixes\n', 2],
  ['', '# Rover 0.9\n\n### Bugfixes\n', 3],
  ['title_format = false', '# Bugfixes\n', 1],
  ['title_format = "## {version}"', '## 0.9\n\n#### Bugfixes\n', 3],
  ['title_format = "(v{version})=\\n### {version}"', '', 4],
  ['title_format = "### {version}"', '### 0.9\n\n### Bugfixes\n', 3],
])('with %j above %j, a type has level %d', async (lines, news, level) => {
  expect((await draftOf(lines, { 'NEWS.md': news })).split('\n')).toContain(`${'#'.repeat(level)} Features`);
});

test.each([
  ['', '#'],
  ['title_format = false', ''],
  ['title_format = "Version {version}"', ''],
  ['title_format = "(v{version})=\\n## {version}"', '##'],
])('with %j, header_prefix is %j', async (lines, prefix) => {
  expect(await draftOf(`template = "t.j2"\n${lines}`, { 't.j2': '<{{ header_prefix }}>' })).toContain(`<${prefix}>`);
});

test.each(['=====', '-----'])('a template whose last bullet swallows a title underlined with %s', async (underline) => {
  const bullets = '{% for text in sections[""]["feature"] %}\n- {{ text }}\n{% endfor %}';
  const base = {
    'towncrier.toml': settings('template = "t.j2"'),
    't.j2': `${bullets}\n\n\n`,
    'NEWS.md': `0.9.0\n${underline}\n\n- Old.\n`,
    'news/1.feature.md': 'Wheels.',
  };
  expect(await findingsOn(base, { 'news/2.feature.md': 'A mast.' })).toEqual([]);
  expect(await findingsOn(base, { 't.j2': bullets, 'news/t.skip': '' })).toMatchObject([
    { rule: 'markup', severity: 'error', message: expect.stringContaining('part of the bullet') },
  ]);
});
