import { eastAsianWidth } from 'get-east-asian-width';

const NOT_LATIN = /[^ -\u02ff]/;
/** Has the highest combining class, so normalising moves any other combining mark in front of it. */
const LAST_MARK = '\u0345';

function columnsOf(character: string): number {
  const combines =
    /\p{M}/u.test(character) &&
    (character === LAST_MARK || !(LAST_MARK + character).normalize('NFD').startsWith(LAST_MARK));
  return eastAsianWidth(character.codePointAt(0) ?? 0) - Number(combines);
}

/** The columns that text takes in a monospaced font, which is how titles and tables are measured. */
export function columnWidth(text: string): number {
  if (!NOT_LATIN.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += columnsOf(character);
  return width;
}

/** A line of a table, addressed by column. */
export class Columns {
  /** One character a column. What is not plain ASCII shows as `x`. */
  readonly outline: string;
  readonly #starts: number[] | undefined;

  constructor(readonly text: string) {
    this.outline = text;
    if (!NOT_LATIN.test(text)) return;
    this.outline = '';
    this.#starts = [];
    let index = 0;
    for (const character of text) {
      for (let column = columnsOf(character); column > 0; column--) {
        this.outline += character > '~' && character.trim() ? 'x' : character;
        this.#starts.push(index);
      }
      index += character.length;
    }
  }

  /** The index in `text` at which a column starts. */
  indexOf(column: number): number {
    return Math.min(this.#starts ? (this.#starts[column] ?? Infinity) : column, this.text.length);
  }
}
