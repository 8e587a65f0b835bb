// Telling whether a released entry holds a fragment, whatever the template made of it.
import { lazy } from '../../common/lazy.js';
import type { Note } from '../types.js';

/** Enough of a text to tell it from others, and little enough to survive an editor's changes further on. */
const MATCH_LENGTH = 60;
/** A shorter text, such as "Typos.", may well stand there for another change. */
const SHORTEST_MATCH = 16;

/** Templates wrap and indent. */
const squeezed = (text: string): string => text.replace(/\s+/g, '').toLowerCase();

/** The share of a text's words that an item must have to be its rewording. */
const SHARED_WORDS = 0.7;
const FEWEST_WORDS = 4;

const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/\p{L}{2,}/gu));

/** An entry's text, prepared for many searches. */
export class EntryText {
  readonly #squeezed: string;
  readonly #numbers: ReadonlySet<string>;
  readonly #items: () => Set<string>[];

  constructor(text: string) {
    this.#squeezed = squeezed(text);
    this.#numbers = new Set(text.match(/(?<![\d.])\d+(?!\.?\d)/g));
    this.#items = lazy(() => text.split(/^[-*+] /m).map(wordsOf));
  }

  hasIssue({ issue }: Note): boolean {
    return (
      issue !== null && (/^\d+$/.test(issue) ? this.#numbers.has(issue) : this.#squeezed.includes(squeezed(issue)))
    );
  }

  hasRewording({ text }: Note): boolean {
    const words = [...wordsOf(text)];
    const needed = Math.max(FEWEST_WORDS, words.length * SHARED_WORDS);
    return this.#items().some((item) => words.filter((word) => item.has(word)).length >= needed);
  }

  /** A note with no text counts by its issue. */
  has(note: Note): boolean {
    const text = squeezed(note.text);
    if (text.length >= SHORTEST_MATCH) return this.#squeezed.includes(text.replace(/\.$/, '').slice(0, MATCH_LENGTH));
    return note.issue === null
      ? text !== '' && this.#squeezed.includes(text)
      : this.#squeezed.includes(text) && this.hasIssue(note);
  }
}
