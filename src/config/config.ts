import type { Snapshot } from '../repository/snapshot.js';
import { decodeStrictly } from '../text/decode.js';
import { onlyTooling } from './tooling.js';
import type { Config, FormatSettings } from './types.js';

export const CONFIG_PATH = '.github/changelog-gate.toml';

export type { Config, FormatSettings, Matcher, NameKind, PackageTable } from './types.js';

export const DEFAULT_CONFIG: Config = {
  ignored: onlyTooling,
  exemptTitles: [],
  exemptDescriptions: [],
  exemptBranches: () => [],
  exemptBaseBranches: () => [],
  issueMustMatchPullRequest: false,
  packages: [],
  markup: {},
  rules: {},
  release: { staysBelow1: false },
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
