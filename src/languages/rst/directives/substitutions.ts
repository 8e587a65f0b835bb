// The directives that only a substitution definition may use.
import type { Element } from '../reader.js';
import { words } from '../words.js';
import { type Call, type Directive, type DirectiveError, missingContent, textOf } from './directive.js';
import { LAST_CODE_POINT, codePointOf, flag } from './values.js';

function inDefinition(check: (call: Call) => DirectiveError | undefined): (call: Call) => Element[] | DirectiveError {
  return (call) => {
    if (call.inSubstitution) return check(call) ?? [{ kind: 'inline' }];
    return {
      message: `Invalid context: the "${call.name}" directive can only be used within a substitution definition.`,
      hint: `Write it as ".. |name| ${call.name}::", and use it as |name|.`,
    };
  };
}

export const REPLACE: Directive = {
  content: 'optional',
  run: inDefinition((call) => {
    if (!call.content.length) return missingContent(call);
    const elements = call.reader.parseNested(call.content).filter(({ kind }) => kind !== 'problem');
    if (elements.length === 1 && elements[0]?.kind === 'paragraph') return undefined;
    const message = `Error in "${call.name}" directive: may contain a single paragraph only.`;
    return { message, hint: 'Keep one paragraph of text.' };
  }),
};

export const UNICODE: Directive = {
  words: [1, Infinity],
  options: { trim: flag, ltrim: flag, rtrim: flag },
  run: inDefinition(({ argument }) => {
    const [codes = ''] = textOf(argument).split(/(?:^|\s)\.\. /);
    const invalid = words(codes).find((word) => (codePointOf(word) ?? 0) > LAST_CODE_POINT);
    return invalid ? { message: `Invalid character code: ${invalid}`, hint: 'Unicode ends at U+10FFFF.' } : undefined;
  }),
};

export const DATE: Directive = { content: 'optional', run: inDefinition(() => undefined) };
