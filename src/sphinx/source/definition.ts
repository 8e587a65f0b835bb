// What a dotted name stands for in the project's source.
import type { ClassBinding, FunctionBinding, VariableBinding } from '../../languages/python/bindings.js';
import type { ModuleOutline } from '../../languages/python/outline.js';

export interface ModuleDefinition {
  kind: 'module';
  name: string;
  /** The package that its relative imports start from. */
  package: string;
  text: string;
  /** Whether the text is a stub, which has none of the real module's docstrings. */
  isStub: boolean;
  outline(): ModuleOutline;
}

interface Bound<Kind, Binding> {
  kind: Kind;
  /** The full name at the place where it is defined. */
  name: string;
  module: ModuleDefinition;
  binding: Binding;
}

export type ClassDefinition = Bound<'class', ClassBinding>;

export type BoundDefinition =
  | ClassDefinition
  | Bound<'function', FunctionBinding>
  /** An `instance` is a variable that is certainly no class or function. */
  | Bound<'variable' | 'instance', VariableBinding>;

/** `external` comes from another project. `unknown` may be anything, or not be there at all. */
export type Definition = ModuleDefinition | BoundDefinition | { kind: 'external' } | { kind: 'unknown' };

export const isBound = (definition: Definition | undefined): definition is BoundDefinition =>
  definition !== undefined && 'binding' in definition;

/** A class and those above it, nearest first. */
export interface ClassHierarchy {
  classes: ClassDefinition[];
  /** Whether some base is another project's, and may have any member. */
  hasExternalBase: boolean;
}
