import { folderOf } from '../../common/paths.js';
import { type Evaluation, evaluateModule } from '../../languages/python/evaluate/index.js';
import { List, UNKNOWN, type Value, isText, printed, textsOf, truthOf } from '../../languages/python/values.js';
import type { Source } from '../../text/source.js';

/** The settings of a conf.py, as far as its text shows them. */
export class Conf {
  constructor(
    readonly source: Source,
    readonly evaluation: Evaluation,
  ) {}

  /** From the one file, with none of those that it opens or imports. */
  static alone(source: Source): Conf {
    const nothing = (): undefined => undefined;
    const host = { workingFolder: `/${folderOf(source.path)}`, file: nothing, module: nothing };
    return new Conf(source, evaluateModule({ name: 'conf', path: `/${source.path}`, text: source.text }, host));
  }

  /** Undefined where it is certainly not set. */
  value(name: string): Value | undefined {
    const { names, isComplete } = this.evaluation;
    if (!isComplete) return UNKNOWN;
    const value = names.entries.get(name);
    return value === undefined && names.isPartial ? UNKNOWN : value;
  }

  /** What it was last set to, perhaps under a condition. */
  likelyValue(name: string): Value | undefined {
    return this.evaluation.lastAssigned.get(name);
  }

  likelyText(name: string): string | undefined {
    const value = this.likelyValue(name);
    return isText(value) ? value : undefined;
  }

  /** Undefined where it is not known. */
  flag(name: string, fallback = false): boolean | undefined {
    const value = this.value(name);
    return value === undefined ? fallback : truthOf(value);
  }

  /** The text that Sphinx puts around every page. */
  prologAndEpilog(): string {
    return ['rst_prolog', 'rst_epilog'].map((name) => printed(this.value(name) ?? '')).join('\n\n');
  }

  /** The strings that a list may hold, or a dictionary's keys. One string counts as a list. */
  texts(name: string): { texts: string[]; isPartial: boolean } {
    const value = this.value(name) ?? new List();
    return textsOf(typeof value === 'string' ? new List([value]) : value);
  }
}
