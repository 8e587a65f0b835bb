// The values that a format takes and gives.
import type { Problem } from '../text/decode.js';
import type { Source } from '../text/source.js';
import type { Traced } from '../text/traced.js';

export type Markup = 'rst' | 'markdown';

/** Stands for a version that only the release will know. */
export const UNKNOWN_VERSION = 'X.Y.Z';

export interface EntryType {
  name: string;
  /** What its entries stand under. */
  heading: string;
  /** False where an entry of this type does not meet the requirement. */
  counts?: boolean;
}

export interface ReleasedEntry {
  version: string;
  /** Its heading as typed, with the line below that gives its date or status. */
  title?: string;
  /** The file that holds it, where that is not the first of the changelog's documents. */
  path?: string;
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
  /** Two fragments with the same key collide. */
  uniqueKey?: { key: string; description: string; freePath(): string };
  /** Set where no later change may edit it, once it has landed. */
  isImmutable?: boolean;
  /** The issue that its name or role gives, with the path that it would have under another. */
  issue?: { id: string; renamed?(id: string): string };
  /** With `stopsRelease` where the project's own tool refuses to release while the file is there. */
  nameProblem?: Problem & { stopsRelease?: boolean };
  /** Set where it meets the requirement for several packages, but says nothing of this one. */
  omitsPackage?: Problem;
  contentProblems: readonly Problem[];
  /** What is likely wrong with its content, though it compiles. */
  contentWarnings: readonly Problem[];
  /** Where a section ends in prose that the next author's bullet will run into. */
  seams: readonly Problem[];
}

/** What a change does to the pending entries. */
export interface EntryChanges {
  /** The fragments that are new or edited. */
  added: readonly Fragment[];
  /** Pending entries became part of the changelog. */
  isRelease: boolean;
  /** New items that stand under a version that is out. They are not among `added`. */
  misfiled: readonly Problem[];
  /** The names of the coming releases that the new entries land in, where there can be several. */
  targetReleases: readonly string[];
}

export interface CompileOptions {
  /** As the user gave it, or YYYY-MM-DD. */
  date: string;
  version?: string;
  /** The version where neither `version` nor the format gives one. */
  fallbackVersion?: string;
  /** The project's name in the title. */
  name?: string;
  /** Fragments, by path, to compile with a harmless sentence for their text: it shows what a template alone causes. */
  withSampleText?: ReadonlySet<string>;
}

/** The text to lint: the changelog as the next release would leave it. */
export interface Compiled {
  /** Absent where it is unknown; the entry then holds a placeholder. */
  version?: string;
  /** The new entry; in a format with no fragment files, the unreleased items. */
  entry: Traced;
  markup: Markup;
  /** Each changelog file, whole, as the release leaves it. Never empty: one that does not exist yet is made up. */
  documents: readonly { path: string; text: Traced }[];
  /** Whether the changelog already has this version. */
  alreadyReleased?: boolean;
  /** What keeps the entry from being written: a changelog with no title or in another encoding, or an odd version. */
  problems: readonly BuildProblem[];
  /** What makes the release go wrong whatever the fragments say, such as a lost start marker. */
  setupProblems: readonly SetupProblem[];
  /** What its maintainers should know about the fragment folder. It fails nothing. */
  folderWarnings?: readonly Problem[];
  /** Set where the text around the entries is unknown, so that a target or role that they lack may be defined there. */
  isPartial?: boolean;
  /** The roles that the format itself gives to the docs build. */
  roles?: readonly string[];
}

/** What `build` needs besides the compiled text. */
export interface BuiltRelease extends Compiled {
  /** Exactly what `build --draft` prints. Absent where that takes a version, and none is known. */
  draft: string | undefined;
  /** The fragments and skip markers that the release removes. */
  consumed: readonly string[];
  /** The version that the release writes into the manifests, also with no `--bump`. */
  manifestVersion?: string;
}

export interface SetupProblem extends Problem {
  /** Set where the release works, though perhaps not as its maintainers expect. */
  isMinor?: boolean;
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
  /** `minor` or `major`, where a fragment states its bump level. */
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
  /** Whole files that change with it, such as the index that lists a new page. */
  alongside?: readonly Source[];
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
