// Runs a workflow's steps as a runner does, with a repository on disk as `origin` and GitHub on loopback.
import { execFile, execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import YAML from 'yaml';
import { gitEnvironment, scratchFolder } from './git.js';

/** They stand for the runner's own. This `pipx run build` takes the version as setuptools-scm does, unless it is static. */
const TOOLS = {
  pipx: `
    [ "$1 $2 $3" = 'run build --outdir' ] && [ -d "$5" ] || exit 2
    version=$(sed -n '/^\\[project\\]/,/^\\[/s/^version = "\\(.*\\)"/\\1/p' "$5/pyproject.toml" 2> /dev/null)
    [ -n "$version" ] || version=$(git describe --tags --exact-match 2> /dev/null | sed 's/^[^0-9]*//')
    mkdir -p "$4" && git rev-parse HEAD > "$4/package-\${version:-0.1.dev1}.tar.gz"`,
  gh: `
    [ -n "$GH_TOKEN" ] && [ "$MAY_OPEN_PULLS" = true ] || exit 4
    touch "$PULLS"
    if [ "$1 $2" = 'pr list' ]; then grep -c . "$PULLS" || true; else echo "$*" >> "$PULLS"; fi`,
};

function toolFolder() {
  const folder = scratchFolder();
  for (const [name, script] of Object.entries(TOOLS))
    writeFileSync(join(folder, name), `#!/bin/sh${script}\n`, { mode: 0o755 });
  return folder;
}

function checkOut({ objects, tags }, branch, workspace, inputs) {
  const git = (...args) =>
    execFileSync('git', args, { cwd: workspace, env: { ...process.env, ...gitEnvironment }, stdio: 'pipe' });
  const isWhole = inputs['fetch-depth'] === 0;
  git(
    'clone',
    '--quiet',
    '--branch',
    branch,
    ...(isWhole ? ['--shared', objects.folder] : ['--depth=1', '--no-tags', `file://${objects.folder}`]),
    '.',
  );
  if (isWhole) for (const [name, commit] of Object.entries(tags)) git('tag', name, commit);
  return { status: 0 };
}

function shell(script, cwd, env) {
  return new Promise((resolve) => {
    execFile('bash', ['--norc', '-e', '-c', script], { cwd, env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/**
 * `runAction` starts the action. `before` is the branch's commit before a push, `tag` a pushed tag, and `pulls` a file with a line for each
 * open pull request.
 */
export async function runWorkflow(text, github, { event, before, tag, pulls = '', runAction }) {
  const { on, permissions, jobs } = YAML.parse(text);
  if (!(event in on)) throw new Error(`The workflow does not run on ${event}.`);
  const [branch, workspace] = [github.pull.base, scratchFolder()];
  const env = {
    GITHUB_SHA: github.objects.resolve(branch),
    GITHUB_REF: tag ? `refs/tags/${tag}` : `refs/heads/${branch}`,
    GITHUB_REF_NAME: tag ?? branch,
  };
  const context = { steps: {}, github: { ref_name: branch, token: 'token' } };
  const valueOf = (path) => path.split('.').reduce((table, key) => table[key], context);
  const filled = (table = {}) =>
    Object.fromEntries(
      Object.entries(table).map(([key, value]) => [
        key,
        String(value).replace(/\$\{\{ (\S+) \}\}/g, (_, path) => valueOf(path)),
      ]),
    );
  const tools = {
    PATH: `${toolFolder()}:${process.env.PATH}`,
    PULLS: pulls,
    MAY_OPEN_PULLS: String(permissions['pull-requests'] === 'write'),
  };
  const { GIT_CONFIG_NOSYSTEM, GIT_CONFIG_GLOBAL } = gitEnvironment;
  const runStep = ({ uses, run, with: inputs = {}, env: own }) => {
    if (run) return shell(run, workspace, { GIT_CONFIG_NOSYSTEM, GIT_CONFIG_GLOBAL, ...tools, ...env, ...filled(own) });
    if (uses.startsWith('actions/checkout@')) return checkOut(github, branch, workspace, inputs);
    return runAction(github, { event, payload: { before }, inputs: filled(inputs), workspace, env });
  };
  const results = [];
  for (const step of Object.values(jobs)[0].steps) {
    const [, path, unwanted] = step.if ? /^(\S+) != '(.*)'$/.exec(step.if) : [];
    if (path && valueOf(path) === unwanted) continue;
    context.steps[step.id] = await runStep(step);
    results.push(context.steps[step.id]);
    if (results.at(-1).status !== 0) break;
  }
  const log = results.map(({ stdout = '', stderr = '' }) => stdout + stderr).join('');
  return { status: results.at(-1).status, log, workspace };
}
