// The unresolved references that conf.py tells Sphinx to keep quiet about.
import { withDeadline } from '../common/deadline.js';
import { codeOf } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { List, type Value, isText, itemsOf } from '../languages/python/values.js';
import type { Build } from './build.js';
import { roleName } from './reference.js';
import { MYST_LINK } from './reference-uses.js';

/** `perhaps` where conf.py computes a part of its lists. */
export type IsIgnored = 'yes' | 'perhaps' | 'no';

function pairsOf(value: Value | undefined): { pairs: [string, string][]; isPartial: boolean } {
  const { items, isPartial } = itemsOf(value ?? new List());
  const pairs = items.flatMap((item): [string, string][] => {
    const [role, target] = itemsOf(item).items;
    return isText(role) && isText(target) ? [[role, target]] : [];
  });
  return { pairs, isPartial: isPartial || pairs.length < items.length };
}

export class IgnoredWarnings {
  readonly #names: Set<string>;
  readonly #patterns: [string, string][];
  readonly #suppressed: string[];
  #isOpen: boolean;
  /** The time that is left for all matching. */
  #milliseconds: number = LIMITS.patternMilliseconds;

  constructor({ conf, registry }: Build) {
    const [names, patterns] = [pairsOf(conf.value('nitpick_ignore')), pairsOf(conf.value('nitpick_ignore_regex'))];
    const suppressed = conf.texts('suppress_warnings');
    this.#names = new Set(names.pairs.map((pair) => pair.join(' ')));
    this.#patterns = patterns.pairs;
    this.#suppressed = suppressed.texts;
    this.#isOpen =
      names.isPartial ||
      patterns.isPartial ||
      suppressed.isPartial ||
      registry.code.some((text) => /config\.nitpick_ignore|addFilter\(/.test(text));
  }

  /** Sphinx looks at `nitpick_ignore` only when it is nitpicky. */
  covers(role: string, target: string, isNitpicky: boolean): IsIgnored {
    const types = role === MYST_LINK ? ['myst', 'myst.*', 'myst.xref_missing', 'ref.myst'] : [`ref.${roleName(role)}`];
    if (this.#suppressed.some((type) => ['ref', 'ref.*', ...types].includes(type))) return 'yes';
    const spellings = role === MYST_LINK ? ['myst'] : [role, role.replace(/^std:/, '')];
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
    const start = performance.now();
    try {
      return this.#patterns.length > 0 && withDeadline(Math.max(1, Math.round(this.#milliseconds)), test);
    } catch (error) {
      if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      this.#patterns.length = 0;
      this.#isOpen = true;
      return false;
    } finally {
      this.#milliseconds -= performance.now() - start;
    }
  }
}
