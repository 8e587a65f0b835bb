import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { openProject } from '../../src/formats/discovery/project.js';
import { applyEdits as editManifests } from '../../src/project/edits.js';
import { applyEdits } from '../../src/text/fix.js';
import { parseIni } from '../../src/text/ini.js';
import { Source } from '../../src/text/source.js';
import { briefsOn, findingsOn, verdictOn } from '../support/gate.js';
import { snapshotOf } from '../support/snapshot.js';

const CODE = { 'main.py': 'speed = 2\n' };
const [MD, RST] = ['changelog.d/mine.md', 'changelog.d/mine.rst'];
const OLD = '<!-- scriv-insert-here -->\n\n# 1.0.0 — 2026-01-01\n\n- First.\n';
const project = (settings = '', files = {}) => ({
  'pyproject.toml': `[tool.scriv]\nformat = "md"\n${settings}\n`,
  'CHANGELOG.md': OLD,
  'changelog.d/README.md': 'Fragments.\n',
  ...files,
});
const RST_PROJECT = { 'setup.cfg': '[scriv]\n', 'CHANGELOG.rst': '.. scriv-insert-here\n' };

async function open(files) {
  const { snapshot, packages } = await openProject(snapshotOf(files));
  return packages[0].open(snapshot);
}
const compiled = async (files, options) => (await open(files)).builder.build({ date: '2026-03-02', ...options });

describe('the entry', () => {
  const FRAGMENTS = {
    'changelog.d/b.md': '## Notes\n\n- N.\n\n## Fixed\n\n- B.  \n',
    'changelog.d/a.md': '<!-- Hidden. -->\nTop.\n\n### Fixed\n\n- A.\n\n### Added\n\n- C.\n',
  };

  test('goes below the marker, with its categories in order', async () => {
    const { documents, consumed } = await compiled(project('', { ...FRAGMENTS, 'changelog.d/c.skip': '' }), {
      version: '1.1.0',
    });
    const entry =
      "<a id='changelog-1.1.0'></a>\n# 1.1.0 — 2026-03-02\n\nTop.\n\n## Added\n\n- C.\n\n## Fixed\n\n- A.\n\n- B.\n\n## Notes\n\n- N.\n";
    expect(documents[0].text.text).toBe(OLD.replace('\n\n', `\n\n${entry}\n`));
    expect(consumed).toEqual(['changelog.d/a.md', 'changelog.d/b.md', 'changelog.d/c.skip']);
  });

  test.each([
    ['md_html_anchors = false\nmd_header_level = 2', '## 1.1.0 — 2026-03-02\n\nTop.\n\n### Added\n'],
    ['md_setext_chars = "=-"', '1.1.0 — 2026-03-02\n==================\n\nTop.\n\nAdded\n-----\n'],
    ['compact_fragments = true', '## Fixed\n\n- A.\n- B.\n\n## Notes'],
    ['categories = "Notes, Fixed"', 'Top.\n\n## Notes\n\n- N.\n\n## Fixed'],
    [
      `entry_title_template = "{{ date.strftime('%-d %B') }} {{ date.year + 1 }} {{ config.format }}"`,
      '# 2 March 2027 md\n',
    ],
  ])('follows %j', async (settings, part) => {
    expect((await compiled(project(settings, FRAGMENTS), { version: '1.1.0' })).draft).toContain(part);
  });

  test('has only a date in a project that has no versions', async () => {
    const { draft, setupProblems } = await compiled({ ...RST_PROJECT, [RST]: '- A.\n' });
    expect([draft, setupProblems]).toEqual(['2026-03-02\n==========\n\n- A.\n', []]);
  });
});

describe('settings', () => {
  test.each([
    ['"1.2.0"', {}],
    ['"file: VERSION"', { 'changelog.d/VERSION': '1.2.0', VERSION: '0.0.0' }],
    ['"file: ./VERSION"', { 'changelog.d/VERSION': '0.0.0', VERSION: '1.2.0' }],
    ['"literal: rover.py: __version__"', { 'rover.py': '__version__: str = "1.2.0"\n' }],
    ['"literal: a.toml: package.version"', { 'a.toml': '[package]\nversion = "1.2.0"\n' }],
    ['"literal: a.cfg: metadata.version"', { 'a.cfg': '[metadata]\nVersion = 1.2.0\n' }],
    ['"literal: a.yaml: app.version"', { 'a.yaml': 'app:\n  version: 1.2.0\n' }],
    ['"literal: a.cabal: version"', { 'a.cabal': 'name: a\nversion:  1.2.0\n' }],
  ])('version = %s', async (value, files) => {
    expect((await compiled(project(`version = ${value}`, { [MD]: '- A.\n', ...files }))).version).toBe('1.2.0');
  });

  test('a version is raised where its literal stands', async () => {
    const files = { 'rover.py': 'needs = "1.2.0"\n__version__ = "1.2.0"\n' };
    const { statedVersion } = await open(project('version = "literal: rover.py: __version__"', files));
    const [edited] = await editManifests([{ place: statedVersion.place, text: '1.3.0' }]);
    expect(edited.text).toBe('needs = "1.2.0"\n__version__ = "1.3.0"\n');
  });

  test('a command’s value is unknown', async () => {
    const files = project('version = "command: echo 7.7"\nstart_marker = "command: echo x"', { [MD]: '- A.\n' });
    expect(await compiled(files)).toMatchObject({
      version: undefined,
      problems: [{ file: 'pyproject.toml', line: 4 }],
    });
  });

  test('a later file wins, and older names are read', async () => {
    const { documents } = await compiled({
      'setup.cfg': '[scriv]\nfragment_directory = news\noutput_file = a.md\nentry_title_template = Old\n',
      'tox.ini': '[tool.scriv]\noutput_file = b.md\ninsert_marker = HERE\n',
      'news/scriv.ini': '[scriv]\nentry_title_template = {{ date.strftime("%%Y") }}\n',
      'news/a.md': '- A.\n',
      'b.md': 'Top\nHERE\n',
    });
    expect([documents[0].path, documents[0].text.text]).toEqual(['b.md', 'Top\nHERE\n\n# 2026\n\n- A.\n']);
  });

  test.each([
    [{ 'tox.ini': '[scriv]\nformat = txt\n' }, 'tox.ini:2: "format" must be "rst" or "md"'],
    [{ 'tox.ini': '[scriv]\nentry_title_template = %Y\n' }, 'tox.ini:2: Write % as %%'],
    [{ 'tox.ini': '[scriv]\nchangelog = ../a.md\n' }, 'leads out of the repository'],
    [{ 'tox.ini': '[scriv]\nrst_header_chars = =\n' }, 'must be two characters'],
    [{ 'tox.ini': '[scriv]\nversion = %(version)s\n' }, 'leads on too far'],
    [project('categories = [1]'), 'pyproject.toml:3: "categories" must be a list'],
    [project('version = "file: gone"'), 'names gone, which is not in the repository'],
    [project('version = "literal: pyproject.toml: a.b"'), 'gives it no plain string'],
  ])('%j gives no verdict', async (files, message) => {
    await expect(verdictOn(files, CODE)).rejects.toThrow(message);
  });

  test('an INI value is read back whatever surrounds it', () => {
    const noise = fc.array(fc.constantFrom('', '# a = b', '  ; [c]'), { maxLength: 3 });
    const lines = fc.array(fc.stringMatching(/^\w[\w =:[\]]{0,8}\w$/), { minLength: 1, maxLength: 3 });
    const readsBack = (before, value, after) => {
      const text = [...before, '[a]', ...before, `Key : ${value.join('\n\t')}`, ...after, 'next = 1'].join('\n');
      return parseIni(new Source('a.ini', text))('a').get('key').text.trimEnd() === value.join('\n');
    };
    fc.assert(fc.property(noise, lines, noise, readsBack), { seed: 1 });
  });
});

describe('the gate', () => {
  const [error, warning] = ['error', 'warning'].map(
    (level) => (path, line) => `${level} fragment-content ${path}:${line}`,
  );
  test.each([
    [MD, '### Fixed\n\n- A.\n', []],
    ['changelog.d/mine.skip', '', []],
    [MD, '<!--\n### Fixed\n\n- A.\n-->\n', [error(MD, 1)]],
    [MD, '### Fixed\n\n- A bullet item for the Fixed category.\n', [error(MD, 3)]],
    [MD, '- A.\n\n<!-- Note. --> More.\n', [error(MD, 3)]],
    [MD, '- A.\n\n<!-- Note.\n', [error(MD, 3)]],
    [MD, '### Added\n\n### Fixed\n\n- A.\n', [warning(MD, 1)]],
    [MD, '### Fixd\n\n- A.\n', [warning(MD, 1)]],
    [RST, '- A.\n', [warning(RST, 1)]],
    ['changelog.d/mine.txt', '- A.\n', ['error fragment-name changelog.d/mine.txt:1']],
    ['changelog.d/sub/mine.md', '- A.\n', ['error fragment-name changelog.d/sub/mine.md:1']],
    ['changelog.d/tidy.py', '', ['error missing-fragment main.py:1']],
  ])('Markdown: %s with %j', async (path, text, expected) => {
    expect(await briefsOn(project(), { ...CODE, [path]: text })).toEqual(expected);
  });

  test.each([
    ['.. Fixed\n.. -----\n..\n.. - A.\n', [error(RST, 1)]],
    ['- A.\nFixed\n-----\n\n- B.\n', [error(RST, 2)]],
    ['..\n   Not for users.\n\n- A.\n', [warning(RST, 2)]],
    ['.. _mine:\n\n- A.\n', [warning(RST, 1)]],
    ['.. Note.\n\nFixed\n-----\n\n- A ``mast.\n', [`error markup ${RST}:6`]],
  ])('reStructuredText: %j', async (text, expected) => {
    expect(await briefsOn(RST_PROJECT, { ...CODE, [RST]: text })).toEqual(expected);
  });

  test('the project’s own template, left as it is, is empty', async () => {
    const base = project('', {
      'changelog.d/new_fragment.md.j2': '{% for c in config.categories %}### {{ c }}\n\n-\n\n{% endfor %}',
    });
    const { text } = (await open(base)).writer.propose({ slug: 'mine' });
    expect(await briefsOn(base, { ...CODE, [MD]: text })).toEqual([error(MD, 3)]);
  });

  test('a misspelt category and a wrong suffix have fixes', async () => {
    const findings = await findingsOn(RST_PROJECT, {
      [RST]: 'Fixd\n----\n\n- A.\n',
      'changelog.d/b.rst.txt': '- B.\n',
    });
    const [rename, edit] = findings.map(({ fix }) => fix);
    expect(rename).toEqual({ kind: 'rename', from: 'changelog.d/b.rst.txt', to: 'changelog.d/b.rst' });
    expect(applyEdits(edit.source.text, edit.edits)).toBe('Fixed\n-----\n\n- A.\n');
  });

  test('a heading with no version between the markers fails the change that brings it', async () => {
    const stray = { 'CHANGELOG.md': `${OLD}\n# Credits\n` };
    expect(await briefsOn(project(), stray)).toEqual(['error setup CHANGELOG.md:7']);
    expect(await briefsOn(project('', stray), { ...CODE, [MD]: '- A.\n' })).toEqual(['notice setup CHANGELOG.md:7']);
    expect(await briefsOn(project(), { 'CHANGELOG.md': `${OLD}\n<!-- scriv-end-here -->\n# Credits\n` })).toEqual([]);
  });

  test('collecting is a release', async () => {
    const base = project('', { [MD]: '### Fixed\n\n- A.\n' });
    const { text } = (await compiled(base, { version: '1.1.0' })).documents[0].text;
    const verdict = await verdictOn(base, { ...CODE, [MD]: null, 'CHANGELOG.md': text });
    expect(verdict).toMatchObject({ findings: [], packages: [{ status: 'release' }] });
  });
});

describe('create', () => {
  const author = { nick: 'ada', branch: 'fix/soft-grip', time: new Date(2026, 0, 2, 3, 4, 5) };
  test.each([
    ['', { author }, '20260102_030405_ada_soft_grip.md'],
    ['', { author: { ...author, branch: 'main' } }, '20260102_030405_ada.md'],
    ['fragment_name_fields = ["branch", "author"]', { author }, 'soft_grip_ada.md'],
    ['', { name: 'grip', type: 'skip' }, 'grip.skip'],
  ])('with %j and %j names the file %s', async (settings, request, name) => {
    expect((await open(project(settings))).writer.propose({ slug: 'x', ...request }).path).toBe(`changelog.d/${name}`);
  });

  test.each([
    ['', '### Fixed\n\n- A.\n'],
    ['categories = ["New features", "Bug fixes"]', '### Bug fixes\n\n- A.\n'],
    ['categories = []', '- A.\n'],
  ])('with %j writes a fix as %j', async (settings, text) => {
    expect((await open(project(settings))).writer.propose({ slug: 'x', type: 'fix', content: 'A.' }).text).toBe(text);
  });

  test.each([project(), RST_PROJECT])('with no wording writes a template that scriv takes for empty', async (base) => {
    const { path, text } = (await open(base)).writer.propose({ slug: 'mine' });
    expect(text).toContain('Security');
    expect(await findingsOn(base, { [path]: text })).toMatchObject([{ message: expect.stringContaining('is empty') }]);
  });
});

test('a released entry ends above the next one’s anchor', async () => {
  const changelog = OLD.replace('\n\n', "\n\n# 1.1.0 — 2026-02-01\n\n- B.\n\n<a id='changelog-1.0.0'></a>\n");
  const [newest] = (await open(project('', { 'CHANGELOG.md': changelog }))).releasedEntries();
  expect(newest).toMatchObject({ version: '1.1.0', text: '- B.\n' });
});

test('a link’s target stays with its note', async () => {
  const { history } = await open(RST_PROJECT);
  const notes = history.notesOf(new Source(RST, '- See a_.\n\n.. _a: https://example.org\n\n- B.\n'));
  expect(notes.map(({ text }) => text)).toEqual(['See a_.\n\n.. _a: https://example.org', 'B.']);
});
