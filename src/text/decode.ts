import { isUtf8 } from 'node:buffer';
import { UserError } from '../common/errors.js';
import type { Fix } from './fix.js';
import { Source } from './source.js';

/** Something wrong at a line of a file, with how to mend it. */
export interface Problem {
  file: string;
  line: number;
  column?: number;
  message: string;
  hint?: string;
  fix?: Fix;
}

export interface Decoded {
  /** The best reading of the bytes, also where there is a problem. */
  source: Source;
  problem?: Problem;
}

const BYTE_ORDER_MARK = '\uFEFF';

function wideEncoding(bytes: Buffer): 'UTF-32' | 'UTF-16LE' | 'UTF-16BE' | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(start)) return 'UTF-32';
  if (/^(fffe|(?!00)..00(?!00)..00)/.test(start)) return 'UTF-16LE';
  if (/^(feff|00(?!00)..00(?!00)..)/.test(start)) return 'UTF-16BE';
  return undefined;
}

function normalized(text: string): string {
  const bare = text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
  return bare.includes('\r') ? bare.replace(/\r\n?/g, '\n') : bare;
}

/** The one place where bytes become text. Anything but UTF-8 is a problem that names the encoding. */
export function decode(path: string, bytes: Buffer): Decoded {
  const hint = 'Save the file as UTF-8.';
  const wide = wideEncoding(bytes);
  if (wide) {
    const text =
      wide === 'UTF-32' ? bytes.toString('latin1').replace(/[^\n -~]/g, '') : new TextDecoder(wide).decode(bytes);
    const message = `The file is encoded as ${wide}, not UTF-8.`;
    return { source: new Source(path, normalized(text)), problem: { file: path, line: 1, message, hint } };
  }
  const source = new Source(path, normalized(bytes.toString('utf8')));
  const problemAt = (character: string, message: string): Decoded => {
    const { line } = source.locate(source.text.indexOf(character));
    return { source, problem: { file: path, line, message, hint } };
  };
  if (!isUtf8(bytes)) {
    return problemAt('\uFFFD', 'The file is not valid UTF-8: it looks like a legacy code page such as Windows-1252.');
  }
  return bytes.includes(0) ? problemAt('\0', 'The file holds a NUL byte: it is binary, not UTF-8 text.') : { source };
}

export function describeProblem({ file, line, message, hint }: Problem): string {
  return `${file}:${line}: ${message}${hint ? ` ${hint}` : ''}`;
}

/** For a file without which there is no verdict, such as configuration. */
export function decodeStrictly(path: string, bytes: Buffer): Source {
  const { source, problem } = decode(path, bytes);
  if (problem) throw new UserError(describeProblem(problem));
  return source;
}
