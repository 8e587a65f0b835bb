// `npm run bench [FILTER]`. It measures dist/, and needs towncrier and docutils. docs/figures.md has the method.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';
import { runAction } from '../__tests__/support/action.js';
import { bundlePath, projectRoot } from '../__tests__/support/bundle.js';
import { LoopbackGitHub } from '../__tests__/support/github/server.js';
import { HOSTILE_JINJA, HOSTILE_RST } from './hostile.js';
import { median, memoryProbe, python, run, sideBySide } from './measure.js';
import { changelogOf, longHistory, monorepo, towncrierProject } from './projects.js';

const scratch = (process.env.TEST_SCRATCH = mkdtempSync(join(tmpdir(), 'changelog-gate-bench-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// Node reads these certificates as it starts, which takes longer than much of what is measured.
delete process.env.NODE_EXTRA_CA_CERTS;

const cli = (...args) => [process.execPath, bundlePath('cli'), ...args];
const CHECK = cli('check', '--base', 'main');
const PARSE = `import sys, time; from docutils.core import publish_doctree
text = open(sys.argv[1], encoding="utf-8").read(); started = time.perf_counter()
publish_doctree(text, settings_overrides={"report_level": 2}); print((time.perf_counter() - started) * 1000)`;

function report(name, value, bound, target, detail) {
  const holds = bound === 'at least' ? value >= target : value <= target;
  console.log(`${holds ? 'ok    ' : 'MISSED'} ${name}: ${Number(value.toFixed(1))} (${bound} ${target}). ${detail}`);
  if (!holds) process.exitCode = 1;
}
const ms = (time) => `${Math.round(time)} ms`;

/** The longest chain of requests in which each began after the one before had ended. */
function roundTrips(requests) {
  const depths = new Map();
  for (const request of requests)
    depths.set(
      request,
      1 + Math.max(0, ...[...depths].filter(([{ ended }]) => ended <= request.started).map(([, depth]) => depth)),
    );
  return Math.max(...depths.values());
}

async function scaling(name, make) {
  const [small, large] = [make(1), make(10)];
  const [before, after] = sideBySide(
    [small, large].map(
      ({ folder }) =>
        () =>
          run(folder, CHECK),
    ),
    5,
  );
  report(
    `${name}: time of check at ten times the size`,
    after / before,
    'at most',
    12,
    `${ms(after)} against ${ms(before)}`,
  );
  const { env, peak } = memoryProbe();
  run(large.folder, CHECK, env);
  report(`${name}: MB of check at that size`, peak(), 'at most', 300, '');
  const timeAction = async (repository) => {
    const started = performance.now();
    const { outputs } = await runAction(new LoopbackGitHub(repository), { env });
    if (outputs.result !== 'pass') throw new Error('The action did not pass.');
    return performance.now() - started;
  };
  const [first, second] = [await timeAction(small), await timeAction(large)];
  report(
    `${name}: time of the action at ten times the size`,
    second / first,
    'at most',
    12,
    `${ms(second)} against ${ms(first)}`,
  );
  report(`${name}: MB of the action at that size`, peak(), 'at most', 300, '');
}

/** One of the two libraries, to time in process. */
async function load(name) {
  const file = join(scratch, `${name}.mjs`);
  writeFileSync(
    file,
    (await ncc(join(projectRoot, `src/${name}/index.ts`), { cache: false, quiet: true, target: 'es2022' })).code,
  );
  return import(pathToFileURL(file).href);
}

/** Linear time gives 8, and quadratic time 64. A few milliseconds are too noisy to divide by. */
function growth(name, inputs, parse) {
  const rows = Object.entries(inputs).map(([input, make]) => {
    const [small, large] = sideBySide(
      [make(40_000), make(320_000)].map((text) => () => parse(text)),
      3,
    );
    return { input, large, ratio: large / Math.max(small, 5) };
  });
  const [worst] = rows.sort((left, right) => right.ratio - left.ratio);
  report(
    `${name}: worst time at eight times a hostile input`,
    worst.ratio,
    'at most',
    20,
    `${worst.input}, ${ms(worst.large)}`,
  );
}

const BENCHMARKS = {
  async hostile() {
    const [{ checkRst }, { renderTemplate }] = [await load('rst'), await load('jinja')];
    growth('rst', HOSTILE_RST, checkRst);
    growth('jinja', HOSTILE_JINJA, (text) => {
      try {
        renderTemplate({ path: 'template', text, locate: () => ({ line: 1 }) }, {});
      } catch (error) {
        if (error.name !== 'UserError') throw error;
      }
    });
  },
  async checker() {
    const file = join(scratch, 'NEWS.rst');
    const text = changelogOf(500_000);
    writeFileSync(file, text);
    const { checkRst } = await load('rst');
    const started = performance.now();
    checkRst(text);
    const cold = performance.now() - started;
    const [ours] = sideBySide([() => checkRst(text)]);
    const theirs = median([1, 2, 3].map(() => Number(run(scratch, [python, '-c', PARSE, file]))));
    report(
      'checker: times as fast as docutils',
      theirs / ours,
      'at least',
      20,
      `${ms(ours)} (first call ${ms(cold)}) against ${ms(theirs)}`,
    );
  },
  check() {
    const { folder } = towncrierProject(1);
    const pipeline = () => {
      run(folder, [python, '-m', 'towncrier', 'check', '--compare-with', 'main']);
      const draft = run(folder, [python, '-m', 'towncrier', 'build', '--draft', '--version', '1.0.0']);
      writeFileSync(
        join(scratch, 'joined.rst'),
        changelog.replace('start\n\n', () => `start\n\n${draft}`),
      );
      run(folder, [python, '-c', PARSE, join(scratch, 'joined.rst')]);
    };
    const changelog = changelogOf(500_000);
    const [ours, theirs, bare] = sideBySide([
      () => run(folder, CHECK),
      pipeline,
      () => run(folder, [process.execPath, '-e', '0']),
    ]);
    report(
      'check: times as fast as towncrier and docutils',
      theirs / ours,
      'at least',
      5,
      `${ms(ours)} against ${ms(theirs)}; node -e 0 takes ${ms(bare)}`,
    );
  },
  async action() {
    for (const [name, repository] of [
      ['tiered', monorepo(1)],
      ['towncrier', towncrierProject(1)],
    ]) {
      // The base moves on after the branch began, as it does in an ordinary pull request.
      const github = new LoopbackGitHub(repository.switchTo('main').commit({ 'README.md': 'Later\n' }));
      github.latency = 50;
      await runAction(github);
      report(
        `action, ${name}: round trips one after another`,
        roundTrips(github.requests),
        'at most',
        6,
        `${github.requests.length} requests`,
      );
    }
  },
  fragments: () => scaling('fragments', towncrierProject),
  packages: () => scaling('packages', monorepo),
  history() {
    const { folder } = longHistory();
    const count = run(folder, cli('list', '--all')).trim().split('\n').length;
    const [ours, theirs] = sideBySide(
      [() => run(folder, cli('list', '--all')), () => run(folder, ['git', 'log', '--name-status'])],
      5,
    );
    report(
      'history: time of list --all against git log',
      ours / theirs,
      'at most',
      5,
      `${ms(ours)} for ${count} fragments against ${ms(theirs)}`,
    );
  },
};

for (const [name, benchmark] of Object.entries(BENCHMARKS)) if (name.includes(process.argv[2] ?? '')) await benchmark();
