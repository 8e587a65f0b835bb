export interface Dialect {
  delimiter: string;
  quote: string;
  /** Without one, a quote inside a quoted field is doubled. */
  escape?: string;
  keepsSpace: boolean;
}

/** Splits CSV into rows of fields. Gives undefined where a quoted field does not close, or text follows it. */
export function readCsv(text: string, { delimiter, quote, escape, keepsSpace }: Dialect): string[][] | undefined {
  const rows: string[][] = [];
  let row: string[] = [];
  for (let at = 0; at <= text.length; at++) {
    if (!row.length && (text[at] ?? '\n') === '\n') continue;
    while (!keepsSpace && text[at] === ' ') at++;
    let isOpen = text[at] === quote;
    let field = '';
    for (at += Number(isOpen); at < text.length; at++) {
      const character = text.charAt(at);
      if (character === escape) field += text.charAt(++at);
      else if (!isOpen && (character === delimiter || character === '\n')) break;
      else if (!isOpen || character !== quote) field += character;
      else if (escape === undefined && text[at + 1] === quote) field += text.charAt(++at);
      else if (escape === undefined && ![delimiter, '\n', undefined].includes(text[at + 1])) return undefined;
      else isOpen = false;
    }
    if (isOpen) return undefined;
    row.push(field);
    if (text[at] === delimiter) continue;
    rows.push(row);
    row = [];
  }
  return rows;
}
