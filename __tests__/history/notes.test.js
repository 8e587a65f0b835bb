// Which version has which fragment, where the history is not a straight line of releases.
import { describe, expect, test } from '@jest/globals';
import { openProject } from '../../src/formats/discovery/project.js';
import { selectEntries } from '../../src/history/select.js';
import { withCheckout } from '../../src/repository/git/checkout.js';
import { TestRepository } from '../support/git.js';
import { TOWNCRIER_NEWS, towncrierPackage } from '../support/samples.js';

/** Each release's name, and its entries' issues or else texts. */
function notesOf({ folder }, range) {
  return withCheckout(folder, async (checkout) => {
    const project = await openProject(await checkout.workTree());
    const query = { packages: project.packages, range, filters: { kinds: [] }, warn: () => undefined };
    const { releases } = await selectEntries(checkout, project, query);
    return releases
      .map(
        ({ name, entries }) =>
          `${name}: ${entries
            .map(({ issue, text }) => issue ?? text)
            .sort()
            .join(' ')}`,
      )
      .join('; ');
  });
}

const pathOf = (issue) => `news/${issue}.bugfix.rst`;
const textOf = (issue) => `Mended part${issue} once and for all.`;
const added = (...issues) => Object.fromEntries(issues.map((issue) => [pathOf(issue), `${textOf(issue)}\n`]));
const removed = (...issues) => Object.fromEntries(issues.map((issue) => [pathOf(issue), null]));

describe('a project with fragments', () => {
  const project = new TestRepository(towncrierPackage());
  let news = TOWNCRIER_NEWS;
  function entry(version, ...issues) {
    const title = `Rover ${version}`;
    const items = issues.map((issue) => `- ${textOf(issue)} (#${issue})\n`).join('');
    news = news.replace('Rover', `${title}\n${'='.repeat(title.length)}\n\n${items}\nRover`);
    return { 'NEWS.rst': news };
  }
  const tag = (name) => project.git('tag', name);

  tag('v0.9.0');
  // 11 is reverted, 12 is deleted with other work, and 13 gives its name to a later fragment.
  project.commit(added(10, 11, 12, 13)).commit(removed(11), 'Revert "Add 11"');
  project
    .commit({ ...removed(12), 'main.py': 'speed = 2\n' })
    .commit({ ...removed(13), [pathOf(14)]: `${textOf(13)}\n` });
  project.commit({ ...added(13), ...added(14) }).commit({ ...entry('1.0.0rc1', 10, 13, 14), ...removed(10, 13, 14) });
  tag('v1.0.0rc1');
  // 16 is in time for the tag, and too late for the entry. The editor strikes 17 out.
  project
    .commit({ ...added(15, 16), [pathOf(17)]: 'Tidied some internals.\n' })
    .commit({ ...entry('1.0.0', 15), ...removed(15, 17) });
  tag('v1.0.0');
  project.git('branch', '1.0.x');
  project.commit(added(20, 21));
  tag('v1.1.0.dev0');
  // 20 is backported, and its release is copied back.
  const backport = { ...entry('1.0.1', 20), ...removed(20) };
  project.switchTo('1.0.x').commit(added(20)).commit(backport);
  tag('v1.0.1');
  project.commit({});
  tag('v1.0.2');
  // The fragments go a commit after the entry, and the tag a commit after that.
  project
    .switchTo('main')
    .commit(backport)
    .commit(entry('1.1.0', 16, 21))
    .commit(removed(16, 21))
    .commit({});
  tag('v1.1.0');
  project.commit(added(30, 31)).commit(removed(31));

  test.each([
    [{ in: '1.0' }, '1.0.0: 10 13 14 15'],
    [{ in: '1.0.0rc1' }, '1.0.0rc1: 10 13 14'],
    [{ in: '1.0.1' }, '1.0.1: 20'],
    [{ in: '1.1.0' }, '1.1.0: 16 21'],
    [{ from: '1.0.2', to: '1.1.0' }, '1.1.0: 16 21'],
    [{}, 'Unreleased: 30'],
    [{ all: true }, 'Unreleased: 30; 1.1.0: 16 21; 1.0.1: 20; 1.0.0: 10 13 14 15'],
  ])('%j', async (range, expected) => {
    expect(await notesOf(project, range)).toBe(expected);
  });
});

test('a fragment of a type that was dropped since counts where its entry has it', async () => {
  const files = { 'news/1.trivial.rst': textOf(1), 'news/draft.txt': 'Some notes of our own.', ...added(2) };
  const entry = `Rover 1.0.0\n===========\n\n- ${textOf(1)}\n- ${textOf(2)}\n\nRover`;
  const released = {
    ...Object.fromEntries(Object.keys(files).map((path) => [path, null])),
    'NEWS.rst': TOWNCRIER_NEWS.replace('Rover', entry),
  };
  const project = new TestRepository(towncrierPackage(), files, released);
  project.git('tag', '1.0.0');
  expect(await notesOf(project, { all: true })).toBe('1.0.0: 1 2');
});

test('with no changelog to ask, a release is the last removal before its tag', async () => {
  const project = new TestRepository(towncrierPackage(), added(1, 2), removed(1), removed(2), {});
  project.git('tag', '1.0.0');
  expect(await notesOf(project, { all: true })).toBe('1.0.0: 2');
});

test('a withdrawn fragment does not make a project with no tags look released', async () => {
  expect(
    await notesOf(new TestRepository({ ...towncrierPackage(), 'NEWS.rst': '' }, added(1, 2), removed(1)), {}),
  ).toBe('Unreleased: 2');
});

describe('a changelog that is kept by hand, with no dates', () => {
  const sections = ['Unreleased', '2.0.0', '2.0.0rc1', '1.0.0'].map(
    (title, index) => `## ${title}\n\n- Item${index}\n`,
  );
  const project = new TestRepository({ 'CHANGELOG.md': `# Changelog\n\n${sections.join('\n')}` });
  test.each([
    [{}, 'Unreleased: Item0'],
    [{ in: 'v2.0' }, '2.0.0: Item1; 2.0.0rc1: Item2'],
    [{ to: '1.0.0' }, '1.0.0: Item3'],
  ])('%j', async (range, expected) => {
    expect(await notesOf(project, range)).toBe(expected);
  });
});
