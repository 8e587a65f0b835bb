// The `(1.3+)` or `(>=1.0,<3.1)` that limits an item to some release lines.

/** A major version alone, or a major and a minor one. */
export type Line = readonly number[];
export type Spec = (line: Line) => boolean;

const CLAUSE = /^(<=?|>=?|==?|!=|~=?|\^)?(\d+|\*)(?:\.(\d+|\*))?(?:\.(\d+|\*))?$/;

/** By the parts that both have, as the extension does: the major version 1 equals 1.17, and is not below it. */
function compare(line: Line, bound: readonly number[]): number {
  return line.reduce((sign, part, index) => sign || part - (bound[index] ?? part), 0);
}

function clauseOf(text: string): Spec | undefined {
  const match = CLAUSE.exec(text);
  if (!match) return undefined;
  const [, operator = '==', ...parts] = match;
  const bound = parts.filter((part) => /\d/.test(part)).map(Number);
  const fixedParts = { '^': bound[0] ? 1 : 2, '~': 2, '~=': Math.max(1, bound.length - 1) }[operator];
  return (line) => {
    const sign = compare(line, bound);
    if (fixedParts) return sign >= 0 && compare(line, bound.slice(0, fixedParts)) === 0;
    if (sign === 0) return operator !== '!=' && operator.endsWith('=');
    return operator === '!=' || operator.startsWith(sign < 0 ? '<' : '>');
  };
}

/** Undefined where the text, without its brackets, is no spec. */
export function parseSpec(text: string): Spec | undefined {
  const clauses = text
    .replace(/^(\d+(?:\.\d+)?)\+$/, '>=$1')
    .split(',')
    .map(clauseOf);
  return clauses.includes(undefined) ? undefined : (line) => clauses.every((clause) => clause?.(line));
}
