import { Fault } from '../fault.js';

export interface Token {
  /** `data` is text outside the tags. */
  kind: 'data' | 'print' | 'statement' | 'close' | 'name' | 'string' | 'integer' | 'float' | 'operator' | 'end';
  /** As typed. */
  text: string;
  offset: number;
}

const WORDS: [Token['kind'], RegExp][] = [
  ['float', /(?<!\.)\d[\d_]*(?:(?:\.\d[\d_]*)?e[-+]?\d+|\.\d[\d_]*)/iy],
  ['integer', /0x[\da-f_]+|0o[0-7_]+|0b[01_]+|[1-9](?:_?\d)*|0+/iy],
  ['name', /[\p{L}_][\p{L}\p{N}_]*/uy],
  ['string', /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"/sy],
  ['operator', /\/\/|\*\*|[=!<>]=|[-+*/%~[\](){}=<>.:|,]/y],
];
const SPACES = /\s*/y;
const RAW = /\{%[-+]?\s*raw\s*(?:-%\}\s*|%\})/y;
/** Each end of a tag takes the whitespace that `-` removes. */
const CLOSERS = { print: /-\}\}\s*|\}\}/y, statement: /\+%\}|-%\}\s*|%\}/y };

/** Jinja's options of the same names. */
export interface Whitespace {
  trimBlocks: boolean;
  keepTrailingNewline: boolean;
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Reads the inside of a tag, and gives the offset after its end. */
function readTag(text: string, start: number, kind: 'print' | 'statement', tokens: Token[]): number {
  tokens.push({ kind, text: text.slice(start, start + 2), offset: start });
  let brackets = 0;
  for (let offset = start + 2 + Number(/[-+]/.test(text.charAt(start + 2))); ;) {
    offset += matchAt(SPACES, text, offset)?.[0].length ?? 0;
    const closer = brackets > 0 ? null : matchAt(CLOSERS[kind], text, offset);
    if (closer) {
      tokens.push({ kind: 'close', text: closer[0].trim(), offset });
      return offset + closer[0].length;
    }
    if (offset >= text.length)
      throw new Fault(`This tag is not closed. End it with ${kind === 'print' ? '}}' : '%}'}.`, start);
    const [found, pattern] = WORDS.find(([, each]) => matchAt(each, text, offset)) ?? [];
    if (!found || !pattern)
      throw new Fault(`Unexpected character ${text.charAt(offset)}. Is a quote left open?`, offset);
    const word = text.slice(offset, pattern.lastIndex);
    if (found === 'operator') brackets += Number('([{'.includes(word)) - Number(')]}'.includes(word));
    tokens.push({ kind: found, text: word, offset });
    offset += word.length;
  }
}

/** Splits a template as Jinja does. */
export function tokenize(template: string, { trimBlocks, keepTrailingNewline }: Whitespace): Token[] {
  const text = keepTrailingNewline ? template : template.replace(/\n$/, '');
  const tokens: Token[] = [];
  let at = 0;
  const takeData = (end: number): void => {
    const data = text.charAt(end + 2) === '-' ? text.slice(at, end).trimEnd() : text.slice(at, end);
    if (data) tokens.push({ kind: 'data', text: data, offset: at });
  };
  const opener = /\{[{%#]/g;
  for (let tag; (tag = matchAt(opener, text, at));) {
    takeData(tag.index);
    const raw = matchAt(RAW, text, tag.index);
    if (raw) {
      at = tag.index + raw[0].length;
      const end = matchAt(/\{%[-+]?\s*endraw\s*(?:\+%\}|-%\}\s*|%\})/g, text, at);
      if (!end) throw new Fault('This raw block is not closed. End it with {% endraw %}.', tag.index);
      takeData(end.index);
      at = end.index + end[0].length;
    } else if (tag[0] === '{#') {
      const end = matchAt(/\+#\}|-#\}\s*|#\}/g, text, tag.index + 2 + Number(/[-+]/.test(text.charAt(tag.index + 2))));
      if (!end) throw new Fault('This comment is not closed. End it with #}.', tag.index);
      at = end.index + end[0].length;
    } else at = readTag(text, tag.index, tag[0] === '{{' ? 'print' : 'statement', tokens);
    if (trimBlocks && /^[^+][%#]\}\n/.test(text.slice(at - 3, at + 1)) && tag[0] !== '{{') at++;
  }
  takeData(text.length);
  return tokens;
}
