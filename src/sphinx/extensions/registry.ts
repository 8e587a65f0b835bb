import type { NameKind } from '../../config/config.js';
import { type Value, isText } from '../../languages/python/values.js';
import { nameKey } from '../name-key.js';
import type { KnownExtension, TargetKind } from './known.js';

/** What extensions and the `setup` of conf.py add to a build. */
export class Registry {
  /** The modules that are loaded as extensions. */
  readonly extensions = new Set<string>();
  /** Each a `nameKey`. */
  readonly names = new Set<string>();
  /** The kinds of which there may be more names. */
  readonly partialKinds = new Set<NameKind>();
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
  readonly generates = new Set<TargetKind>();
  /** The project's own code that runs in the build. */
  readonly code: string[] = [];
  /** Whether something runs that may do anything, so that nothing about references is certain. */
  runsUnknownCode = false;
  /** Whether an extension of others may link a reference that Sphinx could not. */
  resolvesMissingReferences = false;

  /** Whether this module, or one inside it, is loaded. */
  loads(...modules: string[]): boolean {
    return [...this.extensions].some((name) => modules.some((module) => `${name}.`.startsWith(`${module}.`)));
  }

  get usesMyst(): boolean {
    return this.loads('myst_parser', 'myst_nb');
  }

  define(kind: NameKind, name: Value | undefined): void {
    if (isText(name)) this.names.add(nameKey(kind, name));
    else this.partialKinds.add(kind);
  }

  addKnown({
    roles = '',
    directives = '',
    generates = [],
    computesSubstitutions,
    resolvesMissingReferences,
  }: KnownExtension): void {
    for (const name of roles.match(/\S+/g) ?? []) this.define('role', name);
    for (const name of directives.match(/\S+/g) ?? []) {
      this.define('directive', name);
      this.knownDirectives.add(name);
    }
    for (const kind of generates) this.generates.add(kind);
    if (computesSubstitutions) this.partialKinds.add('substitution');
    if (resolvesMissingReferences) this.resolvesMissingReferences = true;
  }

  addUnknown(): void {
    this.partialKinds.add('role').add('directive').add('substitution');
    this.runsUnknownCode = true;
  }
}
