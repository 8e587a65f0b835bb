// The `(1.3+)` or `(>=1.0,<3.1)` that limits an item to some release lines.

/** A major version alone, or a major and a minor one. */
export type Line = readonly number[];
export type Spec = (line: Line) => boolean;

const CLAUSE = /^(<=?|>=?|==?|!=|~=?|\^)?(\d+)(?:\.(\d+|\*))?(?:\.(\d+|\*))?$/;

/** The parts that `line` lacks match anything. */
function compare(line: Line, bound: readonly number[]): number {
  return line.reduce((sign, part, index) => sign || part - (bound[index] ?? 0), 0);
}

function clauseOf(text: string): Spec | undefined {
  const [, operator = '==', ...parts] = CLAUSE.exec(text) ?? [];
  const from = parts.filter((part) => /\d/.test(part)).map(Number);
  if (!from.length) return undefined;
  const kept =
    operator === '^' ? (from[0] ? 1 : 2) : operator === '~=' ? Math.max(1, from.length - 1) : operator === '~' ? 2 : 3;
  /** The first version past those that the clause names. */
  const past = from.slice(0, kept).map((part, index, all) => part + Number(index === all.length - 1));
  const isWhole = from.length === 3;
  return (line) => {
    const [lower, upper] = [compare(line, from), compare(line, past)];
    const isWithin = isWhole && kept === 3 ? lower === 0 : lower >= 0 && upper < 0;
    if (operator === '>=') return lower >= 0;
    if (operator === '<') return lower < 0;
    if (operator === '>') return isWhole ? lower > 0 : upper >= 0;
    if (operator === '<=') return isWhole ? lower <= 0 : upper < 0;
    return isWithin !== (operator === '!=');
  };
}

/** Undefined where the text, without its brackets, is no spec. */
export function parseSpec(text: string): Spec | undefined {
  const clauses = (text.endsWith('+') ? `>=${text.slice(0, -1)}` : text).split(',').map(clauseOf);
  return clauses.includes(undefined) ? undefined : (line) => clauses.every((clause) => clause?.(line));
}
