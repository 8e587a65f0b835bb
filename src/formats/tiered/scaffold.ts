import { findVersion } from '../../project/find-version.js';
import { CONFIG_PATH } from '../../config/config.js';
import { columnWidth, outlineRst } from '../../languages/rst/index.js';
import { type Edit, applyEdits } from '../../text/fix.js';
import { Source } from '../../text/source.js';
import type { ScaffoldInput } from '../format.js';

const TITLE = 'Changelog\n---------\n';
/** For versions, sections and whatever lies below them. */
const UNDERLINES = '~^"\'`+';

/** The format fixes the title and the underlines, so they are redrawn. All other text stays. */
function restyled(text: string): string {
  const { titles } = outlineRst(text);
  const heading = titles.slice(0, 1).find(({ text }) => !findVersion(text) && !/unreleased/i.test(text));
  const inner = titles.filter((title) => title !== heading);
  const styles = [...new Set(inner.map(({ style }) => style))];
  const edits = inner.map(({ textRange, style, start, end }): Edit => {
    const words = text.slice(textRange.start, textRange.end);
    const rule = UNDERLINES.charAt(Math.min(styles.indexOf(style), UNDERLINES.length - 1));
    return { start, end, text: `${words}\n${rule.repeat(columnWidth(words))}` };
  });
  if (!heading) return `${TITLE}\n${applyEdits(text, edits)}`;
  return applyEdits(text, [{ start: heading.start, end: heading.end, text: TITLE.trimEnd() }, ...edits]);
}

export function scaffold({ changelog }: ScaffoldInput): Source[] {
  const folder = new Source('changelog.d/.gitkeep', '');
  if (changelog?.markup !== 'rst') {
    const earlier = changelog ? `\nEarlier releases are in \`\`${changelog.source.path}\`\`.\n` : '';
    return [folder, new Source('CHANGELOG.rst', TITLE + earlier)];
  }
  const { path, text } = changelog.source;
  const kept = restyled(text);
  const table = `[[package]]\npath = "."\nformat = "tiered"\nchangelog = ${JSON.stringify(path)}\n`;
  return [
    folder,
    ...(kept === text ? [] : [new Source(path, kept)]),
    ...(/^(docs\/)?CHANGELOG\.rst$/.test(path) ? [] : [new Source(CONFIG_PATH, table)]),
  ];
}
