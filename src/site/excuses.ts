// The unresolved references that conf.py tells Sphinx to keep quiet about.
import { withPatternDeadline } from '../common/deadline.js';
import { UserError } from '../common/errors.js';
import { List, type Value, isText, iterated } from '../python/values.js';
import type { Build } from './build.js';
import { roleName } from './reference.js';
import { LINK } from './uses.js';

/** `perhaps` where conf.py computes a part of its lists. */
export type Excuse = 'yes' | 'perhaps' | 'no';

function pairsOf(value: Value | undefined): { pairs: [string, string][]; isOpen: boolean } {
  const { items, isOpen } = iterated(value ?? new List());
  const pairs = items.flatMap((item): [string, string][] => {
    const [role, target] = iterated(item).items;
    return isText(role) && isText(target) ? [[role, target]] : [];
  });
  return { pairs, isOpen: isOpen || pairs.length < items.length };
}

export class Excuses {
  readonly #names: Set<string>;
  readonly #patterns: [string, string][];
  readonly #suppressed: string[];
  #isOpen: boolean;

  constructor({ conf, additions }: Build) {
    const [names, patterns] = [pairsOf(conf.value('nitpick_ignore')), pairsOf(conf.value('nitpick_ignore_regex'))];
    const suppressed = conf.texts('suppress_warnings');
    this.#names = new Set(names.pairs.map((pair) => pair.join(' ')));
    this.#patterns = patterns.pairs;
    this.#suppressed = suppressed.texts;
    this.#isOpen =
      names.isOpen ||
      patterns.isOpen ||
      suppressed.isOpen ||
      additions.code.some((text) => /config\.nitpick_ignore|addFilter\(/.test(text));
  }

  /** Sphinx looks at `nitpick_ignore` only when it is nitpicky. */
  of(role: string, target: string, isNitpicky: boolean): Excuse {
    const types = role === LINK ? ['myst', 'myst.*', 'myst.xref_missing', 'ref.myst'] : [`ref.${roleName(role)}`];
    if (this.#suppressed.some((type) => ['ref', 'ref.*', ...types].includes(type))) return 'yes';
    const spellings = role === LINK ? ['myst'] : [role, role.replace(/^std:/, '')];
    const isListed = (): boolean =>
      spellings.some((each) => this.#names.has(`${each} ${target}`)) || this.#matches(spellings, target);
    if (isNitpicky && isListed()) return 'yes';
    return this.#isOpen ? 'perhaps' : 'no';
  }

  /** A pattern that only Python can read, or that takes too long, may match anything. */
  #matches(roles: readonly string[], target: string): boolean {
    const matches = (pattern: string, text: string): boolean => {
      try {
        return new RegExp(`^(?:${pattern.replaceAll('(?P<', '(?<').replace(/\\[AZ]/g, '')})$`).test(text);
      } catch {
        this.#isOpen = true;
        return false;
      }
    };
    const test = (): boolean =>
      this.#patterns.some(([role, name]) => roles.some((each) => matches(role, each)) && matches(name, target));
    try {
      return this.#patterns.length > 0 && withPatternDeadline('nitpick_ignore_regex', test);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.#patterns.length = 0;
      this.#isOpen = true;
      return false;
    }
  }
}
