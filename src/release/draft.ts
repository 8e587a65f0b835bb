import { type Title, titlesOf } from '../formats/released.js';
import { columnWidth } from '../rst/index.js';
import type { Plan } from './plan.js';

const UNDERLINES = '=-~^"\'';

const stylesOf = (titles: readonly Title[]): string[] => [...new Set(titles.map(({ style }) => style))];

function restyled(text: string): string {
  const titles = [...titlesOf(text, 'rst')];
  const styles = stylesOf(titles);
  const redrawn = titles.map(
    ({ text: title, style, start }, index) =>
      text.slice(titles[index - 1]?.end ?? 0, start) +
      `${title}\n${UNDERLINES.charAt(Math.min(styles.indexOf(style), UNDERLINES.length - 1)).repeat(columnWidth(title))}`,
  );
  return redrawn.join('') + text.slice(titles.at(-1)?.end ?? 0);
}

/** One changelog for several packages, with a heading for each. */
export function combinedDraft(plans: readonly Plan[]): string {
  // One document has one order of title styles, so packages that disagree on it are given a common one.
  const orders = plans
    .filter(({ compiled }) => compiled.markup === 'rst')
    .map(({ compiled }) => stylesOf([...titlesOf(compiled.draft, 'rst')]).join(' '));
  const agree = orders.every((order) => orders.every((other) => order.startsWith(other) || other.startsWith(order)));
  const sections = plans.map(({ package: { name }, compiled: { draft, markup } }) => {
    if (markup === 'markdown') return `# ${name}\n\n${draft.trim()}\n`;
    const title = name.replace(/_(?![\p{L}\p{N}])|[*`|]/gu, '\\$&');
    const rule = '#'.repeat(Math.max(4, columnWidth(title)));
    return `${rule}\n${title}\n${rule}\n\n${(agree ? draft : restyled(draft)).trim()}\n`;
  });
  return sections.join('\n\n');
}
