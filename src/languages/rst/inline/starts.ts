import {
  END_BOUNDARY,
  SIMPLE_NAME,
  characterBefore,
  isAlphanumeric,
  mayPrecedeMarkup,
  patternFor,
} from './characters.js';

export type SpanKind = 'strong' | 'emphasis' | 'literal' | 'target' | 'substitution_reference' | 'interpreted';

/** The start of a span, or the whole of a reference that has no start-string. It runs from `from` to `to`. */
export type Start = { from: number; to: number } & (
  | { kind: SpanKind; role?: string }
  | { kind: 'reference'; name: string; anonymous: boolean }
  | { kind: 'note'; label: string }
);

export type SpanStart = Start & { kind: SpanKind };

const REFERENCE_END = patternFor(`__?${END_BOUNDARY}`, 'y');
const NOTE = patternFor(`\\[(\\*|#|#?${SIMPLE_NAME})\\]_${END_BOUNDARY}`, 'y');
const NAME_JOINERS = '-._+:';

/** Finds where inline markup starts. Every construct holds one of four characters, so only those are looked at. */
export class Starts {
  readonly #signs = /[*`|_]/g;
  /** Markup may start here whatever precedes it. */
  #floor = 0;

  constructor(
    private readonly text: string,
    private readonly inAscii: boolean,
  ) {}

  next(from: number): Start | undefined {
    this.#signs.lastIndex = this.#floor = from;
    while (this.#signs.test(this.text)) {
      const start = this.#at(this.#signs.lastIndex - 1);
      if (start) return start;
    }
    return undefined;
  }

  #at(index: number): Start | undefined {
    const { text } = this;
    const doubled = text[index + 1] === text[index];
    switch (text[index]) {
      case '*':
        return this.#note(index - 1) ?? this.#span(doubled ? 'strong' : 'emphasis', index, doubled ? 2 : 1);
      case '|':
        return doubled ? undefined : this.#span('substitution_reference', index, 1);
      case '`':
        return doubled ? this.#span('literal', index, 2) : (this.#role(index) ?? this.#span('interpreted', index, 1));
      default:
        return text[index + 1] === '`' ? this.#span('target', index, 2) : this.#reference(index);
    }
  }

  #isBoundary(index: number): boolean {
    return index === this.#floor || (index > this.#floor && mayPrecedeMarkup(characterBefore(this.text, index)));
  }

  #span(kind: SpanKind, from: number, length: number): SpanStart | undefined {
    const to = from + length;
    return this.#isBoundary(from) && !/\s/.test(this.text.charAt(to)) ? { kind, from, to } : undefined;
  }

  /** Where each word of the name that ends at `end` starts, from the first to the last. */
  #wordStarts(end: number): number[] {
    const starts: number[] = [];
    for (let at = end; at > this.#floor; at--) {
      const wordEnd = at;
      for (let last; at > this.#floor && isAlphanumeric((last = characterBefore(this.text, at)));) at -= last.length;
      if (at === wordEnd) break;
      starts.push(at);
      if (!NAME_JOINERS.includes(this.text[at - 1] ?? ' ')) break;
    }
    return starts.reverse();
  }

  #role(backquote: number): Start | undefined {
    const { text } = this;
    if (text[backquote - 1] !== ':') return undefined;
    const name = this.#wordStarts(backquote - 1).find((at) => text[at - 1] === ':' && this.#isBoundary(at - 1));
    if (name === undefined) return undefined;
    const span = this.#span('interpreted', name - 1, backquote - name + 2);
    return span && { kind: span.kind, from: span.from, to: span.to, role: text.slice(name, backquote - 1) };
  }

  #note(from: number): Start | undefined {
    if (this.text[from] !== '[' || !this.#isBoundary(from)) return undefined;
    const note = NOTE(this.inAscii);
    note.lastIndex = from;
    const label = note.exec(this.text)?.[1];
    return label === undefined ? undefined : { kind: 'note', label, from, to: note.lastIndex };
  }

  #reference(underscore: number): Start | undefined {
    const { text } = this;
    const end = REFERENCE_END(this.inAscii);
    end.lastIndex = underscore;
    if (!end.test(text)) return undefined;
    const to = end.lastIndex;
    if (text[underscore - 1] === ']') {
      const label = this.#wordStarts(underscore - 1)[0] ?? underscore - 1;
      return this.#note(label - (text[label - 1] === '#' ? 2 : 1));
    }
    const from = this.#wordStarts(underscore).find((at) => this.#isBoundary(at));
    if (from === undefined) return undefined;
    return { kind: 'reference', name: text.slice(from, underscore), anonymous: to - underscore === 2, from, to };
  }
}
