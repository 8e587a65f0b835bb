import type { Source } from '../../text/source.js';
import { type Budget, refuseTooDeep } from './budget.js';
import { Fault } from './fault.js';
import { Undefined, type Value } from './values/value.js';

/** One rendering of a template. */
export class Rendering {
  #depth = 0;

  constructor(
    readonly template: Source,
    readonly budget: Budget,
  ) {}

  /** Runs the construct at `offset`, one level deeper. */
  step<T>(offset: number, run: () => T): T {
    try {
      this.budget.spend(1);
      // A macro that calls itself goes through a statement and a few expressions each time.
      refuseTooDeep(++this.#depth / 4);
      return run();
    } catch (error) {
      if (error instanceof Fault) error.offset ??= offset;
      throw error;
    } finally {
      this.#depth--;
    }
  }
}

/** The variables of a template, a loop's turn, a macro's call or a `with`. */
export class Scope {
  readonly #variables = new Map<string, Value>();

  constructor(
    readonly rendering: Rendering,
    private readonly outer?: Scope,
  ) {}

  get budget(): Budget {
    return this.rendering.budget;
  }

  get(name: string): Value {
    const value = this.#variables.get(name);
    if (value !== undefined) return value;
    return this.outer ? this.outer.get(name) : new Undefined(`"${name}"`);
  }

  set(name: string, value: Value): void {
    this.#variables.set(name, value);
  }

  inner(): Scope {
    this.budget.spend(2);
    return new Scope(this.rendering, this);
  }
}
