import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { openProject } from '../../src/formats/discovery/project.js';
import { snapshotOf } from '../support/snapshot.js';
import { ask, sampling } from './python.js';

// Only what scriv 1.3 and 1.8 do alike, since either may be installed. scriv leaves the order of unknown categories to
// chance, so there is at most one.
const SETTINGS = [
  'categories = Fixed, Notes,\n  Added',
  'rst_header_chars = -~',
  'md_header_level = 2',
  'insert_marker = Changes below',
  'skip_fragments = [ab]*',
  'entry_title_template = {{ date.strftime("%%a %%-d %%b %%y, %%j %%U %%V") }} {%% if version %%}v{{ version }}é{%% endif %%}',
];
const SHARED = ['', '', '- One.', '- Two,\n  lines.  ', '  Indented.', 'Café 日本.\t', '\f'];
const PIECES = {
  md: [
    ...SHARED,
    '### Added',
    '### Fixed ',
    '###  Notes',
    '<!-- Note. -->',
    '  <!--\n- Hidden.\n-->',
    "<a id='x'></a>",
    '#No heading',
  ],
  rst: [
    ...SHARED,
    '\nAdded\n-----',
    '\n-----\nFixed\n-----',
    '\nNotes\n---',
    '.. Note.',
    '..',
    '.. _label:',
    '.. _x: https://example.org',
    '.. note:: Kept.',
    '..and',
  ],
};
const CHANGELOGS = {
  md: [
    '',
    '# 1.0.0\n\n- Old.\n',
    '# Log\n\n<!-- scriv-insert-here Changes below -->\n\n## 1.0.0\n',
    'Changes below, scriv-insert-here',
  ],
  rst: [
    '',
    '1.0.0\n=====\n\n- Old.\n',
    'Log\n===\n\n.. scriv-insert-here Changes below\n\n1.0.0\n-----\n\n.. scriv-end-here\n\nEnd\n---\n',
  ],
};

const projects = fc.constantFrom('md', 'rst').chain((format) => {
  const fragment = fc.array(fc.constantFrom(...PIECES[format]), { maxLength: 9 }).map((lines) => lines.join('\n'));
  const name = fc.constantFrom('a', 'B', 'b_2', 'b_10', 'é', 'README').map((stem) => `changelog.d/${stem}.${format}`);
  const changelog = `CHANGELOG.${format}`;
  return fc
    .tuple(fc.subarray(SETTINGS), fc.dictionary(name, fragment), fragment, fc.constantFrom(...CHANGELOGS[format]))
    .map(([settings, fragments, last, old]) => ({
      version: '1.1.0',
      changelog,
      files: {
        'tox.ini': `[scriv]\nformat = ${format}\n${settings.join('\n')}\n`,
        [changelog]: old,
        ...fragments,
        [`changelog.d/z.${format}`]: `- Last.\n\n${last}`,
      },
    }));
});

test('build writes the changelog that scriv collect writes', async () => {
  const cases = fc.sample(projects, sampling(300));
  const answers = ask('ask_scriv.py', cases);
  for (const [index, { files, version }] of cases.entries()) {
    const { snapshot, packages } = await openProject(snapshotOf(files));
    const { documents } = (await packages[0].open(snapshot)).compile({ version, date: '2026-03-02' });
    expect({ files, text: documents[0].text.text }).toEqual({ files, ...answers[index] });
  }
});
