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
  return /\.(ya?ml|cff)$/.test(path) || nameOf(path) === 'yarn.lock' ? 'yaml' : 'toml';
}

/** Under it every scalar is a string, so the version 1.10 keeps its zero. */
export const YAML_OPTIONS = { schema: 'failsafe', uniqueKeys: false, logLevel: 'error' } as const;

/** Throws UserError where the file is malformed. */
export async function parseData(source: Source): Promise<Data> {
  const language = languageOf(source.path);
  if (language === 'toml') return new Data(source, parseToml(source));
  const yaml = language === 'yaml' ? await import('yaml') : undefined;
  try {
    return new Data(source, yaml ? yaml.parse(source.text, YAML_OPTIONS) : JSON.parse(source.text));
  } catch (error) {
    const [reason = ''] = messageOf(error).split('\n', 1);
    throw new UserError(`${source.path} is not valid ${language.toUpperCase()}: ${reason}. Mend the syntax there.`, {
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

const parsed = new WeakMap<Snapshot, Map<string, Promise<Data | undefined>>>();

/** Parses each file of a snapshot once. Undefined where there is no such file. Throws UserError where it is malformed. */
export function readData(snapshot: Snapshot, path: string): Promise<Data | undefined> {
  const files = parsed.get(snapshot) ?? new Map<string, Promise<Data | undefined>>();
  const data = files.get(path) ?? readSource(snapshot, path).then((source) => source && parseData(source));
  parsed.set(snapshot, files.set(path, data));
  return data;
}
