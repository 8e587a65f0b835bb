import { columnWidth, outlineRst } from '../languages/rst/index.js';
import type { Title } from '../text/outline.js';
import { type Plan, draftOf } from './plan.js';

const UNDERLINES = '=-~^"\'';

const stylesOf = (titles: readonly Title[]): string[] => [...new Set(titles.map(({ style }) => style))];

function restyled(text: string): string {
  const { titles } = outlineRst(text);
  const styles = stylesOf(titles);
  const redrawn = titles.map(({ textRange, style, start }, index) => {
    const title = text.slice(textRange.start, textRange.end);
    const underline = UNDERLINES.charAt(Math.min(styles.indexOf(style), UNDERLINES.length - 1));
    return `${text.slice(titles[index - 1]?.end ?? 0, start)}${title}\n${underline.repeat(columnWidth(title))}`;
  });
  return redrawn.join('') + text.slice(titles.at(-1)?.end ?? 0);
}

/** One changelog for several packages, with a heading for each. */
export function combinedDraft(plans: readonly Plan[]): string {
  // One document has one order of title styles, so packages that disagree on it are given a common one.
  const orders = plans
    .filter(({ compiled }) => compiled.markup === 'rst')
    .map((plan) => stylesOf(outlineRst(draftOf(plan)).titles).join(' '));
  const agree = orders.every((order) => orders.every((other) => order.startsWith(other) || other.startsWith(order)));
  const sections = plans.map((plan) => {
    const [{ name }, { markup }, draft] = [plan.package, plan.compiled, draftOf(plan)];
    if (markup === 'markdown') return `# ${name}\n\n${draft.trim()}\n`;
    const title = name.replace(/_(?![\p{L}\p{N}])|[*`|]/gu, '\\$&');
    const rule = '#'.repeat(Math.max(4, columnWidth(title)));
    return `${rule}\n${title}\n${rule}\n\n${(agree ? draft : restyled(draft)).trim()}\n`;
  });
  return sections.join('\n\n');
}
