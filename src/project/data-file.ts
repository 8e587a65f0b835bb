// Manifests and lock files as data. Only writing needs to know where in the text a value stands.
import { isRecord } from '../common/data.js';
import { UserError, messageOf } from '../common/errors.js';
import { nameOf } from '../common/paths.js';
import { readProjectFile } from '../repository/project-file.js';
import type { Snapshot } from '../repository/snapshot.js';
import { describeProblem } from '../text/decode.js';
import type { Source } from '../text/source.js';
import { parseToml } from '../text/toml.js';

export type Keys = readonly (string | number)[];

export type Range = readonly [start: number, end: number];
/** Gives the range of a string, with its quotes. */
export type Locator = (keys: Keys, isKey: boolean) => Range | undefined;

/** A string in a file. */
export interface Place {
  source: Source;
  text: string;
  /** The keys that lead to it, or its offset in a file that is no data. */
  at: Keys | number;
  /** Set where the string is the last of those keys, and not its value. */
  isKey?: boolean;
}

/** One value of a JSON, TOML or YAML file. Asking for what is not there gives an empty one. */
export class Data {
  constructor(
    readonly source: Source,
    readonly value: unknown,
    readonly keys: Keys = [],
  ) {}

  get key(): string {
    return String(this.keys.at(-1) ?? '');
  }

  get text(): string | undefined {
    return typeof this.value === 'string' ? this.value : undefined;
  }

  get place(): Place | undefined {
    return this.text === undefined ? undefined : { source: this.source, text: this.text, at: this.keys };
  }

  /** The items of a list, or the values of a table. */
  get children(): Data[] {
    const { source, value, keys } = this;
    const entries: [string | number, unknown][] = Array.isArray(value)
      ? [...value.entries()]
      : Object.entries(isRecord(value) ? value : {});
    return entries.map(([key, child]) => new Data(source, child, [...keys, key]));
  }

  /** The strings in a list. */
  get texts(): string[] {
    return this.children.flatMap(({ text }) => text ?? []);
  }

  get(...keys: string[]): Data {
    const step = (table: unknown, key: string): unknown =>
      isRecord(table) && Object.hasOwn(table, key) ? table[key] : undefined;
    return new Data(this.source, keys.reduce(step, this.value), [...this.keys, ...keys]);
  }
}

export function languageOf(path: string): 'json' | 'yaml' | 'toml' {
  if (path.endsWith('.json')) return 'json';
  return /\.ya?ml$/.test(path) || nameOf(path) === 'yarn.lock' ? 'yaml' : 'toml';
}

/** Throws UserError where the file is malformed. */
export async function parseData(source: Source): Promise<Data> {
  const language = languageOf(source.path);
  if (language === 'toml') return new Data(source, parseToml(source));
  if (language === 'yaml') return new Data(source, (await import('../languages/yaml/index.js')).yamlData(source));
  try {
    return new Data(source, JSON.parse(source.text));
  } catch (error) {
    throw new UserError(`${source.path} is not valid JSON: ${messageOf(error)}. Mend the syntax there.`, {
      cause: error,
    });
  }
}

/** Undefined where there is no such file. Throws UserError where it is not UTF-8. */
export async function readSource(snapshot: Snapshot, path: string): Promise<Source | undefined> {
  const file = await readProjectFile(snapshot, path);
  if (file?.problem) throw new UserError(describeProblem(file.problem));
  return file?.source;
}

/** Reads each path of a snapshot once: every member of a workspace asks for the same files. */
export function oncePerPath<T>(read: (snapshot: Snapshot, path: string) => T): typeof read {
  const known = new WeakMap<Snapshot, Map<string, T>>();
  return (snapshot, path) => {
    const results = known.get(snapshot) ?? new Map<string, T>();
    const result = results.get(path) ?? read(snapshot, path);
    known.set(snapshot, results.set(path, result));
    return result;
  };
}

/** Undefined where there is no such file. Throws UserError where it is malformed. */
export const readData = oncePerPath(async (snapshot, path): Promise<Data | undefined> => {
  const source = await readSource(snapshot, path);
  return source && parseData(source);
});

/** The version that follows a pattern in a file that is no data: the first, or the one at the offset `at`. */
export function versionAfter(source: Source, opening: string, at?: number): Place | undefined {
  const pattern = new RegExp(`(${opening})(\\d[\\w.+!-]*)(?=["'\\s]|$)`, at === undefined ? 'm' : 'my');
  pattern.lastIndex = at ?? 0;
  const match = pattern.exec(source.text);
  return match ? { source, text: match[2] ?? '', at: match.index + (match[1] ?? '').length } : undefined;
}

/** Equal for the same string of the same file. */
export const placeKey = ({ source, at, isKey = false }: Place): string => JSON.stringify([source.path, at, isKey]);
