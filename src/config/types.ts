import type { RuleLevels } from './rules.js';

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
  exemptDescriptions: readonly string[];
  exemptBranches: Matcher;
  exemptBaseBranches: Matcher;
  issueMustMatchPullRequest: boolean;
  /** Where there are any, they replace discovery. */
  packages: readonly PackageTable[];
  /** What the docs build defines elsewhere. A kind is absent where it is not listed. */
  markup: Partial<Record<NameKind, readonly string[]>>;
  /** Whether the docs build reports references that do not resolve. Absent where the repository is to show it. */
  nitpicky?: boolean;
  rules: RuleLevels;
  /** `scheme` is absent where the project is to show it. */
  release: { scheme?: string; staysBelow1: boolean };
  /** A prefix of commit subjects, and the type of fragment that it makes. */
  commitPrefixes: Readonly<Record<string, string>>;
}
