import { Traced } from '../../text/traced.js';
import { attributeOf, itemOf, sliceOf } from './library/access.js';
import { apply } from './library/filters.js';
import type { Scope } from './scope.js';
import type { Arguments, Expression } from './syntax/tree.js';
import { calculate, withSign } from './values/arithmetic.js';
import { compare } from './values/comparing.js';
import { print } from './values/printing.js';
import { Call, Dict, Sequence, Undefined, type Value, asDict, asText, isTrue, itemsOf } from './values/value.js';

export function evaluate(expression: Expression, scope: Scope): Value {
  return scope.rendering.step(expression.offset, () => compute(expression, scope));
}

export function evaluateArguments(args: Arguments, scope: Scope): Call {
  const positional = args.positional.map((each) => evaluate(each, scope));
  const named = new Map(args.named.map(([name, value]) => [name, evaluate(value, scope)]));
  const spread = args.spread ? itemsOf(evaluate(args.spread, scope), scope.budget) : [];
  const pairs = args.spreadNamed ? asDict(evaluate(args.spreadNamed, scope)).pairs() : [];
  for (const [name, value] of pairs) named.set(asText(name).text, value);
  return new Call(scope.budget, positional.concat(spread), named);
}

function compute(expression: Expression, scope: Scope): Value {
  const { budget } = scope;
  const valueOf = (part: Expression | undefined): Value => (part ? evaluate(part, scope) : null);
  switch (expression.kind) {
    case 'constant':
      return expression.value;
    case 'string':
      return Traced.at({ source: scope.rendering.template, offset: expression.offset }, expression.text);
    case 'name':
      return scope.get(expression.name);
    case 'list':
    case 'tuple':
      return new Sequence(expression.kind, expression.items.map(valueOf));
    case 'concat':
      return budget.join(expression.items.map((item) => print(valueOf(item), budget)));
    case 'dict':
      return new Dict(
        budget,
        expression.pairs.map(([key, value]) => [valueOf(key), valueOf(value)] as const),
      );
    case 'attribute':
      return attributeOf(valueOf(expression.subject), expression.name, budget);
    case 'item':
      return itemOf(valueOf(expression.subject), valueOf(expression.key), budget);
    case 'slice':
      return sliceOf(valueOf(expression.subject), expression.bounds.map(valueOf), budget);
    case 'call': {
      const callee = valueOf(expression.subject);
      return evaluateArguments(expression.args, scope).invoke(callee);
    }
    case 'filter':
    case 'test': {
      const { kind, subject, applied } = expression;
      return apply(kind, applied.name, valueOf(subject), evaluateArguments(applied.args, scope));
    }
    case 'unary': {
      const subject = valueOf(expression.subject);
      return expression.operator === 'not' ? !isTrue(subject) : withSign(expression.operator, subject);
    }
    case 'binary': {
      const { operator, right } = expression;
      const left = valueOf(expression.left);
      if (operator !== 'and' && operator !== 'or') return calculate(operator, left, valueOf(right), budget);
      return isTrue(left) === (operator === 'or') ? left : valueOf(right);
    }
    case 'comparison': {
      let left = valueOf(expression.first);
      return expression.rest.every(([operator, right]) => compare(operator, left, (left = valueOf(right)), budget));
    }
    case 'conditional': {
      const chosen = isTrue(valueOf(expression.test)) ? expression.then : expression.otherwise;
      return chosen ? valueOf(chosen) : new Undefined('The value of an "if" with no "else"');
    }
  }
}
