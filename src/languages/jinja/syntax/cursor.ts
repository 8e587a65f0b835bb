import { refuseTooDeep } from '../budget.js';
import { Fault } from '../fault.js';
import type { Token } from './lexer.js';

/** The parser's place among the tokens. */
export class Cursor {
  #index = 0;
  #depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get token(): Token {
    return this.peek(0);
  }

  peek(ahead: number): Token {
    return this.tokens[this.#index + ahead] ?? { kind: 'end', text: '', offset: this.tokens.at(-1)?.offset ?? 0 };
  }

  next(): Token {
    const { token } = this;
    this.#index++;
    return token;
  }

  /** Whether the token is one of these operators or keywords. */
  at(...words: string[]): boolean {
    const { kind, text } = this.token;
    return (kind === 'operator' || kind === 'name') && words.includes(text);
  }

  take(...words: string[]): string | undefined {
    return this.at(...words) ? this.next().text : undefined;
  }

  expect(word: string): void {
    if (!this.take(word)) throw this.unexpected(`"${word}"`);
  }

  expectName(): string {
    if (this.token.kind !== 'name') throw this.unexpected('a name');
    return this.next().text;
  }

  expectClose(): void {
    if (this.token.kind !== 'close') throw this.unexpected('the end of the tag');
    this.next();
  }

  /** Items with commas between them, up to and with `closer`. */
  separated<T>(closer: string, parseItem: () => T): T[] {
    const items: T[] = [];
    while (!this.take(closer)) {
      items.push(parseItem());
      if (!this.at(closer)) this.expect(',');
    }
    return items;
  }

  nested<T>(parse: () => T): T {
    refuseTooDeep(++this.#depth, this.token.offset);
    const result = parse();
    this.#depth--;
    return result;
  }

  unexpected(wanted: string): Fault {
    const { text, offset } = this.token;
    return new Fault(
      `Expected ${wanted}, but found ${text ? `"${text.slice(0, 40)}"` : 'the end of the template'}.`,
      offset,
    );
  }
}
