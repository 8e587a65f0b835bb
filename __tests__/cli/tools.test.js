// The commands, in the formats that another tool compiles.
import { expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.js';
import { TestRepository } from '../support/git.js';

const textsIn = ({ stdout }) =>
  JSON.parse(stdout).releases.map(({ name, entries }) => [name, ...entries.map(({ text }) => text)]);

test('reno: lint reads the project’s sections, notes follow the tags, and build names reno', async () => {
  const note = 'releasenotes/notes/lid-0123456789abcdef.yaml';
  const project = new TestRepository({
    'reno.yaml': 'sections: [[api, API]]\n',
    'releasenotes/notes/a.yaml': 'api: First.\n',
  });
  project.git('tag', '1.0.0');
  project.write({ [note]: 'api:\n  - >\n    Takes\n    *args.\n', 'other.json': '{\n,}' });
  const [lint, notes, build] = await Promise.all(
    [
      ['lint', note, 'other.json'],
      ['notes', '--all', '--format', 'json'],
      ['build', '--yes'],
    ].map((args) => runCli(project.folder, args)),
  );
  expect(lint.stdout.match(/^\S+:\d+(?=.*error)/gm)).toEqual([
    expect.stringContaining(`${note}:4`),
    expect.stringContaining('other.json:2'),
  ]);
  expect(textsIn(notes)).toEqual([
    ['Unreleased', 'Takes *args.'],
    ['1.0.0', 'First.'],
  ]);
  expect(build).toMatchObject({ status: 2, stderr: expect.stringContaining('reno') });
});

test('changesets: lint knows the members, and notes follow each member’s own tags', async () => {
  const changeset = (name, text) => `---\n"${name}": patch\n---\n\n${text}\n`;
  const manifest = (name, version) => ({ [`packages/${name}/package.json`]: JSON.stringify({ name, version }) });
  const project = new TestRepository(
    {
      'package.json': '{"workspaces": ["packages/*"]}',
      '.changeset/config.json': '{}',
      ...manifest('pump', '1.0.0'),
      ...manifest('valve', '2.0.0'),
    },
    {
      '.changeset/a.md': changeset('pump', 'Mended the lid.'),
      '.changeset/b.md': changeset('valve', 'Mended the seal.'),
    },
    {
      '.changeset/a.md': null,
      ...manifest('pump', '1.0.1'),
      'packages/pump/CHANGELOG.md': '# pump\n\n## 1.0.1\n\n- Mended the lid.\n',
    },
  );
  project.git('tag', 'pump@1.0.1');
  project.write({ '.changeset/c.md': changeset('pmp', 'Typo.') });
  const [lint, notes] = await Promise.all(
    [
      ['lint', '.changeset/c.md'],
      ['notes', '--all', '--format', 'json'],
    ].map((args) => runCli(project.folder, args)),
  );
  expect(lint).toMatchObject({ status: 1, stdout: expect.stringContaining('Did you mean "pump"?') });
  expect(textsIn(notes)).toEqual([
    ['1.0.1', 'Mended the lid.'],
    ['Unreleased', 'Mended the seal.'],
  ]);
});
