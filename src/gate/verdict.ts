import { RULES, type RuleName, SEVERITIES, type Severity } from '../config/rules.js';
import type { Markup, NewFragment } from '../formats/types.js';
import type { Fix } from '../text/fix.js';

export { RULES, type RuleName, SEVERITIES, type Severity };

/** Lines of the finding's file, and the very character at fault. */
export interface Excerpt {
  firstLine: number;
  lines: readonly string[];
  /** May be later than the finding's own line, which is docutils'. */
  line: number;
  /** From 1, in UTF-16 code units. Absent where the whole line is meant. */
  column?: number;
}

/** Every string here may hold a contributor's text. Messages and hints are plain text. */
export interface Finding {
  rule: RuleName;
  severity: Severity;
  message: string;
  /** What is wrong in everyday words, where `message` is docutils' or Sphinx's. */
  plainMessage?: string;
  hint?: string;
  package?: string;
  file: string;
  line: number;
  excerpt?: Excerpt;
  /** The lines at fault as they should read, where that is certain. */
  correction?: string;
  /** What `check --fix` applies. */
  fix?: Fix;
  /** Set where the change at hand does not cause it. */
  isInherited?: boolean;
  /** For a missing fragment: what to add. */
  create?: NewFragment;
  /** For a missing fragment: the parts of `hint`, for a report that lays them out itself. */
  advice?: MissingEntryAdvice;
}

export interface MissingEntryAdvice {
  /** Why files that look like the entry do not count. */
  nearMisses: readonly string[];
  hints: readonly string[];
  /** A file that says "no entry needed". */
  waiver?: NewFragment;
  /** Whether the text to add has the words of the title, and not a sample sentence. */
  hasOwnWords: boolean;
}

/** What would waive a missing fragment. */
export interface WaiverAdvice {
  /** A skip label that the repository has. */
  label?: string;
  /** A text to put into the description. */
  phrase?: string;
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === 'error');
}

export function errorsFirst(findings: readonly Finding[]): Finding[] {
  return SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}

export interface PackageVerdict {
  name: string;
  /** What text for people calls it. */
  manifestName?: string;
  root: string;
  format: string;
  status: 'pass' | 'fail' | 'skipped' | 'release';
  nextVersion?: string;
  /** The entry as the release would write it now. */
  preview?: { text: string; markup: Markup };
  /** This change's own part of that entry, under its headings. Absent where it brings none. */
  ownEntry?: { text: string; markup: Markup };
  /** The coming releases that the new items land in, where the format has several. */
  targetReleases: readonly string[];
}

export interface Verdict {
  /** `skipped`: no error, and a missing fragment was waived. */
  result: 'pass' | 'fail' | 'skipped';
  /** Errors first. */
  findings: readonly Finding[];
  /** Only those that the change touches. */
  packages: readonly PackageVerdict[];
  /** Why missing fragments were waived, such as `the label "skip-changelog"`. */
  waiver?: string;
  /** Set where a fragment is missing. */
  waiverAdvice?: WaiverAdvice;
  /** What is worth knowing and is no finding. */
  remarks: readonly string[];
}
