import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { asRst } from '../../src/formats/shared/escape.js';
import { checkRst } from '../../src/languages/rst/index.js';
import { runCli } from '../support/bundle.js';
import { ARM, CODE, CONFIG, FOLDER, fixed } from '../support/gate.js';
import { TestRepository } from '../support/git.js';
import { section, tieredPackage, towncrierPackage } from '../support/samples.js';

async function create(repository, args = [], options) {
  const { status, stdout, stderr } = await runCli(repository.folder, ['create', ...args], options);
  return status
    ? stderr
    : Object.fromEntries(
        stdout
          .split('\n')
          .filter(Boolean)
          .map((path) => [path, repository.read(path)]),
      );
}
const MONOREPO = { ...ARM, ...tieredPackage('leg') };

test('takes the package, the slug and the wording from the branch, and never overwrites', async () => {
  const repository = new TestRepository(MONOREPO)
    .branch('fix/grip')
    .commit(CODE, 'fix(arm): keep `grip` from taking *args');
  expect(await create(repository)).toEqual({
    [`${FOLDER}/fix-grip.rst`]: fixed('* Keep ``grip`` from taking \\*args.'),
  });
  expect((await runCli(repository.folder, ['check'])).status).toBe(0);
  expect(await create(repository, ['--type', 'feature', '--bump', 'minor', '-c', 'Two\nlines.'])).toEqual({
    [`${FOLDER}/fix-grip-2.minor.rst`]: section('Added', '* Two\n  lines.'),
  });
  expect(await create(repository, ['--type', 'skip', '--package', 'leg'])).toEqual({
    'leg/changelog.d/fix-grip.skip': '',
  });
});

test('takes towncrier’s arguments', async () => {
  const sections = '[[tool.towncrier.section]]\npath = ""\n[[tool.towncrier.section]]\npath = "web"\nname = "Web"\n';
  const repository = new TestRepository({ ...towncrierPackage('', sections), 'news/3.doc': 'Taken.' }).branch(
    '41-docs',
  );
  expect(await create(repository, ['3.doc', '-c', 'A.'])).toEqual({ 'news/3.doc.1.rst': 'A.\n' });
  expect(await create(repository, ['+.doc.md', '-c', 'B.', '--section', 'web', '--no-edit'])).toEqual({
    'news/web/+41-docs.doc.md': 'B.\n',
  });
  expect(await create(repository, ['--type', 'fix', '-c', 'C.', '--sub-issue', '2'])).toEqual({
    'news/41.bugfix.2.rst': 'C.\n',
  });
});

test.each([
  [MONOREPO, [], 'name one with --package: arm or leg'],
  [ARM, ['--type', 'fxed'], 'Did you mean "fixed"?'],
  [ARM, ['../up'], 'cannot name a fragment'],
  [towncrierPackage(), ['1.bugfx'], 'has no known type'],
  [towncrierPackage(), ['../1.doc'], 'is a path'],
])('refuses %#', async (files, args, message) => {
  expect(await create(new TestRepository(files), args)).toContain(message);
});

test('--edit opens the editor first, and an empty text writes nothing', async () => {
  const repository = new TestRepository(towncrierPackage()).write({
    'editor.cjs': "require('fs').writeFileSync(process.argv[3], process.argv[2].slice(1))",
  });
  const typing = (text) => ({ env: { EDITOR: `"${process.execPath}" editor.cjs x${text}` } });
  expect(await create(repository, ['1.doc', '--edit'], typing(''))).toContain('left empty');
  expect(await create(repository, ['1.doc', '--edit'], typing('Typed.'))).toEqual({ 'news/1.doc.rst': 'Typed.\n' });
});

const SAVING = "require('fs').writeFileSync(process.argv[2], process.env.SAVED)";
test.concurrent.each([
  ['comment lines and outer space go', towncrierPackage(), ['1.doc'], '\nOne. \n  # mine\nTwo.\n\n', 'One.\nTwo.\n'],
  ['the final newline is the project’s', towncrierPackage('', 'create_eof_newline = false'), ['1.doc'], 'A.\n', 'A.'],
  ['a heading is no comment', ARM, [], '# Mine\n\n* A.', '# Mine\n\n* A.\n'],
  ['unsaved, --content stands', towncrierPackage(), ['1.doc', '-c', 'Given.'], undefined, 'Given.\n'],
  ['unsaved, nothing is written', towncrierPackage(), ['1.doc'], undefined, undefined],
  ['unsaved, no sample is written', ARM, [], undefined, undefined],
])('--edit: %s', async (_, files, args, saved, expected) => {
  const repository = new TestRepository({ ...files, 'editor.cjs': saved === undefined ? '' : SAVING });
  const env = { EDITOR: `"${process.execPath}" editor.cjs`, SAVED: saved };
  const written = await create(repository, [...args, '--edit'], { env });
  if (expected !== undefined) expect(Object.values(written)).toEqual([expected]);
  else expect([written, repository.git('status', '-s')]).toEqual([expect.stringContaining('without saving'), '']);
});

test('what is saved to the changelog while the editor is open is not lost', async () => {
  const repository = new TestRepository({
    'docs/conf.py': 'extensions = ["releases"]',
    'docs/changelog.rst': '* :release:`1.0.0 <2026-01-01>`\n',
    'editor.cjs': "require('fs').appendFileSync('docs/changelog.rst', '* Mine.\\n')",
  });
  const env = { EDITOR: `"${process.execPath}" editor.cjs` };
  expect(await create(repository, ['12', '-c', 'New.', '--edit'], { env })).toMatch(/in the meantime[^]*New\./);
  expect(repository.read('docs/changelog.rst')).toContain('Mine.');
});

test('says so when git ignores what it wrote', async () => {
  const { folder } = new TestRepository({ ...towncrierPackage(), 'news/.gitignore': '*\n!*.doc.rst\n' });
  const warningFor = async (name) => (await runCli(folder, ['create', name, '-c', 'A.'])).stderr;
  expect(await Promise.all(['1.doc', '1.bugfix'].map(warningFor))).toEqual([
    '',
    expect.stringContaining('git ignores news/1.bugfix.rst'),
  ]);
});

test('adds an item at the top of a Releases changelog, in its line ends', async () => {
  const log = 'Log\r\n===\r\n\r\n* :release:`1.0.0 <2026-01-01>`\r\n';
  const repository = new TestRepository({ 'docs/conf.py': 'extensions = ["releases"]', 'docs/changelog.rst': log });
  expect(await create(repository, ['12', '--type', 'feature', '-c', 'New.'])).toEqual({
    'docs/changelog.rst': log.replace('* ', '* :feature:`12` New.\r\n* '),
  });
});

test.each([
  ['patch', ':bug:`12` A.'],
  ['minor', ':bug:`12 major` A.'],
])('a Releases bug with --bump %s', async (bump, item) => {
  const repository = new TestRepository({ 'docs/conf.py': 'extensions = ["releases"]' });
  expect((await create(repository, ['12', '--bump', bump, '-c', 'A.']))['docs/changelog.rst']).toContain(item);
});

test('--from-commits writes one for each known prefix, once', async () => {
  const repository = new TestRepository({
    ...MONOREPO,
    [CONFIG]: '[commit_prefixes]\n"perf:" = "changed"\n"[DOC]" = "skip"',
  }).branch('work');
  const subjects = {
    '[FEATURE] Wave': 'arm',
    '[BUG FIX] stand still': 'leg',
    'perf: faster': 'arm',
    '[DOC] Words': 'arm',
    'Tidy up': 'arm',
  };
  for (const [subject, root] of Object.entries(subjects)) repository.commit({ [`${root}/main.py`]: subject }, subject);
  const written = await create(repository, ['--from-commits', 'main..HEAD']);
  expect(Object.entries(written).map(([path, text]) => [path.replace(/-\w{7}\.rst/, ''), text])).toEqual([
    [`${FOLDER}/wave`, section('Added', '* Wave.')],
    ['leg/changelog.d/stand-still', fixed('* Stand still.')],
    [`${FOLDER}/faster`, section('Changed', '* Faster.')],
  ]);
  repository.write({ [Object.keys(written)[0]]: section('Added', '* Reworded.') });
  expect(await create(repository, ['--from-commits', 'main..HEAD'])).toEqual({});
});

test('any subject becomes sound reStructuredText', () => {
  const subject = fc
    .array(fc.constantFrom('a', ' ', '`x`', '`', '*', '**', '_', '|', '\\', '(', ')', '.', '[1]'), { maxLength: 10 })
    .map((parts) => `A ${parts.join('')}`);
  fc.assert(
    fc.property(subject, (text) => !checkRst(asRst(text)).diagnostics.length),
    { seed: 1, numRuns: 2000 },
  );
});

test.concurrent.each([
  [
    'scriv',
    { 'pyproject.toml': '[tool.scriv]\nformat = "md"\n', 'CHANGELOG.md': '<!-- scriv-insert-here -->\n' },
    /^changelog\.d\/\d{8}_\d{6}_ann_lid\.md$/,
  ],
  [
    'plain',
    { 'CHANGELOG.md': '# Changelog\n\n## [1.0.0] - 2026-01-01\n\n### Fixed\n\n- The hinge.\n' },
    /^CHANGELOG\.md$/,
  ],
])('what it writes for %s passes the gate', async (_, files, path) => {
  const repository = new TestRepository(files).branch('fix/lid').write({ 'main.py': '' });
  repository.git('config', 'user.email', 'ann@example.org');
  expect(Object.entries(await create(repository, ['--type', 'fix', '-c', 'The lid shuts.']))).toEqual([
    [expect.stringMatching(path), expect.stringContaining('### Fixed\n\n- The lid shuts.\n')],
  ]);
  expect((await runCli(repository.folder, ['check'])).status).toBe(0);
});

test.concurrent.each([
  ['scriv', { 'changelog.d/scriv.ini': '[scriv]\n', 'CHANGELOG.rst': '.. scriv-insert-here\n' }],
  ['reno', { 'releasenotes/notes/mast-0123456789abcdef.yaml': 'features:\n  - A mast.\n' }],
  [
    'changie',
    { '.changie.yaml': 'changesDir: .changes\nunreleasedDir: new\nkinds:\n  - label: Added\n  - label: Fixed\n' },
  ],
])('in %s, it writes the very file that check asks for', async (_, files) => {
  const repository = new TestRepository(files).branch('12-lid').commit({ 'main.py': '' }, 'fix: shut the *lid');
  const { stdout } = await runCli(repository.folder, ['check', '--format', 'json']);
  const { path, text } = JSON.parse(stdout).findings[0].create;
  expect(text).toMatch(/Fixed|fixes/);
  expect(await create(repository, [])).toEqual({ [path]: text });
});
