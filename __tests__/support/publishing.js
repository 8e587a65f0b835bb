// Publishing from a generated history, against GitHub on loopback.
import { execFileSync } from 'node:child_process';
import { planPublishing, publish } from '../../src/release/publish/index.js';
import { TestRepository } from './git.js';
import { withClient } from './github/client.js';
import { LoopbackGitHub } from './github/server.js';

/** A manual run, unless `before` makes it a push or `tag` a pushed tag. Gives its warnings, and fills `said`. */
export function release(github, { before, tag, assets = [], said = [], ...options } = {}) {
  const pushed = tag ? { kind: 'tag', name: tag } : before && { kind: 'push', before };
  return withClient(github, async (client) => {
    const warnings = [];
    const warn = (message) => warnings.push(message);
    const plan = await planPublishing(client, {
      tip: github.tags[tag] ?? github.objects.resolve('main'),
      trigger: pushed ?? { kind: 'manual' },
      today: '2026-06-01',
      configPath: '.github/changelog-gate.toml',
      isDraft: false,
      latest: 'auto',
      assetsOf: () => assets.map((name) => ({ path: name, name, read: () => Buffer.from(name) })),
      say: (message) => said.push(message),
      warn,
      ...options,
    });
    await publish(client, plan, () => undefined, warn);
    return warnings.join('\n');
  });
}

/** One git process makes all the commits, each with its number for a subject. */
function importCommits(folder, commits) {
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const change = ([path, text]) => (text === null ? `D ${path}\n` : `M 100644 inline ${path}\n${data(text)}`);
  const commit = (files, number) =>
    `commit refs/heads/main\nmark :${number + 1}\ncommitter Test <test@example.org> ${1_700_000_000 + number} +0000\n${data(String(number))}` +
    `${Object.entries(files).map(change).join('')}\nget-mark :${number + 1}\n`;
  return execFileSync('git', ['fast-import', '--quiet'], {
    cwd: folder,
    input: commits.map(commit).join(''),
    encoding: 'utf8',
  })
    .trim()
    .split('\n');
}

/** The first commit is tagged, and is what the branch was before the push. `tagged` gives the new tags' subjects. */
export function historyOf(commits, tag = 'v0.9.0') {
  const repository = new TestRepository();
  const ids = importCommits(repository.folder, commits);
  const github = new LoopbackGitHub(repository);
  if (tag) github.tags[tag] = ids[0];
  const subjectOf = (id) =>
    ids.includes(id) ? String(ids.indexOf(id)) : repository.git('log', '-1', '--format=%s', id);
  const tagged = () =>
    Object.fromEntries(
      Object.entries(github.tags).flatMap(([name, id]) => (name === tag ? [] : [[name, subjectOf(id)]])),
    );
  return { repository, github, ids, before: ids[0], tagged };
}

/** A Markdown changelog that is kept by hand. Each entry is a version, or the whole text of its section. */
export function changelogOf(entries, path = 'CHANGELOG.md') {
  const sections = entries.map((each) =>
    each.includes('\n') ? each : `${each} - 2026-02-01\n\n- Oiled for ${each}.\n`,
  );
  return { [path]: `# Changelog\n${sections.map((each) => `\n## ${each}`).join('')}` };
}

/** A member of an npm workspace, at the first of its versions. */
export const memberOf = (name, ...versions) => ({
  ...changelogOf(versions, `packages/${name}/CHANGELOG.md`),
  [`packages/${name}/package.json`]: JSON.stringify({ name: `@acme/${name}`, version: versions[0] }),
});

/** What users see of each release, in the order of the tags. */
export const releasesOn = ({ releases }) =>
  releases
    .map(({ tag_name: tag, draft, name, body, assets }) => ({
      tag,
      draft,
      name,
      body,
      assets: assets.map(({ text }) => text),
    }))
    .sort((left, right) => left.tag.localeCompare(right.tag));
