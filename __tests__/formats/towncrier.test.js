import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { towncrier } from '../../src/formats/towncrier/index.js';
import { Traced } from '../../src/text/traced.js';
import { wrapLine } from '../../src/text/wrap.js';
import { snapshotOf } from '../support/snapshot.js';

async function compiled(settings, fragments, files = {}) {
  const news = Object.fromEntries(Object.entries(fragments).map(([name, text]) => [`news/${name}`, text]));
  const snapshot = snapshotOf({
    'towncrier.toml': `[tool.towncrier]\ndirectory = "news"\n${settings}`,
    ...news,
    ...files,
  });
  const [found] = await towncrier.discover(snapshot);
  return (await found.open(snapshot)).builder.build({ name: 'Rover', version: '1.0', date: 'today' });
}
const bullets = async (...args) => (await compiled(...args)).draft.split('\n').filter((line) => line.startsWith('- '));
const headings = async (...args) => (await compiled(...args)).draft.match(/^#+ .*/gm);
const SECTIONS = '[[tool.towncrier.section]]\npath = ""\n[[tool.towncrier.section]]\npath = "web"\nname = "Web"\n';

test('the default layout', async () => {
  const { draft } = await compiled(SECTIONS, {
    '1.feature': 'One\nline.',
    '2.misc': 'Hidden.',
    '+a.misc': 'Shown.',
    'x.skip': '',
  });
  expect(draft).toBe(
    'Rover 1.0 (today)\n=================\n\nFeatures\n--------\n\n- One\n  line. (#1)\n\n\nMisc\n----\n\n- #2\n- Shown.\n\n\nWeb\n---\n\nNo significant changes.\n\n\n\n',
  );
});

test('equal texts merge, and issues go by their letters and then their number', async () => {
  const fragments = {
    '10.doc': 'Same.',
    '009.doc': 'Same.',
    'gh-10.doc': 'B.',
    'gh-9.doc': 'A.',
    'a.b.doc.rst': 'Dotted.',
    '+z.doc': 'Orphan.',
    '9.doc.1': 'Later.',
  };
  expect(await bullets('', fragments)).toEqual([
    '- Dotted. (a.b)',
    '- A. (gh-9)',
    '- B. (gh-10)',
    '- Later. (#9)',
    '- Same. (#9, #10)',
    '- Orphan.',
  ]);
});

test('listed types keep their order, and named ones go alphabetically', async () => {
  const fragments = { '1.zeta': 'Z.', '2.alpha': 'A.' };
  expect(
    await bullets('[[tool.towncrier.type]]\nname = "Zeta"\n[[tool.towncrier.type]]\nname = "Alpha"', fragments),
  ).toEqual(['- Z. (#1)', '- A. (#2)']);
  expect(await bullets('[tool.towncrier.fragment.zeta]\n[tool.towncrier.fragment.alpha]', fragments)).toEqual([
    '- A. (#2)',
    '- Z. (#1)',
  ]);
});

test('a literal block is kept apart from the issue, and opening fields are not printed', async () => {
  expect((await compiled('', { '1.doc': ':epic: x\n\nRun::\n\n    go\n' })).draft).toContain(
    '- Run::\n\n      go\n\n  (#1)\n',
  );
});

test('without all_bullets, text is not indented and entries go by their own bullets', async () => {
  const { draft } = await compiled('all_bullets = false', { '1.doc': 'Run::\n\n    go', '2.doc': '* Starred\nline.' });
  expect(draft).toContain('- * Starred\nline. (#2)\n- Run::\n\n    go\n\n  (#1)\n');
});

test('Markdown headings follow title_format', async () => {
  const fragments = { '1.doc': 'A.', 'web/2.doc': 'B.' };
  expect(await headings(`filename = "N.md"\n${SECTIONS}`, fragments)).toEqual([
    '# Rover 1.0 (today)',
    '### Improved Documentation',
    '## Web',
    '### Improved Documentation',
  ]);
  expect(await headings(`filename = "N.md"\ntitle_format = "### {version}"\n${SECTIONS}`, fragments)).toEqual([
    '### 1.0',
    '#### Improved Documentation',
    '#### Web',
    '##### Improved Documentation',
  ]);
});

test.each([
  ['a new file', '', {}, 'NEWS.rst', '1.0\n===\n\nNo significant changes.\n'],
  ['no marker', '', { 'NEWS.rst': '\nOld\n' }, 'NEWS.rst', '1.0\n===\n\nNo significant changes.\n\n\nOld\n'],
  [
    'start_string',
    'start_string = ".. here\\n"',
    { 'NEWS.rst': 'Top\n\n.. here\n\n\nOld\n' },
    'NEWS.rst',
    'Top\n\n.. here\n\n1.0\n===\n\nNo significant changes.\n\n\nOld\n',
  ],
  [
    'a file a release',
    'single_file = false\nfilename = "notes/{version}.rst"',
    {},
    'notes/1.0.rst',
    '1.0\n===\n\nNo significant changes.\n',
  ],
  [
    'a symlinked news file',
    '',
    { 'NEWS.rst': { link: 'docs/news.rst' }, 'docs/news.rst': '' },
    'docs/news.rst',
    '1.0\n===\n\nNo significant changes.\n',
  ],
])('splices into %s', async (_, settings, files, path, text) => {
  const [document] = (await compiled(`title_format = "{version}"\n${settings}`, {}, files)).documents;
  expect([document.path, document.text.text]).toEqual([path, text]);
});

test.each([
  ['title_format = "{project}"', 'It can use {name}, {version}, {project_date}'],
  ['template = "gone.j2"', 'names the template gone.j2'],
  ['filename = "/etc/motd"', 'leads out of the repository'],
  ['filename = ".git/config"', 'leads out of the repository'],
  ['issue_pattern = "("', '"issue_pattern" of towncrier.toml cannot be read'],
])('refuses %s', async (settings, message) => {
  await expect(compiled(settings, {})).rejects.toThrow(message);
});

test('wrapping keeps every word, and fills each line that it can', () => {
  const words = fc.array(fc.stringMatching(/^[a-z-]{1,14}$/), { minLength: 1, maxLength: 30 });
  const wraps = (all, width) => {
    const lines = wrapLine(Traced.plain(all.join(' ')), { width, indent: '  ' }).map(({ text }) => text);
    expect(lines.map((line) => line.trim()).join(' ')).toBe(all.join(' '));
    expect(lines.filter((line) => line.length > width && line.trim().includes(' '))).toEqual([]);
    expect(
      lines.slice(1).filter((line, index) => lines[index].length + 1 + line.trim().split(' ')[0].length <= width),
    ).toEqual([]);
  };
  fc.assert(fc.property(words, fc.integer({ min: 5, max: 40 }), wraps), { seed: 1 });
});

test.each([
  ['hr-between-versions', '\nFeatures\n--------\n\n- One.\n  #1,\n  #2\n\n\nMisc\n----\n\n- #3\n\n\n----\n'],
  ['single-file-no-bullets.rst', '\nFeatures\n--------\n\nOne.\n  (#1, #2)\n\nMisc\n----\n\n- #3\n\n\n'],
])('the bundled template %s', async (name, body) => {
  const { draft, documents } = await compiled(
    `template = "towncrier:${name}"`,
    { '1.feature': 'One.', '2.feature': 'One.', '3.misc': '' },
    { 'NEWS.rst': 'Old\n===\n' },
  );
  expect(draft).toBe(`Rover 1.0 (today)\n=================\n${body}`);
  expect(documents[0].text.text).toMatch(/\n\nOld\n===\n$/);
});

test('a named section follows the title with no blank line, and an unnamed one has one', async () => {
  const sections = '[[tool.towncrier.section]]\npath = "web"\nname = "Web"\n[[tool.towncrier.section]]\npath = ""\n';
  const { draft } = await compiled(sections, { '1.doc': 'One.' });
  expect(draft).toContain('=\nWeb\n---\n\nNo significant changes.\n\n\n\nImproved');
});

test('a title in wide characters is underlined to its width', async () => {
  expect((await compiled('[tool.towncrier.fragment.fix]\nname = "修正"', { '1.fix': 'A.' })).draft).toContain(
    '修正\n----\n',
  );
});

test.each(['minor', 'major'])('by itself, %s is an ordinary type', async (type) => {
  expect(
    await bullets(`[tool.towncrier.fragment.${type}]\nshowcontent = false`, { [`1.${type}`]: '', [`2.${type}`]: 'B.' }),
  ).toEqual(['- #1, #2']);
});

test.each([
  ['the default layout', {}, '', /^Rover.*\n=+\nWeb\n---\n\nFeatures\n~+\n\n- Two\. \(#2\)\n+$/],
  [
    'a template that names a section',
    { 't.j2': '{{ sections[""].keys()|list }} {{ sections.Web.keys()|list }}' },
    'template = "t.j2"\n',
    /^\[\] \['feature'\]$/,
  ],
])('a preview in %s has only the given fragments', async (_, files, keys, expected) => {
  const snapshot = snapshotOf({
    'towncrier.toml': `[tool.towncrier]\nname = "Rover"\ndirectory = "news"\n${keys}${SECTIONS}`,
    'news/1.doc': 'One.',
    'news/web/2.feature': 'Two.',
    ...files,
  });
  const changelog = await (await towncrier.discover(snapshot))[0].open(snapshot);
  expect(changelog.preview(changelog.fragments.slice(1), { date: 'today' })).toMatch(expected);
});
