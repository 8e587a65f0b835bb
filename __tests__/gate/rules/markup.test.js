import { describe, expect, test } from '@jest/globals';
import { ARM, CHANGELOG, CONFIG, FOLDER, GOOD, MINE, OLD, briefsOn, findingsOn, fixed } from '../../support/gate.js';
import { fixFully } from '../../support/fixing.js';
import { TIERED_CHANGELOG, TOWNCRIER_NEWS, towncrierPackage } from '../../support/samples.js';

const BROKEN = fixed('* Fine.\n* A ``literal that stays open.');
const withLine = (line) => TIERED_CHANGELOG.replace('\n.. _manual', `${line}\n\n.. _manual`);

describe('blame', () => {
  test.each([
    ['a new defect', {}, { [MINE]: BROKEN }, [`error markup ${MINE}:5`]],
    ['a pending defect', { [OLD]: BROKEN }, { [MINE]: GOOD }, [`warning markup ${OLD}:5`]],
    [
      'a copy of a pending defect',
      { [OLD]: BROKEN },
      { [MINE]: BROKEN },
      [`error markup ${MINE}:5`, `warning markup ${OLD}:5`],
    ],
    ['a released defect', { [CHANGELOG]: withLine('* *open') }, { [MINE]: GOOD }, []],
    [
      'a released defect on a reworded line',
      { [CHANGELOG]: withLine('* An *open emphasis in teh text') },
      { [CHANGELOG]: withLine('* An *open emphasis in the text') },
      [],
    ],
    ['a defect typed into the changelog', {}, { [CHANGELOG]: withLine('* *open') }, [`error markup ${CHANGELOG}:11`]],
    [
      'a target removed from the changelog',
      {},
      { [CHANGELOG]: TIERED_CHANGELOG.replace(/\.\. _manual.*/, '') },
      [`error markup ${CHANGELOG}:10`],
    ],
    [
      'a target that the changelog has already',
      {},
      { [MINE]: fixed('* One.\n\n  .. _manual: https://example.org/other') },
      [`error markup ${MINE}:6`, `error markup ${MINE}:6`],
    ],
    [
      'a word that ends in two underscores',
      {},
      { [MINE]: fixed('* One.\n* Fixed name__ too.') },
      [`error markup ${MINE}:5`],
    ],
    [
      'a changelog with no title',
      { [CHANGELOG]: 'History\n-------\n' },
      { [MINE]: GOOD },
      [`error markup ${CHANGELOG}:1`],
    ],
    ['a stub', { [CHANGELOG]: 'Changelog\n---------' }, { [MINE]: GOOD }, []],
  ])('%s', async (_, landed, changes, expected) => {
    expect(await briefsOn([ARM, landed], changes)).toEqual(expected);
  });

  test.each([
    ['Prose.', 'Unexpected indentation.'],
    ['.. _here: https://example.org', 'Explicit markup ends without a blank line; unexpected unindent.'],
  ])('a seam after %j names the other fragment', async (ending, message) => {
    const findings = await findingsOn([ARM, { [`${FOLDER}/z.rst`]: fixed(`* One.\n\n${ending}`) }], {
      [MINE]: fixed('* Two\n  lines.'),
    });
    expect(findings).toMatchObject([
      { severity: 'error', file: MINE, message, hint: expect.stringContaining('z.rst:6') },
    ]);
  });

  test('a fault that the change does not cause is marked, and said once for its file', async () => {
    const findings = await findingsOn([ARM, { [OLD]: fixed('* *a\n* **b\n* ``c') }], { [MINE]: BROKEN });
    expect(findings.map(({ file, isInherited, plainMessage }) => [file, isInherited, plainMessage])).toEqual([
      [MINE, undefined, expect.stringContaining('two backquotes')],
      [OLD, true, expect.stringContaining('asterisk')],
    ]);
  });

  test.each([
    ['a link to a target far below', '* See `the manual`_ and |arm|.', []],
    ['a role that only an old entry uses', '* See :ticket:`1`.', []],
    [
      'a target that is defined far below',
      '* One.\n\n  .. _the manual: https://example.org/b',
      [`error markup ${MINE}:6`],
    ],
    ['a defect', '* *open', [`error markup ${MINE}:4`]],
  ])('above a long changelog: %s', async (_, body, expected) => {
    const old = `${'* An old entry with *a fault.\n'.repeat(300)}* :ticket:\`2\`, |arm|\n\n.. _the manual: https://example.org/a\n`;
    expect(await briefsOn([ARM, { [CHANGELOG]: `${TIERED_CHANGELOG}\n${old}` }], { [MINE]: fixed(body) })).toEqual(
      expected,
    );
  });

  test.each([
    [
      'CHANGES.rst',
      'Unreleased\n----------\n\n- Old *fault.\nNEW\n1.0 (2026-01-01)\n----------------\n\n- Old ``fault.\n',
      '- New ``fault.\n',
      5,
    ],
    [
      'CHANGES.md',
      '## Unreleased\n\n- Old `fault.\nNEW\n## 1.0 - 2026-01-01\n\n- Old <!-- fault.\n',
      '- New.\n  ```\n',
      5,
    ],
  ])('in %s, which is kept by hand, only what the change adds fails it', async (path, text, faulty, line) => {
    const [base, adding] = [{ [path]: text.replace('NEW', '') }, (item) => ({ [path]: text.replace('NEW', item) })];
    expect(await briefsOn(base, adding('- New.\n'))).toEqual([]);
    expect(await briefsOn(base, adding(faulty))).toEqual([`error markup ${path}:${line}`]);
  });

  test('a release that carries a pending defect into the changelog fails', async () => {
    const released = TIERED_CHANGELOG.replace('2.3.1', `2.3.2 (2026-05-06)\n~~~~~~~~~~~~~~~~~~\n\n${BROKEN}\n2.3.1`);
    expect(await briefsOn([ARM, { [OLD]: BROKEN }], { [OLD]: null, [CHANGELOG]: released })).toEqual([
      `error markup ${CHANGELOG}:11`,
    ]);
  });

  test('two links with one text and two URLs are a warning that suggests __', async () => {
    const base = [ARM, { [CHANGELOG]: withLine('* `docs <https://example.org/a>`_') }];
    const findings = await findingsOn(base, { [MINE]: fixed('* `docs <https://example.org/b>`_') });
    expect(findings).toMatchObject([{ severity: 'warning', file: MINE, line: 4, hint: expect.stringContaining('__') }]);
  });
});

describe('names that the docs build defines', () => {
  const USE = { [MINE]: fixed('* |project| follows `the spec`_.') };
  const DEFINITIONS = '.. |project| replace:: Rover\n.. _the spec: https://example.org\n';
  test.each([
    ['[markup]', { [CONFIG]: '[markup]\nsubstitutions = ["project"]\ntargets = ["The Spec"]' }],
    ['the released changelog', { [CHANGELOG]: withLine('* |project|, `the spec`_') }],
    ['conf.py', { 'docs/conf.py': `rst_epilog = """\n${DEFINITIONS}"""\n` }],
    [
      'a file that conf.py reads',
      { 'docs/conf.py': 'rst_epilog = open("links.txt").read()', 'docs/links.txt': DEFINITIONS },
    ],
    [
      'an included file',
      { [CHANGELOG]: `${TIERED_CHANGELOG}\n.. include:: links.inc\n`, 'arm/docs/links.inc': DEFINITIONS },
    ],
    [
      'the page that includes the changelog',
      { 'docs/conf.py': '', 'docs/changes.rst': `.. include:: ../${CHANGELOG}\n\n${DEFINITIONS}` },
    ],
  ])('in %s', async (_, landed) => {
    expect(await briefsOn([ARM, landed], USE)).toEqual([]);
  });

  test('where conf.py computes them, none is an error', async () => {
    const conf = { 'docs/conf.py': 'from names import EPILOG\nrst_epilog = EPILOG\n' };
    const findings = await findingsOn([ARM, conf], USE);
    expect(findings).toMatchObject([{ severity: 'warning', message: 'Unknown target name: "the spec".' }]);
  });

  test('not in an unrelated page', async () => {
    expect(await briefsOn([ARM, { 'docs/conf.py': '', 'docs/changes.rst': DEFINITIONS }], USE)).toEqual([
      `error markup ${MINE}:4`,
      `error markup ${MINE}:4`,
    ]);
  });
});

describe('through a template', () => {
  const loop = (body) =>
    `{% for text, issues in sections[''].get('bugfix', {}).items() %}\n${body}\n{% endfor %}\n\n\n`;
  const using = (body, settings = '') => ({
    ...towncrierPackage('', `template = "t.j2"\n${settings}`),
    't.j2': loop(body),
  });
  const NOTE = 'news/2.bugfix.rst';
  const LONG = `First.\n\n${'Many words here. '.repeat(12)}\n\nThen *open.\n`;

  test.each([
    ['indented', using('- {{ text|indent(0) }}')],
    [
      'wrapped by the template',
      using("- {{ text.split('\\n\\n')|map('trim')|map('wordwrap', 30, wrapstring='\\n  ')|join('\\n\\n  ') }}"),
    ],
    ['wrapped by towncrier', using('- {{ text }}', 'wrap = 30')],
    ['respelled', using("- {{ text|replace('words', 'more words')|upper }}")],
  ])('a defect in text that is %s keeps its line', async (_, base) => {
    expect(await briefsOn(base, { [NOTE]: LONG })).toEqual([`error markup ${NOTE}:5`]);
  });

  test.each([
    ['the template alone is at fault', using('- {{ text }} ``open'), { [NOTE]: 'Fine.' }, ['warning markup t.j2:2']],
    [
      'and the change edits an unrelated setting',
      using('- {{ text }} ``open'),
      { [NOTE]: 'Fine.', 'pyproject.toml': `${using('')['pyproject.toml']}# Note.\n` },
      ['warning markup t.j2:2'],
    ],
    [
      'the change breaks the template',
      using('- {{ text }}'),
      { [NOTE]: 'Fine.', 't.j2': loop('- {{ text }} ``open') },
      ['error markup t.j2:2'],
    ],
    [
      'the fragment breaks the template’s next line',
      using('- {{ text }}\n  (done)'),
      { [NOTE]: 'These:\n\n* one' },
      [`error markup ${NOTE}:3`],
    ],
    [
      'the issue in the name breaks it',
      towncrierPackage(),
      { 'news/grip_.bugfix.rst': 'Fine.' },
      ['error markup news/grip_.bugfix.rst:1'],
    ],
    [
      'a pending defect is renamed',
      { ...towncrierPackage(), 'news/1.bugfix.rst': '*open' },
      { 'news/1.bugfix.rst': null, [NOTE]: '*open' },
      [`warning markup ${NOTE}:1`],
    ],
    ['a literal block ends the fragment', towncrierPackage(), { [NOTE]: 'Run::\n\n    *x' }, []],
    [
      'the version is out already',
      {
        ...using('- {{ text }}', 'version = "0.9.0"'),
        't.j2': '.. _v{{ versiondata.version }}:\n\nText.\n\n\n',
        'NEWS.rst': `${TOWNCRIER_NEWS}\n.. _v0.9.0:\n`,
      },
      { [NOTE]: 'Fine.' },
      [],
    ],
  ])('%s', async (_, base, changes, expected) => {
    expect(await briefsOn(base, changes)).toEqual(expected);
  });

  test('a name that breaks the template’s link fails, and the finding says so', async () => {
    const base = using('- `{{ issues[0] }} <https://example.org/{{ issues[0] }}>`_: {{ text }}');
    const findings = await findingsOn(base, { 'news/<a>.bugfix.rst': 'Fine.' });
    expect(findings.filter(({ rule }) => rule === 'markup')).toMatchObject([
      { severity: 'error', file: 'news/<a>.bugfix.rst', hint: expect.stringContaining('file’s name'), fix: undefined },
    ]);
  });

  test.each([
    ['other underlines', towncrierPackage('', 'underlines = ["=", "~"]'), ['error NEWS.rst:11']],
    ['a broken link to issues', towncrierPackage('', 'issue_format = "`#{issue}"'), ['error pyproject.toml:8']],
    ['a broken template', using('- {{ text }} ``open'), ['error t.j2:2']],
    ['another setting', towncrierPackage('', 'wrap = true'), []],
  ])('with nothing pending, the next release is tried with %s', async (_, changed, expected) => {
    const news = { 'NEWS.rst': `${TOWNCRIER_NEWS}\nFixes\n-----\n\n- Old.\n` };
    const findings = await findingsOn({ ...towncrierPackage(), ...news }, { ...changed, ...news });
    const briefs = findings
      .filter(({ rule }) => rule === 'markup')
      .map((each) => `${each.severity} ${each.file}:${each.line}`);
    expect(briefs).toEqual(expected);
  });

  test.each([
    ['Two ``x``s here', 'Two ``x``\\ s here'],
    ['See :func:`go', 'See :func:`go`'],
    ['These:\n* one\n  more\n\nDone.', 'These:\n\n* one\n  more\n\nDone.'],
    ['These:\n\n* one\n more\n\nDone.', 'These:\n\n* one\n  more\n\nDone.'],
    ['One that\ngoes on\n\tand on.', 'One that\ngoes on\nand on.'],
    ['One.\n\nNotes\n-----\n\nTwo.', 'One.\n\n**Notes**\n\nTwo.'],
    ['Run:\n```sh\ngo\n```\nDone.', 'Run:\n\n.. code-block:: sh\n\n   go\n\nDone.'],
    ['A:\n\n| a |\n|---|\n| 1 |\n\nB.', 'A:\n\n+---+\n| a |\n+===+\n| 1 |\n+---+\n\nB.'],
  ])('the correction of %j leads back through the indentation', async (text, expected) => {
    const findingsIn = (each) => findingsOn(towncrierPackage(), { [NOTE]: each });
    expect(await fixFully(text, async (each) => (await findingsIn(each)).map(({ fix }) => fix?.edits))).toBe(expected);
    expect(await findingsIn(expected)).toEqual([]);
  });

  test.each([{}, { 'news/8.bugfix.rst': 'Earlier.' }])(
    'settings that do not suit the old changelog are a notice, with %j pending',
    async (pending) => {
      const news = { 'NEWS.rst': `${TOWNCRIER_NEWS}\nFixes\n-----\n\n- Old.\n` };
      const base = { ...towncrierPackage('', 'underlines = ["=", "~"]'), ...news, ...pending };
      expect(await briefsOn(base, { [NOTE]: 'Fine.' })).toEqual(['notice markup NEWS.rst:11']);
    },
  );

  test('adopting towncrier does not answer for the old changelog', async () => {
    const news = { 'NEWS.rst': `${TOWNCRIER_NEWS}- *open\n` };
    expect(await briefsOn(news, { ...towncrierPackage(), ...news, [NOTE]: 'Fine.' })).toEqual([]);
  });
});

describe('Markdown', () => {
  const base = {
    ...towncrierPackage('', 'filename = "NEWS.md"'),
    'NEWS.md': '<!-- towncrier release notes start -->\n\n# 1.0\n\n```\nold\n```\n',
    'news/9.bugfix.md': 'Run:\n```\nx\n```\nDone.',
  };
  test.each([
    ['`a`s and *args, name_ and `<!--`', []],
    ['Run:\n```py\nx\n```', ['warning markup news/2.bugfix.md:4']],
    ['Fine. <!-- a\nnote -->', []],
    ['Run:\n\n```py\nx', ['error markup news/2.bugfix.md:3']],
    ['Run:\n~~~~\nx\n~~~', ['error markup news/2.bugfix.md:2']],
    ['Fine.\n<!-- a note', ['error markup news/2.bugfix.md:2']],
    ['Fine.\n\n## Notes\n\nMore.', ['warning markup news/2.bugfix.md:3']],
    ['Fine.\n\n#### Notes\n\nMore.', []],
    ['See :class:`Lid` and {nothing}`here`.', ['warning slip news/2.bugfix.md:1']],
  ])('%j', async (text, expected) => {
    expect(await briefsOn(base, { 'news/2.bugfix.md': text })).toEqual(expected);
  });

  test.each([
    ['```\nx\n```', 'error markup news/2.bugfix.md:3'],
    ['<details>', 'error markup news/2.bugfix.md:1'],
  ])('with no bullet to contain it, %j swallows what follows', async (text, expected) => {
    const template =
      "{% for text, issues in sections[''].bugfix.items() %}\n{{ text }} ({{ issues[0] }})\n## More\n{% endfor %}\n";
    const bare = {
      ...towncrierPackage('', 'filename = "NEWS.md"\nall_bullets = false\ntemplate = "t.md"'),
      't.md': template,
      'NEWS.md': base['NEWS.md'],
    };
    expect(await briefsOn(bare, { 'news/2.bugfix.md': text })).toEqual([expected]);
  });

  test('under MyST, roles are checked and one from reStructuredText is corrected', async () => {
    const docs = { 'docs/conf.py': 'extensions = ["myst_parser"]', 'docs/news.md': '```{include} ../NEWS.md\n```\n' };
    const findings = await findingsOn(
      { ...base, ...docs },
      { 'news/2.bugfix.md': 'See :class:`Lid` and {clas}`Lid`.' },
    );
    expect(findings).toMatchObject([
      { rule: 'unknown-name', hint: expect.stringContaining('"class"') },
      { rule: 'slip', correction: 'See {class}`Lid` and {clas}`Lid`.' },
    ]);
  });

  test('a title that outranks the earlier releases is a warning for the change that makes it so', async () => {
    const titled = (marks) => ({
      ...towncrierPackage('', `filename = "NEWS.md"\ntitle_format = "${marks} {version}"`),
      'NEWS.md': '<!-- towncrier release notes start -->\n\n## 1.0\n',
    });
    const findings = await findingsOn(titled('##'), titled('#'));
    expect(findings.filter(({ rule }) => rule === 'markup')).toMatchObject([
      { severity: 'warning', file: 'pyproject.toml' },
    ]);
  });
});
