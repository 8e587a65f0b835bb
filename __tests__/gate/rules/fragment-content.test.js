import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ARM, CHANGELOG, CODE, GOOD, MINE, OLD, briefsOn, findingsOn, fixed, verdictOn } from '../../support/gate.js';
import { TIERED_CHANGELOG, towncrierPackage } from '../../support/samples.js';

test.each([
  ['blank', ' \n\n', 1, 'empty'],
  ['fields alone', ':epic: grip\n', 1, 'empty'],
  ['no title', '\n* Fixed.\n', 2, 'no section title'],
  ['another underline', 'Fixed\n-----\n\n* Fixed.\n', 1, 'with ^, not -'],
  ['a short underline', 'Fixed\n^^^\n\n* Fixed.\n', 2, 'at least 5'],
  ['dashes for bullets', fixed('- Fixed.'), 1, 'with "* "'],
  ['an empty bullet', fixed('*'), 1, 'no * bullet'],
  ['a no-break space after the bullet', fixed('*\u00A0Fixed.'), 1, 'no-break'],
  ['UTF-16 with a mark', Buffer.from(`\uFEFF${GOOD}`, 'utf16le'), 1, 'UTF-16LE'],
  ['UTF-16 without one', Buffer.from(GOOD, 'utf16le').swap16(), 1, 'UTF-16BE'],
  ['a code page', Buffer.from(fixed('* Café.'), 'latin1'), 4, 'Windows-1252'],
  ['a NUL', fixed('* A\0B.'), 4, 'NUL'],
  ['a symlink', { link: '../main.py' }, 1, 'symlink'],
  ['too large', fixed(`* ${'word '.repeat(60_000)}`), 1, '256 KiB'],
])('tiered: %s', async (_, content, line, cause) => {
  const findings = await findingsOn(ARM, { ...CODE, [MINE]: content });
  expect(findings).toMatchObject([{ rule: 'fragment-content', severity: 'error', file: MINE, line }]);
  expect(`${findings[0].message} ${findings[0].hint}`).toContain(cause);
});

test.each([
  ['a byte-order mark and CRLF', `\uFEFF${GOOD.replaceAll('\n', '\r\n')}`],
  ['spaces after the title and its underline', GOOD.replace('\n', ' \n').replace('^\n', '^ \n')],
  ['no blank line after the underline', GOOD.replace('\n\n', '\n')],
  ['opening fields', `:kind: safety\n:release-notes:\n\n${GOOD}`],
])('tiered: %s changes nothing', async (_, text) => {
  expect(await verdictOn(ARM, { [MINE]: text })).toEqual(await verdictOn(ARM, { [MINE]: GOOD }));
});

test('tiered: a fragment that passes loses no line in compiling', async () => {
  const lines = fc.array(
    fc.constantFrom('Fixed\n^^^^^', 'Other\n^^^^^^^', '', '', '* One.', '* Two', '  more.', 'Prose.', '^^^'),
    { maxLength: 8 },
  );
  const losesNothing = async (parts) => {
    const { result, packages } = await verdictOn(ARM, { [MINE]: parts.join('\n') });
    const count = (all, line) => all.filter((each) => each === line).length;
    return (
      result === 'fail' ||
      ['* One.', '* Two', '  more.'].every(
        (line) => count(packages[0].preview.text.split('\n'), line) === count(parts, line),
      )
    );
  };
  await fc.assert(
    fc.asyncProperty(
      lines.map((rest) => ['Added\n^^^^^', ...rest]),
      losesNothing,
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('what was wrong before is a warning, and several such things are one notice', async () => {
  const [untitled, legacy] = [
    { [OLD]: 'No title.\n' },
    { [CHANGELOG]: Buffer.from(`${TIERED_CHANGELOG}\nCafé\n`, 'latin1') },
  ];
  expect(await briefsOn([ARM, untitled], { [MINE]: GOOD })).toEqual([`warning fragment-content ${OLD}:1`]);
  expect(await briefsOn([ARM, legacy], { [MINE]: GOOD })).toEqual([`warning fragment-content ${CHANGELOG}:14`]);
  expect(await findingsOn([ARM, untitled, legacy], { [MINE]: GOOD })).toMatchObject([
    { severity: 'notice', file: OLD, hint: expect.stringContaining(`1 further finding in ${CHANGELOG}`) },
  ]);
});

test('towncrier: an empty fragment is wrong only where the template shows it', async () => {
  const template =
    "{% for kind, entries in sections[''].items() if kind != 'doc' %}{% for text in entries %}- {{ text }}\n{% endfor %}{% endfor %}\n\n\n";
  const base = { ...towncrierPackage('', 'template = "t.j2"'), 't.j2': template };
  expect(await briefsOn(base, { 'news/1.doc': '', 'news/2.misc': '', 'news/3.bugfix': '\n' })).toEqual([
    'error fragment-content news/3.bugfix:1',
  ]);
});

test.each([
  ['1.bugfix.rst', []],
  ['./1.bugfix.rst', []],
  ['2.bugfix.rst', ['error fragment-content news/2.bugfix.rst:1']],
  ['../main.py', ['error fragment-content news/2.bugfix.rst:1']],
  ['/etc/hostname', ['error fragment-content news/2.bugfix.rst:1']],
])('towncrier: a symlink to %s', async (link, expected) => {
  expect(
    await briefsOn({ ...towncrierPackage(), 'news/1.bugfix.rst': 'Fixed.' }, { 'news/2.bugfix.rst': { link } }),
  ).toEqual(expected);
});
