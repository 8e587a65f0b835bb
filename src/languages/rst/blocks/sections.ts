import type { Document } from '../document.js';
import type { Element } from '../reader.js';
import type { Place } from '../reporter.js';

const TRANSITION_HINT = 'A line of four or more dashes is a divider, and needs text above and below it. Remove it.';

/** The document's title levels, and where its transitions stand among them. */
export class Sections {
  /** An underline's character, twice where there is also an overline, in the order of first use. */
  readonly #styles: string[] = [];
  #level = 0;
  #previous: 'document' | 'section' | 'transition' | 'content' = 'document';
  #lastTransition: Place | undefined;

  constructor(private readonly document: Document) {}

  /** The rank of a style's first use, from 1. */
  levelOf(style: string): number {
    return this.#styles.indexOf(style) + 1 || this.#styles.length + 1;
  }

  /** Starts a section, unless its style would skip a level. */
  enter(style: string, place: Place): boolean {
    const level = this.levelOf(style);
    if (level > this.#level + 1) {
      const wanted = this.#styles[this.#level] ?? '';
      const drawn = `${wanted.length > 1 ? 'over- and underlined' : 'underlined'} with ${wanted.charAt(0)}`;
      this.document.error(
        'title-level',
        place,
        `Inconsistent title style: skip from level ${this.#level} to ${level}.`,
        {
          hint: `In this document, the next level of titles is ${drawn}. Older docutils says "Title level inconsistent:".`,
        },
      );
      return false;
    }
    this.#styles[level - 1] = style;
    this.#level = level;
    return true;
  }

  note({ kind }: Element, place: Place): void {
    if (kind === 'invisible') return;
    if (kind === 'transition' && this.#previous !== 'content') {
      const message =
        this.#previous === 'transition'
          ? 'At least one body element should separate transitions.'
          : `Transition at the start of the ${this.#previous}.`;
      this.document.error('transition', place, message, {
        hint: TRANSITION_HINT,
        related: this.#lastTransition?.offset,
      });
    }
    this.#lastTransition = kind === 'transition' ? place : undefined;
    this.#previous = kind === 'title' ? 'section' : kind === 'transition' ? kind : 'content';
  }

  finish(): void {
    if (!this.#lastTransition) return;
    this.document.error('transition', this.#lastTransition, 'Transition at the end of the document.', {
      hint: TRANSITION_HINT,
    });
  }
}
