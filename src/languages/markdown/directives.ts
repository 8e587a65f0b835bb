// MyST's directives: a fence whose info string starts with a name in braces.
import { lastAtOrBefore } from '../../text/source.js';
import type { Fence } from './blocks.js';

const OPENING = /^\{([^\s{}]+)\}\s*(.*)$/s;
const OPTION = /^:([\w-]+):(?:\s+(.*))?$/s;

export interface FencedDirective {
  name: string;
  argument: string;
  options: Map<string, string>;
  content: string;
  /** From an index in the content to an offset in the text. */
  offsetAt: (index: number) => number;
}

/** Options are `:name: value` lines, or YAML between two lines of dashes. Gives them and how many lines they take. */
function readOptions(lines: readonly string[]): [options: Map<string, string>, length: number] {
  const yamlEnd = lines[0]?.trim() === '---' ? lines.findIndex((line, row) => row > 0 && line.trim() === '---') : -1;
  const firstOther = lines.findIndex((line) => !OPTION.test(line));
  const length = yamlEnd > 0 ? yamlEnd + 1 : firstOther < 0 ? lines.length : firstOther;
  const options = new Map<string, string>();
  for (const line of lines.slice(0, length)) {
    const [, name, value = ''] = OPTION.exec(yamlEnd > 0 ? `:${line}` : line) ?? [];
    if (name) options.set(name.toLowerCase(), value.trim().replace(/^(["'])(.*)\1$/, '$2'));
  }
  return [options, length];
}

/** Undefined for a fence that holds plain code. `end` is the offset at which the fence ends. */
export function readDirective({ info, lines: all }: Fence, end: number): FencedDirective | undefined {
  const [, name, argument = ''] = OPENING.exec(info) ?? [];
  if (!name) return undefined;
  const [options, optionLines] = readOptions(name === 'eval-rst' ? [] : all.map(({ text }) => text));
  const first = all.findIndex(({ text }, row) => row >= optionLines && text.trim() !== '');
  const lines = first < 0 ? [] : all.slice(first);
  let next = 0;
  const starts = lines.map(({ text }) => (next += text.length + 1) - text.length - 1);
  return {
    name: name.toLowerCase(),
    argument,
    options,
    content: lines
      .map(({ text }) => text)
      .join('\n')
      .trimEnd(),
    offsetAt: (index) => {
      const row = lastAtOrBefore(starts.length, (each) => starts[each] ?? 0, index);
      return (lines[row]?.start ?? end) + index - (starts[row] ?? 0);
    },
  };
}
