// The interfaces of a format. Nothing outside a format's own folder asks which format it is.
import type { PendingBump } from '../project/bump.js';
import type { ManifestVersion } from '../project/manifest-version.js';
import type { Snapshot } from '../repository/snapshot.js';
import type { Source } from '../text/source.js';
import type { ReleaseOutline } from './outline.js';
import type {
  BuiltRelease,
  CompileOptions,
  Compiled,
  EntryAdvice,
  EntryChanges,
  EntryType,
  Fragment,
  FragmentRequest,
  Markup,
  NewFragment,
  Note,
  Release,
  ReleasedEntry,
} from './types.js';

/** All paths start at the repository's root. */
export interface Format {
  name: string;
  /** The keys, all strings, that a `[[package]]` table of this format may hold, each with its description. */
  settings: Readonly<Record<string, string>>;
  /** What `discover` looks for, to follow "changelog-gate looks for". */
  foundBy: string;
  /**
   * The packages that need no configuration of ours. It reads only what finding them takes, and never throws for
   * what a file holds: trouble waits for `open`, so that it concerns only the changes that touch that package.
   * `isCompiled` tells the files that a tool is known to write, which need no reading.
   */
  discover(snapshot: Snapshot, isCompiled?: (path: string) => boolean): Promise<Package[]>;
  /** The package at `root`, which a `[[package]]` table or the command line names. */
  declare(snapshot: Snapshot, root: string, settings: Readonly<Record<string, string>>): Promise<Package[]>;
  /**
   * The whole files that set a repository up; for our own configuration, the tables to add. Throws UserError where it
   * takes more than files.
   */
  scaffold?(start: ScaffoldInput): Source[];
}

/** A repository that has no fragments yet. */
export interface ScaffoldInput {
  name: string;
  /** For a new changelog, so that the docs can include it. */
  docsMarkup: Markup;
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
  /** What its manifest calls it: a second name for `--package` and in tags. */
  manifestName?: string;
  /** What its ecosystem or tool puts before the version in a tag, such as `tools/v` for a nested Go module. */
  tagPrefix?: string;
  /** Its own tool gives it no tag, as with a private member of a changesets workspace. */
  isPrivate?: boolean;
  /** The folder whose changes it records; `''` is the whole repository. */
  root: string;
  /** Set where the members of a workspace keep their fragments in one folder: that workspace's folder. */
  workspace?: string;
  /** Empty where entries are written straight into the changelog. */
  fragmentFolders: readonly string[];
  /** Its configuration and template. A change to one is checked, wherever the file lies. */
  settingsFiles: readonly string[];
  /** Set where its configuration cannot be read, so that `open` throws. */
  isMisconfigured?: boolean;
  /** Set by a fallback format's `discover`, so that discovery can choose among several. */
  usage?: Usage;
  /** Every command tells paths apart by this alone. */
  roleOf(path: string): PathRole;
  /** Reads the fragments and the changelog, in as few rounds as possible. Throws UserError for unusable settings. */
  open(snapshot: Snapshot): Promise<Changelog>;
}

/** What shows that a changelog is in use. It comes from the tree alone, so a shallow clone and GitHub agree. */
export interface Usage {
  /** The file or folder that entries go into. */
  place: string;
  /** The settings file of the tool that compiles `place`, or another sign that only this tool leaves. */
  toolSign?: string;
  /** How many entries wait for a release. Where entries stay after their release, how many there are. */
  pending: number;
  /** The newest version that `place` names, coming or out. */
  version?: string;
  /** The latest date that `place` gives, as YYYY-MM-DD. */
  date?: string;
  /** Whether it has a heading or a page that is marked as the coming release's, even an empty one. */
  hasComing?: boolean;
}

/** Whether the path is a changelog or lies in the fragment folder, so that changing it needs no fragment. */
export const isChangelogFile = (owner: Package, path: string): boolean => owner.roleOf(path) !== 'other';

/** What every format can do: read a package's changelog and pending fragments in one state of the repository. */
export interface ChangelogReader {
  /** In the order of compiling, with skip markers and files whose names do not parse. */
  fragments: readonly Fragment[];
  /** The changelog files that exist, as stored. */
  documents: readonly Source[];
  markup: Markup;
  /** The kinds of change that an entry can have. */
  types: readonly EntryType[];
  /** The version that the project's manifests state. */
  statedVersion?: ManifestVersion;
  /** What this state adds to an earlier one, which is absent for a new package. `date` is today's. */
  changesSince(base: Changelog | undefined, date: string): Promise<EntryChanges>;
  /** Throws UserError where a template fails. */
  compile(options: CompileOptions): Compiled;
  /** The entry as it would read if only these fragments were pending, with its headings. */
  preview(fragments: readonly Fragment[], options: CompileOptions): string;
  /** The versions that the changelog holds, from its top down. */
  releasedEntries(): Iterable<ReleasedEntry>;
  /** Where `open` leaves old releases unread: the same changelog with all of them. */
  withAllReleases?(): Promise<Changelog>;
  /** The releases in `documents`, newest first, for the rule `damage`. Absent: they are found by their headings. */
  outline?(): ReleaseOutline[];
}

/** A reader, with whatever else its format can do. `capabilities.ts` explains a missing part to the user. */
export interface Changelog extends ChangelogReader {
  writer?: EntryWriter;
  builder?: ReleaseBuilder;
  history?: EntryHistory;
  /** The project's own tool, which does the jobs that are missing here. */
  tool?: ExternalTool;
}

/** Makes the text of a new entry. It writes no file. */
export interface EntryWriter {
  /** What `create --section` takes, the usual one first. Absent where there is no choice. */
  sections?: readonly string[];
  /** A fragment that collides with none. Throws UserError for a name or type that cannot work. */
  propose(request: FragmentRequest): NewFragment;
  /** What to tell the author of a change that has no entry. */
  advise(request: FragmentRequest): EntryAdvice | Promise<EntryAdvice>;
}

/** Makes the text of a release. It writes no file. */
export interface ReleaseBuilder {
  /** Throws UserError where a template fails. */
  build(options: CompileOptions): BuiltRelease;
  /** How far the pending entries move the version, and which of them decides that. */
  bumpLevel(): PendingBump;
  /** What may go wrong where the clone lacks git's older history. */
  shallowCloneWarning?: string;
}

/** Who remembers which release has which entry. */
export type EntryHistory = GitHistory | ChangelogHistory;

export interface GitHistory {
  keptBy: 'git';
  /** For a path whose role is `fragment`. A skip marker gives undefined. */
  notesOf(file: Source): Note[] | undefined;
}

export interface ChangelogHistory {
  keptBy: 'changelog';
  /** Newest first. */
  releases(): Release[];
}

export interface ExternalTool {
  /** As in "reno" or "a script of this project". */
  name: string;
  /** What to do in place of each of our commands, as in `Run "changeset version"`. */
  instead: Partial<Record<'create' | 'build' | 'notes', string>>;
}

export const typeNames = ({ types }: Pick<Changelog, 'types'>): string[] => types.map(({ name }) => name);

/** Whether anything is waiting to be released, other than a skip marker. */
export function hasEntries({ fragments }: Changelog, { entry }: Compiled): boolean {
  return fragments.some(({ kind }) => kind === 'entry') && entry.length > 0;
}
