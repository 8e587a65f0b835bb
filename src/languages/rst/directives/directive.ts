import type { Edit } from '../../../text/fix.js';
import type { Block } from '../block.js';
import type { Code } from '../diagnostic.js';
import type { Element, Reader } from '../reader.js';
import type { Place } from '../reporter.js';

/** Whether an option's value is valid. An option with no value has the empty string. */
export type OptionCheck = (value: string) => boolean;

/** One use of a directive, split into its parts. */
export interface Call {
  reader: Reader;
  /** As typed. */
  name: string;
  place: Place;
  /** All the arguments, which may run over several lines. */
  argument: Block;
  options: ReadonlyMap<string, string>;
  content: Block;
  inSubstitution: boolean;
}

export interface Directive {
  /** The least and the most words. Absent where it takes no arguments. */
  words?: [least: number, most: number];
  /** `any` accepts every option. */
  options?: Readonly<Record<string, OptionCheck>> | 'any';
  /** What Sphinx's version of the directive takes besides. */
  sphinxOptions?: readonly string[];
  content?: 'optional' | 'required';
  /** Checks what is particular to it, and gives what it leaves in the document. */
  run?: (call: Call) => Element[] | DirectiveError;
}

export interface DirectiveError {
  code?: Code;
  fix?: Edit[];
  message: string;
  hint: string;
}

export function textOf(block: Block): string {
  return block.lines.join('\n').trim();
}

export function missingContent({ name }: Call): DirectiveError {
  return {
    code: 'directive-empty',
    message: `Content block expected for the "${name}" directive; none found.`,
    hint: 'Put its text below it, after a blank line, and indent that text further than the two dots.',
  };
}
