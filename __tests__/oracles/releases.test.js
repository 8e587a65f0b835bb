import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { releases } from '../../src/formats/releases/index.js';
import { snapshotOf } from '../support/snapshot.js';
import { ask, sampling } from './python.js';

const change = fc.record({
  kind: fc.constantFrom('bug', 'bug', 'feature', 'support', ''),
  keyword: fc.constantFrom('', '', '', ' major', ' backported'),
  // Debian builds the extension on a newer semantic_version, which differs for a line that does not exist yet.
  spec: fc.constantFrom('', '', '', '', ' (1.0+)', ' (<2.0)', ' (>=1.0,<3.0)', ' (==1.0)', ' (2.0+)'),
});
const release = fc.record({
  step: fc.constantFrom('patch', 'patch', 'minor', 'minor', 'major'),
  line: fc.nat(9),
  limited: fc.constantFrom(false, false, false, true),
});

function changelogOf(first, events) {
  const versions = [];
  const issues = [];
  const items = events.map(({ kind, keyword, spec, step, line, limited }, index) => {
    if (kind === '') return 'A plain item.';
    if (kind) return `:${kind}:\`${issues[issues.push(index + 1) - 1]}${keyword}${spec}\` Text.`;
    const newest = (some) =>
      some.toSorted((left, right) => left[0] - right[0] || left[1] - right[1] || left[2] - right[2]).at(-1);
    const [major, minor] = versions[line % versions.length] ?? [];
    const next = !versions.length
      ? first
      : step === 'major'
        ? [newest(versions)[0] + 1, 0, 0]
        : step === 'minor'
          ? [major, newest(versions.filter((each) => each[0] === major))[1] + 1, 0]
          : [major, minor, newest(versions.filter((each) => each[0] === major && each[1] === minor))[2] + 1];
    versions.push(next);
    return `:release:\`${next.join('.')} <2026-01-01>\`${limited && step === 'patch' && issues.length ? ` ${issues.at(-1)}` : ''}`;
  });
  return `Changelog\n=========\n\n${items
    .reverse()
    .map((item) => `- ${item}\n`)
    .join('')}`;
}

const site = fc
  .tuple(
    fc.constantFrom([0, 1, 0], [1, 0, 0]),
    fc.array(fc.oneof(change, change, release, release), { minLength: 2, maxLength: 16, size: 'max' }),
    fc.constantFrom('', '', 'releases_unstable_prehistory = True'),
  )
  .map(([first, events, setting]) => ({
    text: changelogOf(first, events),
    conf: `extensions = ['releases']\nreleases_github_path = 'a/b'\n${setting}\n`,
  }));

async function ours({ text, conf }) {
  const snapshot = snapshotOf({ 'docs/conf.py': conf, 'docs/changelog.rst': text });
  const [found] = await releases.discover(snapshot);
  const filled = (await found.open(snapshot)).history.releases().filter(({ entries }) => entries.length);
  return Object.fromEntries(
    filled.map(({ name, entries }) => [
      name,
      entries.map(({ kind, issue }) => `['${kind}', ${issue ? `'${issue}'` : 'None'}]`).sort(),
    ]),
  );
}

test('entries are grouped as the Releases extension groups them', async () => {
  // A project that leaves its prehistory with 1.0.0 and 2.0.0 at once is grouped otherwise, and is of no interest.
  const sites = fc
    .sample(site, sampling(150))
    .filter(({ text, conf }) => !(conf.includes('prehistory') && text.includes('`2.0.0')));
  const answers = ask('ask_releases.py', sites);
  const compared = sites
    .map((each, index) => ({ ...each, answer: answers[index] }))
    .filter(({ answer }) => !answer.error);
  // The extension crashes on some histories, such as two major releases with nothing between them.
  expect(compared.length).toBeGreaterThan(sites.length / 2);
  const differing = [];
  for (const { answer, ...each } of compared.sort((left, right) => left.text.length - right.text.length)) {
    const found = await ours(each);
    if (Object.entries(answer).sort().join() !== Object.entries(found).sort().join())
      differing.push(JSON.stringify({ ...each, ours: found, extension: answer }));
  }
  expect(differing.slice(0, 10)).toEqual([]);
});
