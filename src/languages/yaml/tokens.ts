// From text to the library's tokens, within bounds and as leniently as the parsers of the tools.
import { CST, Lexer, Parser } from 'yaml';
import { LIMITS } from '../../common/limits.js';

export interface Fault {
  offset: number;
  message: string;
  hint?: string;
}

/** Each quoted text or bracket that goes on with too little indent costs another pass, of this many characters in all. */
const MOST_REREAD = 500_000;

/** Where the quoted text that opens at `start` ends, or -1. */
function closingQuote(text: string, start: number): number {
  const next = text[start] === '"' ? /\\[^]|"/g : /''?/g;
  next.lastIndex = start + 1;
  for (let match = next.exec(text); match; match = next.exec(text)) if (match[0].length === 1) return match.index;
  return -1;
}

/** `joined` is the text with the line ends that the library stumbles over as spaces, so that no offset moves. */
function scan(text: string, refusesTabs: boolean): CST.Token[] | Fault | { joined: string } {
  const joining = (start: number, end: number): { joined: string } => ({
    joined: text.slice(0, start) + text.slice(start, end).replaceAll('\n', ' ') + text.slice(end),
  });
  const [parser, tokens] = [new Parser(), [] as CST.Token[]];
  let [isScalar, isBlock, isAfterComment] = [false, false, false];
  for (const lexeme of new Lexer().lex(text)) {
    const { offset } = parser;
    const type: CST.TokenType | 'plain' | 'block' | null = isScalar
      ? isBlock
        ? 'block'
        : 'plain'
      : CST.tokenType(lexeme);
    if (type === 'single-quoted-scalar' || type === 'double-quoted-scalar') {
      const end = closingQuote(text, offset);
      const isCut = end >= offset + lexeme.length && !/^(---|\.\.\.)(\s|$)/m.test(text.slice(offset, end));
      if (isCut) return joining(offset, end);
    }
    if (type === 'flow-error-end' && !isAfterComment && /^[^-.]/.test(text.slice(offset, offset + 1)))
      return joining(Math.max(0, text.lastIndexOf('\n', offset)), offset);
    if (refusesTabs && (type === 'space' || type === 'plain') && lexeme.includes('\t'))
      return { offset: offset + lexeme.indexOf('\t'), message: 'A tab cannot stand here.', hint: 'Use spaces.' };
    isBlock = type === 'block-scalar-header' || (isBlock && !isScalar);
    isScalar = type === 'scalar';
    if (lexeme.trim()) isAfterComment = type === 'comment';
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > LIMITS.nesting)
      return { offset, message: `The YAML nests more than ${LIMITS.nesting} deep.`, hint: 'Flatten it.' };
  }
  return [...tokens, ...parser.end()];
}

/** PyYAML, libyaml and js-yaml all let a quoted text or a bracket go on with no indent, which the standard does not. */
export function tokensOf(text: string, refusesTabs: boolean): CST.Token[] | Fault {
  let [current, reread] = [text, 0];
  for (;;) {
    const result = scan(current, refusesTabs);
    if (!('joined' in result)) return result;
    reread += text.length;
    if (result.joined === current || reread > MOST_REREAD) {
      let offset = 0;
      while (offset < text.length && result.joined[offset] === current[offset]) offset++;
      return { offset, message: 'A quoted text or a bracket goes on with too little indent.', hint: 'Indent it.' };
    }
    current = result.joined;
  }
}
