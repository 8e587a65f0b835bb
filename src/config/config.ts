import type { Snapshot } from '../repository/snapshot.js';
import { decodeStrictly } from '../text/decode.js';

export const CONFIG_PATH = '.github/changelog-gate.toml';

/** Each format's name, and the keys that its `[[package]]` tables may hold, with their descriptions. */
export type FormatSettings = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** Gives those of `names` that match. */
export type Matcher = (names: readonly string[]) => string[];

export interface PackageTable {
  folders: Matcher;
  format?: string;
  settings: Readonly<Record<string, string>>;
}

export type NameKind = 'role' | 'directive' | 'substitution' | 'target';

export interface Config {
  ignored: Matcher;
  /** Absent where the usual bots are meant. */
  exemptAuthors?: readonly string[];
  exemptTitles: readonly string[];
  exemptBranches: Matcher;
  issueMustMatchPullRequest: boolean;
  /** Where there are any, they replace discovery. */
  packages: readonly PackageTable[];
  /** What the docs build defines elsewhere. A kind is absent where it is not listed. */
  markup: Partial<Record<NameKind, readonly string[]>>;
  /** Whether the docs build reports references that do not resolve. Absent where the repository is to show it. */
  nitpicky?: boolean;
  /** A prefix of commit subjects, and the type of fragment that it makes. */
  commitPrefixes: Readonly<Record<string, string>>;
}

export const DEFAULT_CONFIG: Config = {
  ignored: () => [],
  exemptTitles: [],
  exemptBranches: () => [],
  issueMustMatchPullRequest: false,
  packages: [],
  markup: {},
  commitPrefixes: {},
};

export async function configFrom(path: string, bytes: Buffer, formats: FormatSettings): Promise<Config> {
  // Most repositories have no such file, and need not pay for loading zod and minimatch.
  const { parseConfig } = await import('./parse.js');
  return parseConfig(decodeStrictly(path, bytes), formats);
}

/** Undefined where the file does not exist. */
export async function readConfig(
  snapshot: Snapshot,
  path: string,
  formats: FormatSettings,
): Promise<Config | undefined> {
  return snapshot.files.has(path) ? configFrom(path, await snapshot.read(path), formats) : undefined;
}
