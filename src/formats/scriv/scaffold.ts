// Settings that go on in the style of the changelog that the project has.
import { findVersion } from '../../project/find-version.js';
import { Source } from '../../text/source.js';
import type { ScaffoldInput } from '../format.js';
import { titlesOf } from '../shared/released.js';
import { changelogFor } from '../shared/scaffold.js';
import { commented } from './document.js';
import { DEFAULT_FOLDER, FOLDER_FILE } from './settings.js';

const namesVersion = (title: string): boolean => findVersion(title) !== undefined;
const UNDERLINES = ['=', '-', '~', '^'];

export function scaffold(input: ScaffoldInput): Source[] {
  const { source, markup } = changelogFor(input);
  const { path, text } = source;
  const format = markup === 'rst' ? 'rst' : 'md';
  const titles = [...titlesOf(text, markup)];
  const release = titles.find((title) => namesVersion(title.text));
  const styles = [...new Set([...titles.map(({ style }) => style), ...UNDERLINES])];
  const depth = release ? styles.indexOf(release.style) : Math.min(titles.length, 1);
  const level = release?.style.startsWith('#') ? release.style.length : depth + 1;
  const underlines = styles.slice(depth, depth + 2).map((style) => style.charAt(0));
  const settings = [
    '[scriv]',
    `format = ${format}`,
    `changelog = ${path}`,
    format === 'rst' ? `rst_header_chars = ${underlines.join('')}` : `md_header_level = ${level}`,
  ];
  // A label belongs to the title below it.
  const lines = text.slice(0, release?.start).trimEnd().split('\n');
  while (release && /^(\.\. _.*:|<a id=.*)?$/.test(lines.at(-1) ?? '.')) lines.pop();
  const head = lines.join('\n');
  // The old entries lie outside the markers where scriv would stumble over one of their headings.
  const isRefused = titles.some(
    (title) => release?.style === title.style && title.start > release.start && !namesVersion(title.text),
  );
  const markers = ['scriv-insert-here', ...(isRefused ? ['scriv-end-here'] : [])].map((each) =>
    commented(each, format),
  );
  const marked = [head, ...markers, text.slice(head.length).trim()].filter(Boolean).join('\n\n');
  return [
    new Source(`${DEFAULT_FOLDER}/${FOLDER_FILE}`, `${settings.join('\n').replaceAll('%', '%%')}\n`),
    ...(text.includes('scriv-insert-here') ? [] : [new Source(path, `${marked}\n`)]),
  ];
}
