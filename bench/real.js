// `check` beside its peer, on a real project that uses towncrier, reno or changesets.
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'smol-toml';
import { projectRoot } from '../__tests__/support/bundle.js';
import { scratchFolder } from '../__tests__/support/git.js';
import { CHECK, checkWith, cli, python, run, sideBySide } from './measure.js';

const PARSE = `import sys; from docutils.core import publish_doctree
publish_doctree(sys.stdin.read(), settings_overrides={"report_level": 5, "halt_level": 5, "file_insertion_enabled": False})`;

function changelogIn(folder) {
  const file = ['towncrier.toml', 'pyproject.toml'].map((name) => join(folder, name)).find(existsSync);
  const { filename = 'NEWS.rst' } = parse(readFileSync(file, 'utf8')).tool.towncrier;
  return readFileSync(join(folder, filename), 'utf8');
}

function towncrierWithDocutils(folder) {
  const changelog = changelogIn(folder);
  const towncrier = (...args) => run(folder, [python, '-m', 'towncrier', ...args]);
  return () => {
    towncrier('check', '--compare-with', 'main');
    const draft = towncrier('build', '--draft', '--name', 'Project', '--version', '99.0.0');
    if (spawnSync(python, ['-c', PARSE], { input: `${draft}\n${changelog}` }).status !== 0)
      throw new Error('docutils failed.');
  };
}

const CHANGESETS = join(projectRoot, 'node_modules/@changesets/cli/bin.js');

/** Each format's peer, a file of its source, and how to spoil a fragment. */
const PEERS = [
  {
    name: 'changeset status',
    sign: '.changeset/config.json',
    source: '*src/index.ts',
    prepare: (folder) => () => run(folder, [process.execPath, CHANGESETS, 'status', '--since', 'main']),
    spoil: (text) => text.replace(': patch', ': tiny'),
  },
  {
    name: 'reno lint',
    sign: 'releasenotes/notes',
    prepare: (folder) => () =>
      run(folder, [python, '-c', 'import sys, reno.main; sys.exit(reno.main.main())', '-q', 'lint']),
  },
  { name: 'towncrier and docutils', sign: '.', prepare: towncrierWithDocutils },
];

const peerOf = (folder) => PEERS.find(({ sign }) => existsSync(join(folder, sign)));

/** A clone whose branch changes one source file and adds one fragment. The repository itself is only read. */
function proposeIn(repository, commit, sentence) {
  const folder = scratchFolder();
  const git = (...args) => run(folder, ['git', ...args]);
  git('clone', '--quiet', '--shared', '--no-checkout', resolve(repository), '.');
  git('checkout', '--quiet', '-B', 'main', commit);
  git('switch', '--quiet', '--create', 'measured');
  appendFileSync(join(folder, git('ls-files', peerOf(folder).source ?? '*/__init__.py').split('\n')[0]), '\n');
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

/** `source` is `PATH` or `PATH@COMMIT`, and `baseline` another checkout of this project. Gives median milliseconds. */
export async function measureReal(source, baseline) {
  const [repository, commit = 'HEAD'] = source.split('@');
  const [good, bad] = [1, 2].map(() => proposeIn(repository, commit, 'Fixed ``--strict`` when it is given twice.'));
  const { name, prepare, spoil = (text) => text.replace('strict``', 'strict') } = peerOf(good.folder);
  const file = join(bad.folder, bad.fragment);
  writeFileSync(file, spoil(readFileSync(file, 'utf8')));
  await settle([good.folder, bad.folder]);
  const [passing, failing, theirs, bare, earlier] = sideBySide(
    [
      () => run(good.folder, CHECK),
      () => run(bad.folder, CHECK, { status: 1 }),
      prepare(good.folder),
      () => run(good.folder, [process.execPath, '-e', '0']),
      ...(baseline ? [() => run(good.folder, checkWith(baseline))] : []),
    ],
    11,
  );
  return { peer: name, passing, failing, theirs, bare, earlier };
}
