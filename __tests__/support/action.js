// Starts the bundled action as a runner does.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundlePath, projectRoot, runNode } from './bundle.js';
import { scratchFolder } from './git.js';
import { headRepositoryOf } from './github/graphql.js';
import { TOKEN } from './github/server.js';

function defaultInputs() {
  const inputs = readFileSync(join(projectRoot, 'action.yml'), 'utf8').matchAll(
    /^ {2}([\w-]+):\n {4}description: .*\n {4}default: (.*)$/gm,
  );
  return Object.fromEntries(
    Array.from(inputs, ([, name, value]) => [
      name,
      value.replace(/^'(.*)'$/, '$1').replace('${{ github.token }}', TOKEN),
    ]),
  );
}

export function payloadOf({ pull, objects }, event) {
  const [base, head] = [objects.resolve(pull.base), objects.resolve(pull.branch)];
  if (event === 'workflow_run') {
    const repository = { full_name: headRepositoryOf(pull) };
    return {
      workflow_run: { event: 'pull_request', head_sha: head, head_branch: pull.branch, head_repository: repository },
    };
  }
  if (event !== 'merge_group') return { pull_request: { number: 7, base: { ref: pull.base }, head: { sha: head } } };
  const merged = objects.text('merge-tree', '--write-tree', base, head);
  const commit = objects.text(
    '-c',
    'user.name=Queue',
    '-c',
    'user.email=queue@example.org',
    'commit-tree',
    merged,
    '-p',
    base,
    '-m',
    'Queued',
  );
  return {
    merge_group: { base_sha: base, head_sha: commit, head_ref: `refs/heads/gh-readonly-queue/main/pr-7-${base}` },
  };
}

/** Every command that a runner would obey in this log. */
function commandsIn(log) {
  return log.split(/\r\n?|\n/).flatMap((row) => {
    const [, level, properties = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)/.exec(row) ?? /##\[(\w+)\]()(.*)/.exec(row) ?? [];
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split('=').map(decodeURIComponent));
    return level ? [{ level, ...Object.fromEntries(pairs), message: decodeURIComponent(message) }] : [];
  });
}

export async function runAction(
  github,
  {
    event = 'pull_request',
    payload = payloadOf(github, event),
    inputs = {},
    workspace = scratchFolder(),
    apiPath = '',
    env = {},
    main = bundlePath('action'),
    start = (variables) => runNode([main], { cwd: workspace, env: variables }),
  } = {},
) {
  const temp = scratchFolder();
  const file = (name, text = '') => (writeFileSync(join(temp, name), text), join(temp, name));
  const variables = {
    ...Object.fromEntries(
      Object.entries({ ...defaultInputs(), ...inputs }).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
    ),
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify(payload)),
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
    GITHUB_REF: 'refs/heads/main',
    GITHUB_REPOSITORY: 'acme/rover',
    GITHUB_SERVER_URL: 'https://github.example',
    GITHUB_SHA: github.objects.resolve(github.pull.base),
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: temp,
    ...env,
  };
  github.isReadOnly = github.pull.fromFork && event === 'pull_request';
  const run = await github.during((url) => start({ ...variables, GITHUB_API_URL: url + apiPath }));
  const outputs = readFileSync(variables.GITHUB_OUTPUT, 'utf8').matchAll(/^([\w-]+)<<(\S+)\n(.*?)\n\2$/gms);
  return {
    ...run,
    annotations: commandsIn(`${run.stdout}\n${run.stderr}`),
    outputs: Object.fromEntries(Array.from(outputs, ([, name, , value]) => [name, value])),
    summary: readFileSync(variables.GITHUB_STEP_SUMMARY, 'utf8'),
  };
}
