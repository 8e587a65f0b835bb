// What importing a module would define, as far as its text shows it.
import {
  BINDS_IN_PLACE,
  type Bindings,
  DEFINITION,
  bindingsOf,
  bindsDynamically,
  docstringOf,
  flattenStatements,
} from './bindings.js';
import { textOf } from './strings.js';
import { ERROR, type Node, importsOf, parseDefinitions } from './syntax.js';

export interface ModuleOutline {
  doc?: string;
  bindings: Bindings;
  /** The modules of its `import *`, as typed. */
  stars: string[];
  /** Its `__all__`, which is partial where that is not made of literals alone. */
  exports?: { names: ReadonlySet<string>; isPartial: boolean };
  /** Whether it may bind names that its text does not show. */
  isDynamic: boolean;
}

const BINDS_FROM_ANYWHERE = /\bglobals\(\)|sys\.modules\[__name__\]/;
/** A function, or a decorator of another module, may add to `__all__`. */
const EXPORTS_FROM_ANYWHERE = /^[ \t]+__all__\.\w+\([^"'[]|global __all__|^@(\w+\.)?(export|public)\b/m;

/** A look at the text alone: false where the module certainly does not bind the name. */
export function mayBind(text: string, name: string): boolean {
  return (
    text.includes(name) ||
    /import +\*|__dir__/.test(text) ||
    BINDS_FROM_ANYWHERE.test(text) ||
    BINDS_IN_PLACE.test(text)
  );
}

/** A look at the text alone: false where `import *` certainly does not bring the name. */
export function mayExport(text: string, name: string): boolean {
  const [, listed] = /^__all__ = \[([\w\s"',]*)\]$/m.exec(text) ?? [];
  const isWhole =
    listed !== undefined &&
    text.indexOf('__all__') === text.lastIndexOf('__all__') &&
    !EXPORTS_FROM_ANYWHERE.test(text);
  return isWhole ? listed.includes(name) : mayBind(text, name);
}

function isLiteralChange(statement: Node): boolean {
  const names = statement.descendants('VariableName').map(({ text }) => text);
  const hasAnnotation = statement.child('TypeDef')?.descendants('VariableName').length ?? 0;
  return names[0] === '__all__' && names.length === 1 + hasAnnotation && !statement.text.includes('.split(');
}

function exportsOf(text: string, statements: readonly Node[]): ModuleOutline['exports'] {
  const changes = statements.filter(
    (each) => !DEFINITION.test(each.type) && /\b__all__\b/.test(each.text) && docstringOf(each) === undefined,
  );
  if (!changes.length) return undefined;
  const names = changes.flatMap((change) => change.descendants('String')).map((name) => textOf(name, () => ''));
  return { names: new Set(names), isPartial: EXPORTS_FROM_ANYWHERE.test(text) || !changes.every(isLiteralChange) };
}

export function outlineModule(text: string): ModuleOutline {
  const script = parseDefinitions(text);
  const statements = flattenStatements(script);
  const bindings = bindingsOf(statements);
  const imports = statements.filter(({ type }) => type === 'ImportStatement').flatMap(importsOf);
  const hasSyntaxError = script.descendants(ERROR).length > 0;
  return {
    doc: docstringOf(statements[0]),
    // One fault can move a method out of its class, so nothing in such a module is relied on.
    bindings: hasSyntaxError ? new Map<string, never>() : bindings,
    stars: imports.filter(({ name }) => name === '*').map(({ module }) => module),
    exports: hasSyntaxError ? undefined : exportsOf(text, statements),
    isDynamic:
      hasSyntaxError || bindings.has('__dir__') || BINDS_FROM_ANYWHERE.test(text) || statements.some(bindsDynamically),
  };
}
