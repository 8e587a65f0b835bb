// Lints every workflow that the project has, shows or writes. Then runs its own gate and release under act, a real runner,
// with GitHub served on loopback. It needs act, actionlint and zizmor on PATH.
import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { payloadOf } from '../__tests__/support/action.js';
import { projectRoot, runCli } from '../__tests__/support/bundle.js';
import { TestRepository, gitEnvironment, scratchFolder } from '../__tests__/support/git.js';
import { LoopbackGitHub, TOKEN } from '../__tests__/support/github/server.js';
import { towncrierPackage } from '../__tests__/support/samples.js';

const scratch = (process.env.TEST_SCRATCH = mkdtempSync(join(tmpdir(), 'changelog-gate-workflows-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

function scratchFile(name, text) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

async function lintWorkflows() {
  const pages = [join(projectRoot, 'README.md'), ...filesIn(join(projectRoot, 'docs'))];
  const examples = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) => Array.from(readFileSync(page, 'utf8').matchAll(/^```yaml\n(.*?)^```$/gms), ([, text]) => text))
    .filter((text) => /^jobs:/m.test(text))
    .map((text) => scratchFile('example.yml', text));
  const { folder } = new TestRepository({
    ...towncrierPackage(),
    '.github/changelog-gate.toml': 'exempt_titles = ["chore:*"]',
  });
  assert.equal((await runCli(folder, ['init'])).status, 0);
  const folders = [join(projectRoot, '.github'), join(projectRoot, 'docs'), join(folder, '.github')];
  const files = [...folders.flatMap((each) => filesIn(join(each, 'workflows'))), ...examples];
  const options = { cwd: projectRoot, stdio: 'inherit' };
  execFileSync('actionlint', files, options);
  execFileSync('zizmor', ['--offline', '--quiet', '--config', '.github/zizmor.yml', ...files], options);
  console.log(`actionlint and zizmor accept ${files.length} workflows`);
}

/** Whatever is meant for another host arrives at this proxy, and is refused. */
const strayRequests = [];
const proxy = createServer().on('connection', (socket) =>
  socket.once('data', (bytes) => {
    strayRequests.push(bytes.toString().split('\r\n', 1)[0]);
    socket.destroy();
  }),
);
await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));

/** act takes the work tree for the checkout. Gives whether the job succeeded. */
function act(repository, github, workflow, event, payload) {
  const address = `http://127.0.0.1:${proxy.address().port}`;
  const env = {
    ...gitEnvironment,
    ...Object.fromEntries(['http_proxy', 'https_proxy', 'HTTP_PROXY', 'HTTPS_PROXY'].map((name) => [name, address])),
    no_proxy: '127.0.0.1',
    PATH: process.env.PATH,
    HOME: scratchFolder(),
    ACT_DISABLE_VERSION_CHECK: '1',
    npm_config_update_notifier: 'false',
  };
  return github.during((url) => {
    const variables = { GITHUB_API_URL: url, GITHUB_GRAPHQL_URL: `${url}/graphql`, GITHUB_REPOSITORY: 'acme/rover' };
    const args = [
      ...[event, '--workflows', `.github/workflows/${workflow}.yml`, '--platform', 'ubuntu-latest=-self-hosted'],
      ...['--eventpath', scratchFile('event.json', JSON.stringify(payload)), '--secret', `GITHUB_TOKEN=${TOKEN}`],
      ...['--action-offline-mode', '--no-cache-server', '--container-daemon-socket', '-'],
      ...Object.entries(variables).flatMap(([name, value]) => ['--env', `${name}=${value}`]),
    ];
    return new Promise((resolve) =>
      execFile('act', args, { cwd: repository.folder, env }, (error, stdout, stderr) =>
        resolve({ succeeded: !error, log: `${error?.code ?? ''}\n${stdout}${stderr}` }),
      ),
    );
  });
}

/** The parts of this project that its workflows use, in a repository of their own. */
function copyOfProject() {
  const repository = new TestRepository({ 'src/main.ts': '' });
  for (const path of ['.github', 'action.yml', 'CHANGELOG.md', 'dist', 'package.json'])
    cpSync(join(projectRoot, path), join(repository.folder, path), { recursive: true });
  return repository.commit({});
}

const addEntry = (repository, text) =>
  runCli(repository.folder, ['create', '--type', 'fixed', '--content', text]).then(() => repository.commit({}));

async function runGate() {
  const repository = copyOfProject().branch('fix/gripper').commit({ 'src/main.ts': 'export {};\n' });
  const github = new LoopbackGitHub(repository);
  const run = () => act(repository, github, 'changelog', 'pull_request', payloadOf(github, 'pull_request'));
  const missing = await run();
  assert.ok(!missing.succeeded && github.comments[0]?.body.includes('❌'), missing.log);
  await addEntry(repository, 'The gripper holds.');
  const mended = await run();
  assert.ok(mended.succeeded && github.comments[0].body.includes('✅'), mended.log);
  assert.equal(github.comments.length, 1);
  console.log('Under act, the gate fails a change with no entry, and passes it with one');
}

async function runRelease() {
  const repository = copyOfProject();
  const github = new LoopbackGitHub(repository);
  const origin = scratchFolder();
  repository.git('init', '--quiet', '--bare', origin);
  repository.git('remote', 'add', 'origin', origin);
  const release = async () => {
    const { version } = JSON.parse(repository.read('package.json'));
    const [tag, commit] = [`v${version}`, repository.git('rev-parse', 'HEAD')];
    repository.git('tag', tag);
    const { succeeded, log } = await act(repository, github, 'release', 'push', {
      ref: `refs/tags/${tag}`,
      after: commit,
    });
    const published = github.releases.find(({ tag_name: name, draft }) => name === tag && !draft);
    assert.ok(succeeded && published, log);
    assert.deepEqual(
      published.assets.map(({ name }) => name),
      [`changelog-gate-${version}.tgz`],
    );
    const major = repository.git('ls-remote', 'origin', `refs/tags/${tag.split('.')[0]}`).split('\t')[0];
    return { isPrerelease: published.prerelease, movesMajor: major === commit };
  };
  const build = async (...flags) => {
    await addEntry(repository, `The gripper holds with ${flags.at(-1)}.`);
    const { status, stderr } = await runCli(repository.folder, ['build', '--yes', ...flags]);
    assert.equal(status, 0, stderr);
    repository.commit({});
  };
  await build('--bump', 'patch');
  assert.deepEqual(await release(), { isPrerelease: false, movesMajor: true });
  await build('--pre', 'rc');
  assert.deepEqual(await release(), { isPrerelease: true, movesMajor: false });
  console.log('Under act, a release gets the tarball and moves the major tag, and a pre-release does not move it');
}

try {
  await lintWorkflows();
  await runGate();
  await runRelease();
  assert.deepEqual(strayRequests, []);
} finally {
  proxy.close();
}
