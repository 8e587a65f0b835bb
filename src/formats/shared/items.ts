// Bullet items, read and written.

export interface Item {
  /** The index of its first line. */
  index: number;
  /** As written, less blank lines at the end. */
  lines: string[];
}

/** Its text, with no bullet or indentation. */
export function itemText({ lines }: Item): string {
  const width = /^[ \t]*(?:[-*+]|#\.)(?=\s|$)[ \t]*/.exec(lines[0] ?? '')?.[0].length ?? 0;
  return lines
    .map((line, index) => (index ? line.replace(/^ +/, (spaces) => spaces.slice(width)) : line.slice(width)))
    .join('\n')
    .trim();
}

export const startsItem = (line: string): boolean => /^[-*+]( |$)/.test(line);

/** Splits lines at each bullet, and at each paragraph that starts flush left. */
export function splitItems(lines: readonly string[]): Item[] {
  const items: Item[] = [];
  lines.forEach((line, index) => {
    if (startsItem(line) || (/^\S/.test(line) && !lines[index - 1]?.trim())) items.push({ index, lines: [] });
    items.at(-1)?.lines.push(line);
  });
  for (const item of items) while (item.lines.at(-1)?.trim() === '') item.lines.pop();
  return items;
}

/** `opening` is a bullet, which may come with the spaces around it. */
export function asItem(opening: string, text: string): string {
  const margin = /\s$/.test(opening) ? opening : `${opening} `;
  return margin + text.trim().replace(/\n(?=.)/g, `\n${margin.replace(/\S/g, ' ')}`);
}

/** A link's target, a footnote or a substitution, which shows nothing by itself. */
export const isDefinition = (text: string): boolean => /^(\.\. [_[|]|__ |\[[^\]]+\]: )/.test(text);

/** Each definition goes with the item above it, whose links need it. */
export function joinDefinitions(texts: readonly string[]): string[] {
  const joined: string[] = [];
  for (const text of texts) {
    const above = isDefinition(text) ? joined.pop() : undefined;
    joined.push(above === undefined ? text : `${above}\n\n${text}`);
  }
  return joined;
}
