import { LIMITS } from '../../common/limits.js';
import { Traced } from '../../text/traced.js';
import { Fault } from './fault.js';

const CHARACTERS_A_STEP = 10;

/** What one rendering may spend. Whatever can multiply its input asks here before it allocates. */
export class Budget {
  #steps = 0;

  spend(steps: number): void {
    if ((this.#steps += steps) <= LIMITS.templateSteps) return;
    throw new Fault(
      `The template takes more than the limit of ${LIMITS.templateSteps.toLocaleString('en')} steps. Look for a loop that runs too long.`,
    );
  }

  /** Pays for making or reading a text of this length. */
  spendOnText(length: number): void {
    if (length > LIMITS.templateCharacters) {
      throw new Fault(
        `The template makes more text than the limit of ${LIMITS.templateCharacters.toLocaleString('en')} characters. Look for a loop or a repetition that runs too long.`,
      );
    }
    this.spend(Math.max(0, length) / CHARACTERS_A_STEP);
  }

  /** Pays for making this many separate values, each of which takes far more memory than a character. */
  spendOnValues(count: number): void {
    this.spend(Math.max(0, count) * 4);
  }

  join(parts: readonly (Traced | string)[], separator: Traced | string = ''): Traced {
    const runsOf = (part: Traced | string): number => (typeof part === 'string' ? 0 : part.runs.length);
    this.spendOnText(parts.reduce((total, part) => total + part.length + separator.length, -separator.length));
    this.spend(parts.reduce((total, part) => total + 2 * (runsOf(part) + runsOf(separator)), 0));
    return Traced.join(parts, separator);
  }

  repeat(text: string, count: number): string {
    this.spendOnText(text.length * count);
    return text && count > 0 ? text.repeat(count) : '';
  }
}

export function refuseTooDeep(depth: number, offset?: number): void {
  if (depth <= LIMITS.nesting) return;
  throw new Fault(`The template nests deeper than the limit of ${LIMITS.nesting} levels. Flatten it.`, offset);
}
