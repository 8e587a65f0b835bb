import type { Snapshot } from '../repository/snapshot.js';
import type { Problem } from '../text/decode.js';
import type { Source } from '../text/source.js';
import type { Traced } from '../text/traced.js';

export type Markup = 'rst' | 'markdown';

/** Stands for a version that only the release will know. */
export const UNKNOWN_VERSION = 'X.Y.Z';

/** One way of keeping a changelog. All paths start at the repository's root. */
export interface Format {
  name: string;
  /** The keys, all strings, that a `[[package]]` table of this format may hold, each with its description. */
  settings: Readonly<Record<string, string>>;
  /**
   * The packages that need no configuration of ours. It reads only what finding them takes, and never throws for
   * what a file holds: trouble waits for `open`, so that it concerns only the changes that touch that package.
   */
  discover(snapshot: Snapshot): Promise<Package[]>;
  /** The package at `root`, which a `[[package]]` table or the command line names. */
  declare(snapshot: Snapshot, root: string, settings: Readonly<Record<string, string>>): Promise<Package[]>;
}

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
  unusable?: boolean;
  /** Whether the path is in the fragment folder or is a changelog, so that changing it needs no fragment. */
  isUpkeep(path: string): boolean;
  /** Reads the fragments and the changelog, in as few rounds as possible. Throws UserError for unusable settings. */
  open(snapshot: Snapshot): Promise<Changelog>;
  /** For formats with fragment files: what a file says, or undefined where its path is not that of an entry. */
  notesOf?(file: Source): Note[] | undefined;
}

/** A package's changelog and pending fragments in one state of the repository. Nothing here reads or writes. */
export interface Changelog {
  /** In the order of compiling, with skip markers and files whose names do not parse. */
  fragments: readonly Fragment[];
  /** The changelog files that exist, as stored. */
  documents: readonly Source[];
  /** Whether a pending fragment must stay as it landed. */
  immutable: boolean;
  /** What its maintainers should know about its set-up. It fails nothing. */
  advisories: readonly Problem[];
  /** The roles that the format itself gives to the docs build. */
  roles?: readonly string[];
  /** The version that the project states, where the format does not work out the next one. */
  projectVersion?: string;
  /** Whether a release cannot be drafted without being told its version. */
  needsVersion?: boolean;
  markup: Markup;
  /** The words that `create --type` takes. */
  types: readonly string[];
  /** What this state brings over an earlier one of the same format, which is absent for a new package. */
  contributionOver(base: Changelog | undefined): Contribution;
  /** Throws UserError where a template fails. */
  compile(options: CompileOptions): Compiled;
  /** A fragment that collides with none. Throws UserError for a name or type that cannot work. */
  propose(request: FragmentRequest): NewFragment;
  /** The newest version that the changelog holds, with the text below its title. */
  latestRelease(): ReleasedEntry | undefined;
  /** For formats whose changelog itself says which release has which entry: all of them, newest first. */
  releases?(): Release[];
}

export interface ReleasedEntry {
  version: string;
  text: string;
  markup: Markup;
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
  slot?: { key: string; description: string; freePath(): string };
  /** The issue that its name or role gives, with the path that it would have under another. */
  issue?: { id: string; renamed?(id: string): string };
  nameProblem?: Problem;
  contentProblems: readonly Problem[];
  /** Where a section ends in prose that the next author's bullet will run into. */
  seams: readonly Problem[];
}

export interface Contribution {
  /** The fragments that are new or edited. */
  brought: readonly Fragment[];
  /** Pending entries became part of the changelog. */
  isRelease: boolean;
}

export interface CompileOptions {
  /** As the user gave it, or YYYY-MM-DD. */
  date: string;
  version?: string;
  /** The project's name in the title. */
  name?: string;
  /** Fragments, by path, to compile with a harmless sentence for their text: it shows what a template alone causes. */
  blanked?: ReadonlySet<string>;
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
  /** The file that holds the package's version, as the release leaves it. */
  versionFile?: Source;
  /** The fragments and skip markers that the release removes. */
  consumed: readonly string[];
  /** Whether the changelog already has this version. */
  alreadyReleased: boolean;
  /** What keeps the entry from being written: a changelog with no title or in another encoding, or an odd version. */
  problems: readonly Obstacle[];
  /** For formats with several coming releases: the names of those that a fragment lands in. */
  destinationsOf?: (fragment: Fragment) => string[];
}

/** Whether anything is waiting to be released, other than a skip marker. */
export function hasEntries({ fragments }: Changelog, { entry }: Compiled): boolean {
  return fragments.some(({ kind }) => kind === 'entry') && entry.length > 0;
}

export interface Obstacle extends Problem {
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
  /** `minor` or `major`, in formats that bump versions. */
  bump?: string;
  /** towncrier's `--section`. */
  section?: string;
  /** The wording, with no bullet. Absent: a sample sentence. */
  content?: string;
  /** towncrier's `--sub-issue`: the first counter to try. */
  counter?: number;
}

export interface NewFragment {
  path: string;
  /** The whole file. */
  text: string;
  /** Set where the file is the changelog itself: the lines that were added, and the number of the first. */
  inserted?: { text: string; line: number };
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
