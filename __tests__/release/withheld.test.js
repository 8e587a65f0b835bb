import { expect, test } from '@jest/globals';
import { releasesIn } from '../../src/formats/shared/released.js';
import { whyWithheld } from '../../src/release/publish/withheld.js';

const DATED = '## 1.0.0 (2026-01-01)\n\n- First.';
const UNDATED = '## 1.0.0\n\n- First.';

test.each([
  ['1.1.0 (2026-06-02)', '- A.', DATED, undefined],
  ['1.1.0 (2026-06-03)', '- A.', DATED, 'in the future'],
  ['1.1.0 (March 1, 2099)', '- A.', DATED, 'in the future'],
  ['1.1.0', '*Released 2099-03-01*\n\n- A.', DATED, 'in the future'],
  ['2026.12.1 (2026-05-01)', '- A.', DATED, undefined],
  ['[1.1.0](https://example.org/2099-01-01) - 2026-05-01', '- Supports dates up to 2099-01-01.', DATED, undefined],
  ['1.1.0 ()', '- A.', DATED, 'blank'],
  ['1.1.0 (____-__-__)', '- A.', DATED, 'blank'],
  ['1.1.0', '- A.', DATED, 'no date'],
  ['1.1.0', '- A.', UNDATED, undefined],
  ['[1.1.0] - 2026-05-01 [YANKED]', '- A.', DATED, 'yanked'],
  ['1.1.0 (2026-05-01)', '- Yanked releases are skipped.', DATED, undefined],
  ['1.1.0', '', UNDATED, 'empty'],
  ['1.1.0', '### Added\n\n-\n\n**Fixed**\n\n<!-- Add\nitems -->\n\n[1.1.0]: https://example.org', UNDATED, 'empty'],
  ['1.1.0', '- Nothing changed yet.', UNDATED, 'placeholder'],
  ['1.1.0 (2026-05-01)', '_Coming soon._', DATED, 'placeholder'],
  ['1.1.0', '- Nothing is logged twice.', UNDATED, undefined],
  ['1.1.0 (2026-05-01)', 'No significant changes.', DATED, undefined],
  ['1.1.0 (2026-05-01)', '', DATED, 'empty'],
  ['1.1.0 (2026-05-01)', '', DATED, undefined, { isStated: true }],
  ['1.1.0', '', UNDATED, 'empty', { isStated: true }],
  ['1.1.0', '', UNDATED, undefined, { isGenerated: true }],
  ['1.1.0', '', '## 1.1.0rc1\n\n- A.', undefined],
  ['1.1.0', 'Nothing yet.', '## 1.1.0rc1\n\n- A.', 'placeholder'],
])('case %#: "%s" with %j', (title, text, below, reason, ...more) => {
  const [entry, ...older] = releasesIn(`## ${title}\n\n${text}\n\n${below}\n`, 'markdown');
  const withheld = whyWithheld(entry, { today: '2026-06-01', older, ...more[0] });
  expect(withheld?.reason).toEqual(reason && expect.stringContaining(reason));
});
