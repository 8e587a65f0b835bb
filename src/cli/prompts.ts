// Questions on a terminal, drawn on standard error. Ask them only where `isInteractive()`.
import type { Key } from 'node:readline';
import type * as Clack from '@clack/prompts';
import { UserError } from '../common/errors.js';
import { inertLine, inertLines } from '../report/log.js';
import { tell } from './terminal.js';

export interface Choice<Value> {
  value: Value;
  label: string;
  /** Shown beside the label while the cursor is on it. */
  hint?: string;
}

export interface TextOptions {
  /** Typed in already, for the user to change. */
  initial?: string;
  /** Shown while nothing is typed, and the answer if nothing is. */
  fallback?: string;
  /** Gives what is wrong with an answer, which is then asked for again. */
  validate?(answer: string): string | undefined;
}

async function load(): Promise<typeof Clack> {
  // A terminal that nobody has sized, as in `docker exec`, reports 0 by 0.
  process.stderr.columns ||= 80;
  process.stderr.rows ||= 24;
  return import('@clack/prompts');
}

/** clack takes only a carriage return for Enter. Scripts send a line feed, and so do keys typed ahead. */
function lineFeedAsReturn(_character: unknown, key: Key): void {
  if (key.name === 'enter') key.name = 'return';
}

async function answerTo<Value>(
  prompt: (clack: typeof Clack, common: Clack.CommonOptions) => Promise<Value | symbol>,
): Promise<Value> {
  const clack = await load();
  // Ctrl-D stops the input without a word to clack. So does an answer, which then arrives before the timer.
  const ending = new AbortController();
  let timer: NodeJS.Immediate | undefined;
  const giveUp = (): void => {
    timer ??= setImmediate(() => {
      ending.abort();
    });
  };
  process.stdin.on('pause', giveUp).prependListener('keypress', lineFeedAsReturn);
  const answer = await prompt(clack, { output: process.stderr, signal: ending.signal });
  process.stdin.off('pause', giveUp).off('keypress', lineFeedAsReturn);
  clearImmediate(timer);
  if (typeof answer === 'symbol') throw new UserError('Cancelled. Nothing was written.');
  return answer;
}

const optionsOf = (choices: readonly Choice<unknown>[]): Clack.Option<number>[] =>
  choices.map(({ label, hint }, index) => ({ value: index, label: inertLine(label), hint: hint && inertLine(hint) }));

/** The first, where `initial` is not among them. */
function indexOf<Value>(choices: readonly Choice<Value>[], initial: Value | undefined): number {
  const index = choices.findIndex(({ value }) => value === initial);
  return Math.max(index, 0);
}

function valueAt<Value>(choices: readonly Choice<Value>[], index: number): Value {
  const chosen = choices[index];
  if (!chosen) throw new Error('There is nothing to choose from.');
  return chosen.value;
}

export async function select<Value>(
  message: string,
  choices: readonly Choice<Value>[],
  initial?: Value,
): Promise<Value> {
  const initialValue = indexOf(choices, initial);
  const index = await answerTo<number>((clack, common) =>
    clack.select({ ...common, message: inertLine(message), options: optionsOf(choices), initialValue }),
  );
  return valueAt(choices, index);
}

/** The labels that fit what was typed best: by their first word, else by their start, else anywhere. */
function bestMatches(typed: string, options: readonly Clack.Option<number>[]): Clack.Option<number>[] {
  const wanted = typed.trim().toLowerCase();
  const tests: ((label: string) => boolean)[] = [
    (label) => `${label} `.startsWith(`${wanted} `),
    (label) => label.startsWith(wanted),
    (label) => label.includes(wanted),
  ];
  const matches = tests.map((fits) => options.filter(({ label = '' }) => fits(label.toLowerCase())));
  return matches.find(({ length }) => length) ?? [];
}

/** Like `select`, and typing narrows the list. */
export async function search<Value>(
  message: string,
  choices: readonly Choice<Value>[],
  initial?: Value,
): Promise<Value> {
  const options = optionsOf(choices);
  const index = await answerTo<number>((clack, common) =>
    clack.autocomplete({
      ...common,
      message: inertLine(message),
      options,
      initialValue: indexOf(choices, initial),
      filter: (typed, option) => bestMatches(typed, options).includes(option),
      validate: (chosen) => (chosen === undefined ? 'Choose one from the list.' : undefined),
    }),
  );
  return valueAt(choices, index);
}

/** At least one must be chosen. */
export async function selectSeveral<Value>(
  message: string,
  choices: readonly Choice<Value>[],
  initial: readonly Value[] = [],
): Promise<Value[]> {
  const initialValues = choices.flatMap(({ value }, index) => (initial.includes(value) ? index : []));
  const indexes = await answerTo<number[]>((clack, common) =>
    clack.multiselect({ ...common, message: inertLine(message), options: optionsOf(choices), initialValues }),
  );
  return choices.filter((_, index) => indexes.includes(index)).map(({ value }) => value);
}

export function confirm(message: string, initialValue = true): Promise<boolean> {
  return answerTo<boolean>((clack, common) => clack.confirm({ ...common, message: inertLine(message), initialValue }));
}

/** One line, trimmed. */
export async function text(message: string, options: TextOptions = {}): Promise<string> {
  const answer = await answerTo<string>((clack, common) =>
    clack.text({
      ...common,
      message: inertLine(message),
      initialValue: options.initial?.replace(/\p{Cc}+/gu, ' '),
      placeholder: options.fallback && inertLine(options.fallback),
      defaultValue: options.fallback?.replace(/\p{Cc}+/gu, ' '),
      validate: (typed = '') => {
        const trouble = options.validate?.(typed.trim());
        return trouble && inertLine(trouble);
      },
    }),
  );
  return answer.trim();
}

/** Text in a box. */
export async function note(title: string, body: string): Promise<void> {
  (await load()).note(inertLines(body), inertLine(title), { output: process.stderr });
}

/**
 * Shows how far `work` is on one line, which is erased at the end. With no terminal it says `title` once.
 * clack's own spinner would turn Ctrl-C into exit status 0.
 */
export async function progress<Result>(
  title: string,
  work: (advance: (done: number, total: number) => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) {
    tell(`${title}…`);
    return work(() => undefined);
  }
  const draw = (line: string): void => void process.stderr.write(`\r\x1b[K${inertLine(line)}`);
  draw(`${title}…`);
  try {
    return await work((done, total) => {
      draw(`${title}… ${done} of ${total}`);
    });
  } finally {
    draw('');
  }
}
