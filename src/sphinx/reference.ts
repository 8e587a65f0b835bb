// A cross-reference, and why it does not resolve.
import type { Context } from './pages/context.js';

export interface Reference {
  /** With its domain, as in `py:class` and `std:ref`; or `any`. */
  role: string;
  /** As typed. */
  target: string;
  hasTitle: boolean;
  /** The name of the page that shows it. Absent where none is seen to. */
  page?: string;
  context: Context;
  /** The path of the document that holds it. */
  file: string;
  /** The `relative-docs` of MyST's `include`: a link that starts so is followed from `file`, and not from the page. */
  relativeDocs?: string;
}

export interface Suggestion {
  target: string;
  /** Set where the role has to change. */
  role?: string;
  /** `prefix` completes the name, and `path` is the documented name of the same object. */
  reason: 'prefix' | 'path' | 'spelling' | 'role';
  /** Whether its author can have meant nothing else, provided that it is the only suggestion. */
  isSafe?: boolean;
}

export interface Unresolved {
  /**
   * `undocumented` exists in the source. `untitled` is a label with no title to show. `external` has no inventory.
   * `url` is a URL in the place of a name. `relative` is a link that works only from the document's own folder.
   */
  cause: 'unknown' | 'undocumented' | 'untitled' | 'ambiguous' | 'external' | 'url' | 'relative';
  /** Whether nothing that we cannot see could make it resolve. */
  isCertain: boolean;
  /** The best first. */
  suggestions: Suggestion[];
}

export const roleName = (role: string): string => role.slice(role.indexOf(':') + 1);
