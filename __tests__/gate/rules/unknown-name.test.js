import { expect, test } from '@jest/globals';
import { ARM, CHANGELOG, CONFIG, MINE, OLD, briefsOn, findingsOn, fixed } from '../../support/gate.js';
import { TIERED_CHANGELOG } from '../../support/samples.js';

const USE = { [MINE]: fixed('* See :ticket:`1` and :ticket:`2`.') };

test.each([
  ['nothing defines it', {}, [`warning unknown-name ${MINE}:4`]],
  ['only a pending fragment uses it', { [OLD]: fixed('* :ticket:`3`') }, [`warning unknown-name ${MINE}:4`]],
  ['other roles are listed', { [CONFIG]: '[markup]\nroles = ["user"]' }, [`error unknown-name ${MINE}:4`]],
  ['only directives are listed', { [CONFIG]: '[markup]\ndirectives = []' }, [`warning unknown-name ${MINE}:4`]],
  ['it is listed', { [CONFIG]: '[markup]\nroles = ["Ticket"]' }, []],
  ['the changelog uses it', { [CHANGELOG]: TIERED_CHANGELOG.replace('gripper', ':ticket:`9`') }, []],
  ['conf.py links it', { 'docs/conf.py': 'extlinks = {"ticket": ("https://example.org/%s", "#%s")}' }, []],
])('a role where %s', async (_, landed, expected) => {
  expect(await briefsOn([ARM, landed], USE)).toEqual(expected);
});

test('Sphinx’s names are known, and a near miss is named', async () => {
  const body =
    '* :py:meth:`a`, :external+python:ref:`b`, :pep:`8#names` and :clas:`c`.\n\n  .. versionadded:: 2.0\n\n  .. nite:: Mind.';
  const findings = await findingsOn(ARM, { [MINE]: fixed(body) });
  expect(findings.map(({ line, hint }) => [line, hint.split('?')[0]])).toEqual([
    [4, 'Did you mean "class"'],
    [8, 'Did you mean "note"'],
  ]);
});

test('a change cannot teach itself a name through the changelog', async () => {
  const changes = { ...USE, [CHANGELOG]: TIERED_CHANGELOG.replace('gripper', ':ticket:`9`') };
  expect(await briefsOn(ARM, changes)).toEqual([
    `warning unknown-name ${MINE}:4`,
    `warning unknown-name ${CHANGELOG}:10`,
  ]);
});
