import type { NameKind } from '../../config/config.js';
import { type Value, isText } from '../../languages/python/values.js';
import { nameKey } from '../name-key.js';
import type { KnownExtension, TargetKind } from './known.js';

/** What extensions and the `setup` of conf.py add to a build. */
export class Additions {
  /** The modules that are loaded as extensions. */
  readonly extensions = new Set<string>();
  /** Each a `nameKey`. */
  readonly names = new Set<string>();
  /** The kinds of which there may be more names. */
  readonly open = new Set<NameKind>();
  /** Each role of `add_object_type`, and the directive that makes its targets. */
  readonly objectTypes = new Map<string, string>();
  /** The directives of well-known extensions. */
  readonly knownDirectives = new Set<string>();
  /** The project's own directives that may describe Python objects. */
  readonly objectDirectives = new Set<string>();
  /** Whether the project's own code writes directives that describe Python objects. */
  writesDescriptions = false;
  /** The events that the project's own code listens to. */
  readonly events = new Set<string>();
  /** The targets that are made during the build, in ways that we do not follow. */
  readonly makes = new Set<TargetKind>();
  /** The project's own code that runs in the build. */
  readonly code: string[] = [];
  /** Whether something runs that may do anything, so that nothing about references is proven. */
  isUnpredictable = false;
  /** Whether an extension of others may link a reference that Sphinx could not. */
  mendsReferences = false;

  /** Whether this module, or one inside it, is loaded. */
  loads(...modules: string[]): boolean {
    return [...this.extensions].some((name) => modules.some((module) => `${name}.`.startsWith(`${module}.`)));
  }

  define(kind: NameKind, name: Value | undefined): void {
    if (isText(name)) this.names.add(nameKey(kind, name));
    else this.open.add(kind);
  }

  addKnown({ roles = '', directives = '', makes = [], computesSubstitutions, mendsReferences }: KnownExtension): void {
    for (const name of roles.match(/\S+/g) ?? []) this.define('role', name);
    for (const name of directives.match(/\S+/g) ?? []) {
      this.define('directive', name);
      this.knownDirectives.add(name);
    }
    for (const kind of makes) this.makes.add(kind);
    if (computesSubstitutions) this.open.add('substitution');
    if (mendsReferences) this.mendsReferences = true;
  }

  addUnknown(): void {
    this.open.add('role').add('directive').add('substitution');
    this.isUnpredictable = true;
  }
}
