import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { judge } from '../../../src/gate/gate.js';
import { findScope } from '../../../src/gate/scope.js';
import { applyEdits } from '../../../src/text/fix.js';
import { FORMATS, changesBetween, item, release } from '../../support/changelogs.js';
import { CONFIG } from '../../support/gate.js';
import { repositoryOf } from '../../support/snapshot.js';

const GAUGE = item(21, 'The pressure gauge reads zero at rest.');
const HOSE = item(22, 'The hose no longer kinks in frost.');
const OWN = item(23, 'Doubled the flow of every nozzle.');
const VALVE = item(12, 'The relief valve opens at four bar.');
const V2 = release('1.0.2', '2026-03-01', VALVE);
const V1 = release('1.0.1', '2026-02-01', item(11, 'Filters last a whole season.'), item(10, 'Lids stay shut.'));
const V0 = release('1.0.0', '2026-01-01', item(1, 'Water comes out.'));
const START = { version: '1.0.2', pending: [GAUGE, HOSE], releases: [V2, V1, V0] };
const TAGS = ['v1.0.0', 'v1.0.1', 'v1.0.2'];
const CODE = { 'main.py': 'flow = 2\n' };

async function findingsOf(base, changes, { tags = TAGS, ...proposal } = {}) {
  const scope = await findScope(repositoryOf([base], changes, tags));
  const options = {
    proposal: { branch: 'flow', labels: [], fromFork: false, ...proposal },
    skipLabels: ['auto'],
    date: '2026-05-06',
  };
  return (await judge(scope, options)).findings;
}
const damageOf = async (...args) => (await findingsOf(...args)).filter(({ rule }) => rule === 'damage');
const said = (findings) => findings.map(({ severity, message }) => `${severity}: ${message}`);

/** A change to the code that brings its own entry, and does `more` by the way. */
const contributing = (more) => ({ pending: [GAUGE, HOSE, OWN], files: CODE, ...more });
const releasing = (items, more, { version = '1.0.3', date = '2026-04-01' } = {}) => ({
  version,
  pending: [],
  releases: [release(version, date, ...items), V2, V1, V0],
  ...more,
});
const linking = (text) => contributing({ pending: [GAUGE, HOSE, item(23, `Doubled the flow, see ${text}.`)] });

function damageIn(format, { files, ...log }, options) {
  const [before, after] = [START, { ...START, ...log }].map(FORMATS[format]);
  return damageOf(before, { ...changesBetween(before, after), ...files }, options);
}

const ALL = Object.keys(FORMATS);
const except = (pattern, formats = ALL) => formats.filter((name) => !pattern.test(name));
/** reno has no changelog, since its notes stay after their release. */
const WITH_RELEASES = except(/reno/);
const ONE_FILE = except(/pages/, WITH_RELEASES);
/** Releases sorts the items itself, and has no manifest. */
const WITH_HEADINGS = except(/releases/, WITH_RELEASES);
const BY_HAND = ALL.filter((name) => /plain|pages/.test(name));
const IN_MARKDOWN = ALL.filter((name) => /Markdown|scriv|changesets|folder/.test(name));

describe.each([
  ['a lost version', WITH_RELEASES, contributing({ releases: [V2, V0] }), /^error: Version 1\.0\.1 is gone/],
  [
    'an emptied changelog',
    WITH_RELEASES,
    contributing({ releases: [] }),
    /^error: The versions 1\.0\.2, 1\.0\.1 and 1\.0\.0 are gone/,
  ],
  ['a lost oldest version', WITH_RELEASES, contributing({ releases: [V2, V1] }), /^warning: Version 1\.0\.0 is gone/],
  [
    'a lost heading',
    ONE_FILE,
    contributing({ releases: [V2, { ...V1, isHeadless: true }, V0] }),
    /heading of 1\.0\.1 is gone.* under 1\.0\.2/,
  ],
  [
    'a renumbered version',
    WITH_RELEASES,
    { releases: [{ ...V2, version: '1.0.3' }, V1, V0] },
    /heading of 1\.0\.2 now names 1\.0\.3/,
  ],
  [
    'a lost released item',
    WITH_RELEASES,
    contributing({ releases: [V2, { ...V1, items: V1.items.slice(1) }, V0] }),
    /removes 1 item of 1\.0\.1: .*Filters/,
  ],
  // `fragment-immutable` reports that in tiered.
  [
    'lost pending entries',
    except(/tiered/),
    contributing({ pending: [OWN] }),
    /^warning: This change removes .*(2 pending items|21.* and .*22)/,
  ],
  [
    'an entry that a release drops',
    except(/releases/, WITH_RELEASES),
    releasing([GAUGE]),
    /^warning: .*hose no longer/,
  ],
  ['a version twice', ONE_FILE, contributing({ releases: [V2, V1, V1, V0] }), /second heading for 1\.0\.1/],
  [
    'a number that is taken',
    ONE_FILE,
    releasing([GAUGE, HOSE], {}, { version: '1.0.2' }),
    /second heading for 1\.0\.2/,
  ],
  [
    'a second coming heading',
    except(/pages/, BY_HAND),
    { releases: [release('Unreleased', '', OWN), V2, V1, V0] },
    /second heading for the coming release/,
  ],
  [
    'a category twice',
    WITH_HEADINGS,
    releasing([GAUGE, item(23, OWN.text, 'Added'), HOSE]),
    /"Fixed" stands twice under 1\.0\.3/,
  ],
  // reno and folder do not read the fragments that a change leaves alone.
  [
    'a pending entry twice',
    except(/reno|folder/),
    contributing({ pending: [GAUGE, HOSE, OWN, HOSE] }),
    /hose.* is pending twice/,
  ],
  [
    'a shipped entry again',
    except(/reno|folder|changesets/),
    contributing({ pending: [GAUGE, HOSE, VALVE] }),
    /valve.* was released in 1\.0\.2/,
  ],
  [
    'an entry that a release leaves',
    except(/folder/, WITH_RELEASES),
    releasing([GAUGE, HOSE], { pending: [HOSE] }),
    /in 1\.0\.3 and still pending/,
  ],
  [
    'another version in the manifest',
    except(/folder/, WITH_HEADINGS),
    releasing([GAUGE, HOSE], { version: '1.1.0' }),
    /releases 1\.0\.3, but package\.json moves to 1\.1\.0/,
  ],
  [
    'an impossible date',
    WITH_RELEASES,
    releasing([GAUGE, HOSE], {}, { date: '2026-04-31' }),
    /2026-04-31, does not exist/,
  ],
  [
    'an early date',
    WITH_RELEASES,
    releasing([GAUGE, HOSE], {}, { date: '2025-04-01' }),
    /dated 2025-04-01, before 1\.0\.2/,
  ],
  [
    'a misspelled category',
    WITH_HEADINGS,
    releasing([GAUGE, { ...HOSE, category: 'Fixd' }]),
    /no other category "Fixd"/,
  ],
  ['a wrong link in Markdown', IN_MARKDOWN, linking('[#7](https://example.org/a/pull/5)'), /shows #7, but leads to #5/],
  [
    'a wrong link in reStructuredText',
    except(/Markdown|scriv|changesets|folder/),
    linking('`#7 <https://example.org/a/issues/5>`__'),
    /shows #7, but leads to #5/,
  ],
  ['a link with no definition', IN_MARKDOWN, linking('[the guide][guide]'), /\[guide\] has no definition/],
  [
    'a second bullet',
    ALL.filter((name) => /towncrier/.test(name)),
    contributing({ pending: [item(23, '- Doubled it.'), GAUGE, HOSE] }),
    /would have two/,
  ],
  [
    'a second citation',
    ALL.filter((name) => /towncrier/.test(name)),
    contributing({ pending: [item(23, 'Doubled it (#23).'), GAUGE, HOSE] }),
    /cite #23 twice/,
  ],
])('%s', (_, formats, change, message) => {
  test.each(formats)('is reported once in %s', async (format) => {
    expect(said(await damageIn(format, change))).toEqual([expect.stringMatching(message)]);
  });
});

describe.each([
  ['an entry', ALL, contributing()],
  ['a release', WITH_RELEASES, releasing([HOSE, { ...GAUGE, text: 'Dials rest at nought.' }])],
  [
    'rewording and reordering',
    ALL,
    contributing({ pending: [OWN, HOSE, { ...GAUGE, text: 'Dials rest at nought.' }] }),
  ],
  ['withdrawing an entry with its code', ALL, { pending: [HOSE], files: CODE }],
  [
    'an archive',
    WITH_RELEASES,
    { releases: [V2, V1], files: { 'docs/old.md': '## 1.0.0\n\n- Water comes out. (#1)\n' } },
  ],
  ['a yanked version', WITH_HEADINGS, { releases: [V2, { ...V1, date: '2026-02-01, yanked' }, V0] }],
  [
    'a backport’s notes',
    WITH_RELEASES,
    { version: '1.0.3', releases: [release('1.0.3', '2026-04-01', HOSE), V2, V1, V0] },
  ],
  ['a development version', WITH_HEADINGS, releasing([GAUGE, HOSE], { version: '1.1.0-dev' })],
])('%s', (_, formats, change) => {
  test.each(formats)('is no damage in %s', async (format) => {
    expect(said(await damageIn(format, change))).toEqual([]);
  });
});

describe.each(['plain Markdown', 'plain reStructuredText', 'releases'])('--fix in %s', (format) => {
  test.each([
    ['a version', { releases: [V2, V0] }],
    ['a heading', { releases: [V2, { ...V1, isHeadless: true }, V0] }],
    ['pending items', { pending: [OWN] }],
    ['a released item', { releases: [V2, { ...V1, items: V1.items.slice(0, 1) }, V0] }],
    ['a doubled section', { releases: [V2, V1, V1, V0] }],
    ['a doubled item', { pending: [GAUGE, HOSE, OWN, HOSE] }],
  ])('mends %s', async (_, more) => {
    const [{ fix }] = await damageIn(format, contributing(more));
    expect(applyEdits(fix.source.text, fix.edits)).toBe(
      FORMATS[format]({ ...START, ...contributing() })[fix.source.path],
    );
  });
});

describe.each(['towncrier Markdown', 'towncrier reStructuredText'])('far down a long changelog of %s', (format) => {
  const between = Array.from({ length: 200 }, (_, index) =>
    release(
      `2.${200 - index}.0`,
      '2026-03-02',
      item(500 + index, `Tightened bolt number ${index} of the frame once more, and then oiled all of its hinges.`),
    ),
  );
  const long = (...releases) => [...between.slice(0, 150), ...releases, ...between.slice(150)];
  test.each([
    ['a lost version', { releases: long(V2, V0) }, /^error: Version 1\.0\.1 is gone/],
    [
      'a number that is taken',
      { releases: [release('1.0.1', '2026-04-01', OWN), ...long(V2, V1, V0)] },
      /second heading/,
    ],
    ['a shipped entry', { pending: [GAUGE, HOSE, VALVE] }, /was released in 1\.0\.2/],
  ])('%s is found', async (_, change, message) => {
    const log = { ...START, releases: long(V2, V1, V0) };
    const [before, after] = [log, { ...log, ...change }].map(FORMATS[format]);
    expect(said(await damageOf(before, changesBetween(before, after)))).toEqual([expect.stringMatching(message)]);
  });
});

describe('a changelog that is kept by hand', () => {
  const BASE = FORMATS['plain Markdown'](START);
  const LOG = BASE['CHANGELOG.md'];
  const edited = (text, options, base = LOG) =>
    damageOf({ ...BASE, 'CHANGELOG.md': base }, { 'CHANGELOG.md': text }, options);
  const withoutNewest = LOG.replace(/## 1\.0\.2[^]*?(?=## 1\.0\.1)/, '');

  test('the finding shows the lines to put back, and neither a skip label nor a title waives it', async () => {
    expect(await edited(withoutNewest, { labels: ['skip-changelog'] })).toMatchObject([
      {
        severity: 'error',
        line: 10,
        correction: '## 1.0.2 (2026-03-01)\n\n### Fixed\n\n- The relief valve opens at four bar. (#12)',
      },
    ]);
    expect(await edited(withoutNewest, { title: 'Revert "Release 1.0.2"' })).toMatchObject([{ severity: 'warning' }]);
  });

  test('[rules] lowers it or turns it off', async () => {
    const withLevel = (level) =>
      damageOf({ ...BASE, [CONFIG]: `[rules]\ndamage = "${level}"\n` }, { 'CHANGELOG.md': withoutNewest });
    expect([await withLevel('notice'), await withLevel('off')]).toMatchObject([[{ severity: 'notice' }], []]);
  });

  test('only a tag makes the loss certain, and a release with none may be taken back', async () => {
    expect(await edited(withoutNewest, { tags: [] })).toMatchObject([{ severity: 'warning' }]);
    expect(await edited(withoutNewest, { tags: ['v1.0.1'] })).toEqual([]);
  });

  test('starting afresh with a link to the old versions is no error', async () => {
    const text = LOG.replace(/## 1\.0\.2[^]*/, 'Older versions are at https://example.org/old.\n');
    expect(await edited(text)).toMatchObject([{ severity: 'warning' }]);
  });

  test('a revert may take out several entries', async () => {
    expect(await damageIn('plain Markdown', contributing({ pending: [OWN] }), { title: 'Revert the hose' })).toEqual(
      [],
    );
  });

  test('converting the markup, and folding a candidate into its release, are upkeep', async () => {
    expect(await damageOf(BASE, changesBetween(BASE, FORMATS['plain reStructuredText'](START)))).toEqual([]);
    const candidate = LOG.replace('## 1.0.2', '## 1.1.0rc1 (2026-04-01)\n\n### Fixed\n\n- Timers run on.\n\n$&');
    const final = candidate.replace('## 1.1.0rc1 (2026-04-01)\n\n', '').replace('Unreleased', '1.1.0 (2026-05-01)');
    expect(await edited(final, { tags: [...TAGS, 'v1.1.0rc1'] }, candidate)).toEqual([]);
  });

  test('what the base has already is not the change’s fault', async () => {
    const flawed = FORMATS['plain Markdown']({
      ...START,
      pending: [HOSE, HOSE, VALVE, item(7, '[#7](https://example.org/a/pull/5) [a][b]', 'Fixd'), GAUGE],
      releases: [{ ...V2, date: '2026-02-30' }, V1, V1, V0],
    })['CHANGELOG.md'];
    expect(await edited(flawed.replace('- The hose', '- Doubled the flow.\n$&'), {}, flawed)).toEqual([]);
  });

  test.each([
    ['## Added', /rank of a version/],
    ['###Added', /is no heading/],
  ])('the category %s', async (heading, message) => {
    expect(said(await edited(LOG.replace('## 1.0.2', `${heading}\n\n- A mast.\n\n$&`)))).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test('a heading needs a definition where the others have one, and a lost one is put back', async () => {
    const linked = `${LOG.replace(/1\.0\.\d/g, '[$&]')}${['2', '1', '0'].map((last) => `[1.0.${last}]: https://example.org/${last}\n`).join('')}`;
    const cut = (text) => text.replace('Unreleased', '[1.0.3] (2026-04-01)');
    expect(said(await edited(cut(linked), {}, linked))).toEqual([
      expect.stringMatching(/\[1\.0\.3\] has no definition/),
    ]);
    expect(await edited(cut(LOG))).toEqual([]);
    const [{ fix }] = await edited(linked.replace(/^\[1\.0\.0.*\n/m, ''), {}, linked);
    expect(applyEdits(fix.source.text, fix.edits)).toBe(linked);
  });

  test('what another rule reports is not said twice', async () => {
    const conflicted = LOG.replace('- The hose', `<<<<<<< HEAD\n- ${HOSE.text} (#22)\n=======\n$&`).replace(
      '\n## 1.0.2',
      '>>>>>>> main\n$&',
    );
    const rulesOf = async (...args) => (await findingsOf(...args)).map(({ rule }) => rule);
    expect(await rulesOf(BASE, { 'CHANGELOG.md': conflicted })).toEqual(['conflict-marker']);
    const [before, after] = [START, { ...START, pending: [OWN] }].map(FORMATS.tiered);
    expect(await rulesOf(before, { ...changesBetween(before, after), ...CODE })).toEqual([
      'fragment-immutable',
      'fragment-immutable',
    ]);
  });

  test('whatever lines are dropped or doubled, each finding lies in the file and its fix fits it', async () => {
    const lines = LOG.split('\n');
    const isSound = async (counts) => {
      const text = `## 2.0.0\n${lines.flatMap((line, index) => Array(counts[index]).fill(line)).join('\n')}\n`;
      for (const { line, fix } of await edited(text)) {
        expect(line).toBeLessThanOrEqual(text.split('\n').length);
        expect(
          (fix?.edits ?? []).filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length)),
        ).toEqual([]);
      }
    };
    const counts = fc.array(fc.constantFrom(0, 1, 1, 1, 1, 2), { minLength: lines.length, maxLength: lines.length });
    await fc.assert(fc.asyncProperty(counts, isSound), { seed: 1, numRuns: Number(process.env.ROUNDS ?? 60) });
  });
});
