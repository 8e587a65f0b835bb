// A fragment that brings what the template adds anyway.
import { groupBy } from '../../common/collections.js';
import type { Fragment } from '../../formats/types.js';
import type { Run } from '../../text/traced.js';
import type { Finding } from '../verdict.js';
import type { Comparison } from './compare.js';
import { warningAt } from './findings.js';
import { CLOSING_CITATION } from './signs.js';

const REACH = 200;

function secondBullet({ source, start, offset }: Run, compiled: string): Finding[] {
  const [bullet] = /^[-*+] +(?=\S)/.exec(compiled.slice(start, start + REACH)) ?? [];
  const isAfterBullet = /(?:^|\n) *[-*+] +$/.test(compiled.slice(Math.max(0, start - REACH), start));
  if (!bullet || !isAfterBullet || source.text.slice(0, offset).trim()) return [];
  // Of a whole list, the author must say whether it is one entry or several.
  const lines = source.text.trim().split('\n');
  const edits = lines.length === 1 ? [{ start: offset, end: offset + bullet.length, text: '' }] : undefined;
  const message = 'The release puts a bullet before this text, so the entry would have two.';
  return [warningAt({ source, start: offset }, message, 'Write the text with no bullet.', edits)];
}

function secondCitation({ issue }: Fragment, { source, end }: Run, compiled: string): Finding[] {
  const text = source.text.trimEnd();
  const [citation, id, stop = ''] = CLOSING_CITATION.exec(text.slice(-REACH)) ?? [];
  const [following = ''] = compiled.slice(end, end + REACH).split(/\n *[-*+] /, 1);
  if (!citation || id !== issue?.id || !following.match(/\d+/g)?.includes(id ?? '')) return [];
  const start = text.length - citation.length;
  const edits = [{ start, end: text.length, text: text[start - 1] === '.' ? '' : stop }];
  const message = `The release adds the issue from the file’s name, so the entry would cite #${id ?? ''} twice.`;
  return [warningAt({ source, start: start + 1 }, message, 'Leave it out of the text.', edits)];
}

export function repeatedByTemplate({ review: { compiled, entryChanges } }: Comparison): Finding[] {
  const { entry } = compiled;
  const runs = groupBy(entry.runs, ({ source }) => source.path);
  return entryChanges.added.flatMap((fragment) => {
    const own = runs.get(fragment.path)?.filter(({ source }) => source.text === fragment.text) ?? [];
    const [first, last] = [own[0], own.at(-1)];
    return first && last ? [...secondBullet(first, entry.text), ...secondCitation(fragment, last, entry.text)] : [];
  });
}
