// The names of a module, a class body or a call, and the state that one reading shares.
import { LIMITS } from '../../../common/limits.js';
import type { Chunk } from '../syntax.js';
import { type Arguments, Dict, List, Namespace, UNKNOWN, Unknown, type Value, mergeBranches } from '../values.js';

/** Gives the files around a module. Paths start with a slash, at the repository's root. */
export interface Host {
  /** What a relative path starts from. */
  workingFolder: string;
  /** Keeps what was parsed from one evaluation for the next. */
  scripts?: Map<string, Chunk[]>;
  /** Tells by its text a function that is to be followed though nothing calls it. */
  worthCalling?: RegExp;
  file(path: string): string | undefined;
  /** Undefined for a module that is not to be read. `isStar` tells `from NAME import *`. */
  module(name: string, isStar: boolean): Module | undefined;
}

export interface Module {
  name: string;
  path: string;
  text: string;
}

/** A call of something that was not read. */
export interface Call extends Arguments {
  /** The dotted name, as far as it is known. */
  callee: string;
}

/** A step is an expression, a statement, an item of a collection or 8 characters of a string. */
const MOST_STEPS = 1_000_000;

export class StepLimitExceeded extends Error {}

export class Interpreter {
  readonly calls: Call[] = [];
  readonly modules = new Map<string, Namespace>();
  /** For each function that nothing has called yet, a call with unknown arguments. */
  readonly uncalled = new Map<string, () => void>();
  /** Above zero while it is not known whether the code at hand is reached. */
  conditionalDepth = 0;
  #steps = 0;
  #depth = 0;

  constructor(readonly host: Host) {}

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > MOST_STEPS) throw new StepLimitExceeded();
  }

  /** Pays for the memory that a new value takes. */
  made(value: Value): Value {
    if (typeof value === 'string') this.spend(value.length >> 3);
    else if (value instanceof List) this.spend(value.items.length);
    else if (value instanceof Dict) this.spend(value.entries.size);
    return value;
  }

  nested<T>(work: () => T): T {
    this.spend(1);
    if (++this.#depth > LIMITS.nesting * 3) throw new StepLimitExceeded();
    const result = work();
    this.#depth--;
    return result;
  }

  /** Notes that the code at hand adds to a collection. */
  changes(collection: List | Dict): void {
    collection.isConditional ||= this.conditionalDepth > 0;
  }
}

type Bindings = Map<string, Value | undefined>;

export class Scope {
  readonly names = new Namespace();
  /** The value that each name was last given, under whatever condition. */
  readonly lastAssigned = new Map<string, Value>();
  /** What the branch at hand overwrote. */
  #overwritten: Bindings | undefined;

  constructor(
    readonly interpreter: Interpreter,
    readonly module: Module,
    readonly parent?: Scope,
  ) {}

  get globals(): Scope {
    return this.parent?.globals ?? this;
  }

  inner(): Scope {
    return new Scope(this.interpreter, this.module, this);
  }

  get(name: string): Value {
    const { entries } = this.names;
    if (entries.has(name)) return entries.get(name) ?? null;
    return this.parent ? this.parent.get(name) : new Unknown(name);
  }

  set(name: string, value: Value): void {
    this.lastAssigned.set(name, value);
    this.#bind(name, value);
  }

  /** Takes each of the ways that the code may go, and keeps what is known whichever it was. */
  branch(ways: readonly (() => void)[]): void {
    const outer = this.#overwritten;
    this.interpreter.conditionalDepth++;
    const outcomes = ways.map((way) => this.#try(way));
    this.interpreter.conditionalDepth--;
    this.#overwritten = outer;
    for (const name of new Set(outcomes.flatMap((outcome) => [...outcome.keys()]))) {
      this.interpreter.spend(outcomes.length);
      const before = this.names.entries.get(name);
      const values = outcomes.map((outcome) => (outcome.has(name) ? outcome.get(name) : before));
      const [merged = UNKNOWN] = [values.reduce(mergeBranches)];
      this.#bind(name, this.interpreter.made(merged));
    }
  }

  /** The bindings that one way makes, which are then undone. */
  #try(way: () => void): Bindings {
    const { entries } = this.names;
    const overwritten: Bindings = new Map();
    this.#overwritten = overwritten;
    way();
    const outcome: Bindings = new Map();
    for (const [name, before] of overwritten) {
      outcome.set(name, entries.get(name));
      if (before === undefined) entries.delete(name);
      else entries.set(name, before);
    }
    return outcome;
  }

  #bind(name: string, value: Value): void {
    if (this.#overwritten?.has(name) === false) this.#overwritten.set(name, this.names.entries.get(name));
    this.names.entries.set(name, value);
  }
}
