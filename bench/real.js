// `check` beside its peer, on a real towncrier project.
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'smol-toml';
import { scratchFolder } from '../__tests__/support/git.js';
import { CHECK, cli, python, run, sideBySide } from './measure.js';

const PARSE = `import sys; from docutils.core import publish_doctree
publish_doctree(sys.stdin.read(), settings_overrides={"report_level": 5, "halt_level": 5, "file_insertion_enabled": False})`;

function changelogIn(folder) {
  const file = ['towncrier.toml', 'pyproject.toml'].map((name) => join(folder, name)).find(existsSync);
  const { filename = 'NEWS.rst' } = parse(readFileSync(file, 'utf8')).tool.towncrier;
  return readFileSync(join(folder, filename), 'utf8');
}

/** A clone whose branch changes one source file and adds one fragment. The repository itself is only read. */
function proposeIn(repository, commit, sentence) {
  const folder = scratchFolder();
  const git = (...args) => run(folder, ['git', ...args]);
  git('clone', '--quiet', '--shared', '--no-checkout', resolve(repository), '.');
  git('checkout', '--quiet', '-B', 'main', commit);
  git('switch', '--quiet', '--create', 'measured');
  appendFileSync(join(folder, git('ls-files', '*/__init__.py').split('\n')[0]), '# Changed.\n');
  const fragment = run(folder, cli('create', '987654', '--type', 'fix', '--content', sentence)).trim();
  git('add', '--all', '--force');
  git('commit', '--quiet', '--message', 'Change it');
  return { folder, fragment };
}

/** git reads every file again that is as new as the index, to the second. By chance, that can be a whole fresh checkout. */
async function settle(folders) {
  await sleep(1100);
  for (const folder of folders) run(folder, ['git', 'update-index', '-q', '--refresh', '--force-write-index']);
}

/** `source` is `PATH` or `PATH@COMMIT`. Gives median milliseconds. */
export async function measureReal(source) {
  const [repository, commit = 'HEAD'] = source.split('@');
  const good = proposeIn(repository, commit, 'Fixed ``--strict`` when it is given twice.');
  const bad = proposeIn(repository, commit, 'Fixed it.');
  writeFileSync(join(bad.folder, bad.fragment), 'Fixed ``--strict when it is given twice.\n');
  await settle([good.folder, bad.folder]);
  const changelog = changelogIn(good.folder);
  const towncrier = (...args) => run(good.folder, [python, '-m', 'towncrier', ...args]);
  const peer = () => {
    towncrier('check', '--compare-with', 'main');
    const draft = towncrier('build', '--draft', '--name', 'Project', '--version', '99.0.0');
    if (spawnSync(python, ['-c', PARSE], { input: `${draft}\n${changelog}` }).status !== 0)
      throw new Error('docutils failed.');
  };
  const [passing, failing, theirs, bare] = sideBySide(
    [
      () => run(good.folder, CHECK),
      () => run(bad.folder, CHECK, { status: 1 }),
      peer,
      () => run(good.folder, [process.execPath, '-e', '0']),
    ],
    21,
  );
  return { passing, failing, theirs, bare, kilobytes: Math.round(changelog.length / 1000) };
}
