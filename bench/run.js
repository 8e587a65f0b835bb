// `npm run bench -- [NAME...] [--repository PATH[@COMMIT]]... [--baseline CHECKOUT]`. It measures dist/, and needs
// towncrier, reno, docutils and Sphinx. docs/reference/figures.md has the method.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import ncc from '@vercel/ncc';
import { runAction } from '../__tests__/support/action.js';
import { projectRoot } from '../__tests__/support/bundle.js';
import { LoopbackGitHub } from '../__tests__/support/github/server.js';
import { HOSTILE_JINJA, HOSTILE_RST } from './hostile.js';
import { CHECK, checkWith, cli, median, memoryProbe, python, run, sideBySide } from './measure.js';
import {
  changelogOf,
  changesetsProject,
  documentedProject,
  longHistory,
  monorepo,
  pagesProject,
  plainProject,
  releasesProject,
  renoProject,
  scrivProject,
  towncrierProject,
} from './projects.js';
import { measureReal } from './real.js';

const scratch = (process.env.TEST_SCRATCH = mkdtempSync(join(tmpdir(), 'changelog-gate-bench-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// Node reads these certificates as it starts, which takes longer than much of what is measured.
delete process.env.NODE_EXTRA_CA_CERTS;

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
  run(large.folder, CHECK, { env });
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
    (await ncc(join(projectRoot, `src/languages/${name}/index.ts`), { cache: false, quiet: true, target: 'es2022' }))
      .code,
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
  references() {
    const { folder } = documentedProject(1);
    const sphinx = [python, '-m', 'sphinx', '-n', '-W', '-E', '-q', '-b', 'dummy', 'docs', join(scratch, 'site')];
    const [ours, theirs] = sideBySide(
      [() => run(folder, CHECK), () => run(folder, sphinx, { env: { PYTHONDONTWRITEBYTECODE: '1' } })],
      3,
    );
    report(
      'references: times as fast as Sphinx on 500 pages',
      theirs / ours,
      'at least',
      20,
      `${ms(ours)} against ${ms(theirs)}`,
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
  async scaling() {
    await scaling('towncrier', towncrierProject);
    await scaling('tiered', monorepo);
    await scaling('releases', releasesProject);
    await scaling('plain, Markdown', (scale) => plainProject(scale, 'markdown'));
    await scaling('plain, reStructuredText', (scale) => plainProject(scale, 'rst'));
    await scaling('scriv', scrivProject);
    await scaling('pages', pagesProject);
    await scaling('reno', renoProject);
    await scaling('changesets', changesetsProject);
    await scaling('references', documentedProject);
  },
  // With --baseline, a changelog of 700 KB is edited under both builds.
  baseline() {
    for (const markup of values.baseline ? ['markdown', 'rst'] : []) {
      const { folder } = plainProject(1.4, markup);
      const [ours, earlier] = sideBySide(
        [CHECK, checkWith(values.baseline)].map((command) => () => run(folder, command)),
        15,
      );
      report(
        `an edit to 700 KB of ${markup}: time against the baseline`,
        ours / earlier,
        'at most',
        1.3,
        `${ms(ours)} against ${ms(earlier)}`,
      );
    }
  },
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

async function real(sources) {
  const costs = [];
  for (const source of sources) {
    const { peer, passing, failing, theirs, bare, earlier } = await measureReal(source, values.baseline);
    console.log(
      `       ${source}: check takes ${ms(passing)}, and ${ms(failing)} when it fails. ` +
        `That is ${(theirs / passing).toFixed(1)} times as fast as ${peer} (${ms(theirs)}), ` +
        `and ${(passing / bare).toFixed(1)} times as long as an empty node (${ms(bare)}).` +
        (earlier ? ` The baseline takes ${ms(earlier)}.` : ''),
    );
    costs.push(failing / passing);
  }
  report('the worst cost of a failing change against a passing one', Math.max(...costs), 'at most', 1.5, '');
}

const { values, positionals } = parseArgs({
  options: { repository: { type: 'string', multiple: true }, baseline: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Use ${Object.keys(BENCHMARKS).join(', ')}.`);
if (values.repository) await real(values.repository);
for (const name of positionals.length || values.repository ? positionals : Object.keys(BENCHMARKS))
  await BENCHMARKS[name]();
