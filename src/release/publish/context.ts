// What the steps that choose a run's releases take and give.
import type { Package } from '../../formats/format.js';
import type { ReleasedEntry } from '../../formats/types.js';
import { displayName } from '../../project/package-names.js';
import type { GitHub } from '../../repository/github/client.js';
import type { Mainline } from './mainline.js';
import type { PackageTags } from './package-tags.js';
import type { Remote, RemoteRelease, UnfinishedDraft } from './remote.js';
import type { PackageState, PackageStates } from './states.js';

export type Trigger =
  /** A push to a branch publishes what is new since `before`, and nothing where there is no commit to compare with. */
  | { kind: 'push'; before: string | undefined }
  | { kind: 'tag'; name: string }
  /** A run that a person started, or any other, such as a scheduled one. `start` is the commit that it began at. */
  | { kind: 'manual' | 'other'; start?: string };

export interface Log {
  say: (message: string) => void;
  warn: (message: string) => void;
}

/** A package as it is at the run's commit. */
export interface OpenPackage {
  package: Package;
  state: PackageState;
  tags: PackageTags;
}

export interface Context extends Log {
  github: GitHub;
  remote: Remote;
  states: PackageStates;
  line: Mainline;
  trigger: Trigger;
  /** The packages that the run is for. */
  opened: readonly OpenPackage[];
  /** Whether the input `package` named the one package. */
  isNamed: boolean;
}

/** One version of one package, to be published. */
export interface ReleaseTarget extends OpenPackage {
  entry: ReleasedEntry;
  tag: string;
  commit: string;
  isTagged: boolean;
  /** Whether it is the version that the job's workspace builds. */
  isCurrent: boolean;
  /** What an earlier run began. */
  draft?: UnfinishedDraft;
  /** Set where this run would not publish it but for that draft. */
  isLeftOver: boolean;
}

export interface Choice {
  targets: ReleaseTarget[];
  /** Drafts of ours that are doubled, or whose version came out in another way. */
  obsolete: RemoteRelease[];
}

export const nameOfVersion = (current: Package, version: string): string => `${displayName(current)} ${version}`;
