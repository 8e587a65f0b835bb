import type { Config } from '../../config/config.js';
import type { Changelog, Compiled } from '../../formats/format.js';
import type { Linted } from './compiled.js';

/** A compiled changelog, and what it is judged against. The other lints are made only where a diagnostic needs them. */
export interface Comparison {
  changelog: Changelog;
  compiled: Compiled;
  markup: Config['markup'];
  /** Whether the change at hand wrote to this file. */
  isChanged(path: string): boolean;
  /** The base's pending fragments compiled into its changelog, or that changelog alone. */
  baseline(): Promise<{ linted: Linted; fragments: ReadonlySet<string>; compiledFragments: boolean }>;
  /** This state, with harmless text in the changed fragments. */
  blanked(): Linted;
  /** The base with only those harmless fragments added: what any change would meet. */
  unavoidable(): Promise<Linted | undefined>;
  namesFromDocs(linted: Linted): Promise<ReadonlySet<string>>;
}
