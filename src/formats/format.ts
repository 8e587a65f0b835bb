// What a way of keeping a changelog does. Nothing outside a format's own folder asks which format it is.
import type { Snapshot } from '../repository/snapshot.js';
import type { Problem } from '../text/decode.js';
import type { Source } from '../text/source.js';
import type { Traced } from '../text/traced.js';
import type { ManifestVersion, BumpLevel } from '../project/manifest-version.js';

export type Markup = 'rst' | 'markdown';

/** Stands for a version that only the release will know. */
export const UNKNOWN_VERSION = 'X.Y.Z';

/** All paths start at the repository's root. */
export interface Format {
  name: string;
  /** The keys, all strings, that a `[[package]]` table of this format may hold, each with its description. */
  settings: Readonly<Record<string, string>>;
  /** What `discover` looks for, to follow "changelog-gate looks for". */
  foundBy: string;
  /** Whether it is looked for only in a repository where nothing else is found. */
  isLastResort: boolean;
  /**
   * The packages that need no configuration of ours. It reads only what finding them takes, and never throws for
   * what a file holds: trouble waits for `open`, so that it concerns only the changes that touch that package.
   */
  discover(snapshot: Snapshot): Promise<Package[]>;
  /** The package at `root`, which a `[[package]]` table or the command line names. */
  declare(snapshot: Snapshot, root: string, settings: Readonly<Record<string, string>>): Promise<Package[]>;
  /**
   * The whole files that set a repository up; for our own configuration, the tables to add. Throws UserError where it
   * takes more than files.
   */
  scaffold(start: ScaffoldInput): Source[];
}

/** A repository that has no fragments yet. */
export interface ScaffoldInput {
  name: string;
  /** The changelog that it keeps by hand. Its entries must stay. */
  changelog?: { source: Source; markup: Markup };
}

/**
 * What a path is to a package. `misnamed` was meant as a fragment, but the release would leave it out. A `companion`
 * lies among the fragments and is none, such as a README, an index page or a script.
 */
export type PathRole = 'fragment' | 'misnamed' | 'changelog' | 'companion' | 'other';

export interface Package {
  format: string;
  /** What `--package` and tags call it. */
  name: string;
  /** The folder whose changes it records; `''` is the whole repository. */
  root: string;
  /** Empty where entries are written straight into the changelog. */
  fragmentFolders: readonly string[];
  /** Its configuration and template. A change to one is checked, wherever the file lies. */
  settingsFiles: readonly string[];
  /** Set where its configuration cannot be read, so that `open` throws. */
  isMisconfigured?: boolean;
  /** Every command tells paths apart by this alone. */
  roleOf(path: string): PathRole;
  /** Reads the fragments and the changelog, in as few rounds as possible. Throws UserError for unusable settings. */
  open(snapshot: Snapshot): Promise<Changelog>;
}

/** Whether the path is a changelog or lies in the fragment folder, so that changing it needs no fragment. */
export const isChangelogFile = (owner: Package, path: string): boolean => owner.roleOf(path) !== 'other';

/** A package's changelog and pending fragments in one state of the repository. Nothing here writes. */
export interface Changelog {
  /** In the order of compiling, with skip markers and files whose names do not parse. */
  fragments: readonly Fragment[];
  /** The changelog files that exist, as stored. */
  documents: readonly Source[];
  markup: Markup;
  /** What `create --type` takes. */
  types: readonly EntryType[];
  /** What `create --section` takes, the usual one first. Absent where there is no choice. */
  sections?: readonly string[];
  /** The roles that the format itself gives to the docs build. */
  roles: readonly string[];
  /** What its maintainers should know about its fragment folder. It fails nothing. */
  setupWarnings: readonly Problem[];
  /** The version that the project's manifests state. */
  statedVersion: ManifestVersion | undefined;
  /** Whether a pending fragment must stay as it landed. */
  freezesLanded: boolean;
  /** Whether the order of its entries depends on git's history. */
  ordersByLanding: boolean;
  /** Whether a release cannot be drafted without being told its version. */
  draftNeedsVersion: boolean;
  history: EntryHistory;
  /** What this state brings over an earlier one, which is absent for a new package. `date` is today's. */
  changesSince(base: Changelog | undefined, date: string): Promise<EntryChanges>;
  /** Throws UserError where a template fails. */
  compile(options: CompileOptions): Compiled;
  /** The entry as it would read if only these fragments were pending, with its headings. */
  preview(fragments: readonly Fragment[], options: CompileOptions): string;
  /** How far the pending entries move the version. */
  bumpLevel(): BumpLevel;
  /** A fragment that collides with none. Throws UserError for a name or type that cannot work. */
  propose(request: FragmentRequest): NewFragment;
  /** What to tell the author of a change that has no entry. */
  advise(request: FragmentRequest): EntryAdvice;
  /** The versions that the changelog holds, from its top down. */
  releasedEntries(): Iterable<ReleasedEntry>;
}

export interface EntryType {
  name: string;
  /** What its entries stand under. */
  heading: string;
}

export const typeNames = ({ types }: Pick<Changelog, 'types'>): string[] => types.map(({ name }) => name);

/** Who remembers which release has which entry. */
export type EntryHistory =
  | {
      keptBy: 'git';
      /** For a path whose role is `fragment`. A skip marker gives undefined. */ notesOf(
        file: Source,
      ): Note[] | undefined;
    }
  | { keptBy: 'changelog'; /** Newest first. */ releases(): Release[] };

export interface ReleasedEntry {
  version: string;
  /** What stands below its title. */
  text: string;
  markup: Markup;
  /** Whether its title or first line says that it is still to come. */
  isUnreleased: boolean;
}

/** A file in the fragment folder, or an item of a changelog that has no fragment files. */
export interface Fragment {
  path: string;
  line: number;
  kind: 'entry' | 'skip' | 'misnamed';
  /** As written. Empty where it was not read. */
  text: string;
  /** Whether bringing it meets the requirement for a fragment. An invalid one does: its own rule reports it. */
  counts: boolean;
  /** Two fragments with the same slot collide. */
  uniqueKey?: { key: string; description: string; freePath(): string };
  /** The issue that its name or role gives, with the path that it would have under another. */
  issue?: { id: string; renamed?(id: string): string };
  /** With `stopsRelease` where the project's own tool refuses to release while the file is there. */
  nameProblem?: Problem & { stopsRelease?: boolean };
  contentProblems: readonly Problem[];
  /** What is likely wrong with its content, though it compiles. */
  contentWarnings: readonly Problem[];
  /** Where a section ends in prose that the next author's bullet will run into. */
  seams: readonly Problem[];
}

export interface EntryChanges {
  /** The fragments that are new or edited. */
  added: readonly Fragment[];
  /** Pending entries became part of the changelog. */
  isRelease: boolean;
  /** New items that stand under a version that is out. They are not among `brought`. */
  misfiled: readonly Problem[];
  /** The names of the coming releases that the new entries land in, where there can be several. */
  targetReleases: readonly string[];
}

export interface CompileOptions {
  /** As the user gave it, or YYYY-MM-DD. */
  date: string;
  version?: string;
  /** The version where neither `version` nor the format gives one. A format that sets `draftNeedsVersion` uses it. */
  fallbackVersion?: string;
  /** The project's name in the title. */
  name?: string;
  /** Fragments, by path, to compile with a harmless sentence for their text: it shows what a template alone causes. */
  withSampleText?: ReadonlySet<string>;
}

export interface Compiled {
  /** Absent where it is unknown; the entry then holds a placeholder. */
  version?: string;
  /** The new entry; in a format with no fragment files, the unreleased items. */
  entry: Traced;
  markup: Markup;
  /** Exactly what `build --draft` prints. */
  draft: string;
  /** Each changelog file, whole, as the release leaves it. Never empty: one that does not exist yet is made up. */
  documents: readonly { path: string; text: Traced }[];
  /** Whether every release writes its version into the manifests, also with no `--bump`. */
  setsVersion: boolean;
  /** The fragments and skip markers that the release removes. */
  consumed: readonly string[];
  /** Whether the changelog already has this version. */
  alreadyReleased: boolean;
  /** What keeps the entry from being written: a changelog with no title or in another encoding, or an odd version. */
  problems: readonly BuildProblem[];
  /** What makes the release go wrong whatever the fragments say, such as a lost start marker. */
  setupProblems: readonly SetupProblem[];
}

export interface SetupProblem extends Problem {
  /** Set where the release works, though perhaps not as its maintainers expect. */
  isMinor?: boolean;
}

/** Whether anything is waiting to be released, other than a skip marker. */
export function hasEntries({ fragments }: Changelog, { entry }: Compiled): boolean {
  return fragments.some(({ kind }) => kind === 'entry') && entry.length > 0;
}

export interface BuildProblem extends Problem {
  /** Set where the entry cannot be checked in its place, so that it fails a change that did not cause it too. */
  hidesEntry?: boolean;
}

export interface FragmentRequest {
  /** A whole file name, or a slug, as the user typed it. */
  name?: string;
  /** Any text, such as a branch's name, to derive a name from where there is neither `name` nor `issue`. */
  slug: string;
  issue?: string;
  /** One of `types`, `skip`, or a common word such as `feature`, `fix` or `doc`, which picks the nearest. */
  type?: string;
  /** `minor` or `major`, where a fragment states its tier. */
  bump?: string;
  /** One of the project's parts that have a fragment folder each. */
  section?: string;
  /** The wording, with no bullet. Absent: a sample sentence. */
  content?: string;
  /** The first counter to try, where an issue can have several fragments. */
  counter?: number;
  /** Who writes it and when, for names that hold them. `branch` is absent on a detached head. */
  author?: { nick: string; branch?: string; time: Date };
}

export interface NewFragment {
  path: string;
  /** The whole file. */
  text: string;
  /** Set where the file is the changelog itself: the lines that were added, and the number of the first. */
  inserted?: { text: string; line: number };
}

export interface EntryAdvice {
  create: NewFragment;
  /** What is missing and what to do, to follow "PACKAGE changed, but". */
  instruction: string;
  hints: readonly string[];
  /** Files that say "no entry needed" in a way that the project's own tools accept, the best first. */
  waivers: readonly NewFragment[];
}

/** One change, for `list` and `notes`. */
export interface Note {
  kind: string;
  issue: string | null;
  /** With no bullet, indentation or opening fields. */
  text: string;
  markup: Markup;
  epic?: string;
  releaseNotes?: boolean;
  /** The heading that its kind goes under. */
  heading?: string;
  issueUrl?: string;
}

export interface Release {
  name: string;
  date: string | null;
  url?: string;
  entries: Note[];
}
