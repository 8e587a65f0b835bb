import type { Config } from '../config/config.js';
import type { Changelog } from '../formats/format.js';
import {
  type CompileOptions,
  type Compiled,
  type Fragment,
  type NewFragment,
  UNKNOWN_VERSION,
} from '../formats/types.js';
import type { Snapshot } from '../repository/snapshot.js';
import type { Site } from '../sphinx/index.js';

/** One package's next release, as a change or a build would leave it, with what it is judged against. */
export interface NextRelease {
  config: Config;
  snapshot: Snapshot;
  site: Site;
  changelog: Changelog;
  options: CompileOptions;
  compiled: Compiled;
  /** The fragments, or items, that are this change's. */
  added: readonly Fragment[];
  /** Whether the change at hand wrote to this file. */
  isChanged(path: string): boolean;
  /** The package's settings and templates that the change wrote to. Empty for a build. */
  changedSettings: readonly string[];
  /** This state with further fragments. */
  withFragments(added: readonly NewFragment[]): Promise<Changelog>;
  before: {
    snapshot: Snapshot;
    /** Absent for a new package and for a build, where only the stored changelog came before. */
    changelog?: Changelog;
    withFragments(added: readonly NewFragment[]): Promise<Changelog | undefined>;
  };
}

/** The version that is out already would repeat its own targets, which the real release will not. */
export function compileNext(changelog: Changelog, options: CompileOptions): Compiled {
  const compiled = changelog.compile(options);
  return compiled.alreadyReleased
    ? { ...changelog.compile({ ...options, version: UNKNOWN_VERSION }), version: undefined }
    : compiled;
}
