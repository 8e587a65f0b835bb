import { isString, textOf } from './strings.js';
import { assignmentOf, parse, withoutParentheses } from './syntax.js';
import { UNKNOWN_TEXT, isText } from './values.js';

/** The string literal that is last assigned to a name, at any depth. Undefined where there is none. */
export function literalAssignedTo(name: string, text: string): string | undefined {
  let found: string | undefined;
  for (const statement of parse(text).descendants('AssignStatement')) {
    const { targets, value: [value, comma] = [] } = assignmentOf(statement);
    const isWanted = targets.some((target) => target.length === 1 && target[0]?.text === name);
    const literal = isWanted && value && !comma ? withoutParentheses(value) : undefined;
    const said = literal && isString(literal) ? textOf(literal, () => UNKNOWN_TEXT) : undefined;
    if (isText(said)) found = said;
  }
  return found;
}
