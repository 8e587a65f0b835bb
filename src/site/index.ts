// What the docs build knows. The repository is read as text, on demand, and nothing in it is run.
import type { Snapshot } from '../repository/snapshot.js';
import { type Include, namesFromDocs } from './definitions.js';

export { nameKey } from './definitions.js';

export interface SiteQuery {
  /** The files whose surroundings are asked about. They are pages, or pages include them. */
  documents: readonly string[];
  /** Tells the files that may be these documents' docs from another package's. */
  isNear: (path: string) => boolean;
  /** What the configuration says, where the repository does not show it. */
  nitpicky?: boolean;
}

export interface Site {
  /** The roles, directives, substitutions and targets that it defines around the documents, each as a `nameKey`. */
  definedNames(includes: readonly Include[]): Promise<ReadonlySet<string>>;
}

/** Reads nothing until it is asked. */
export function openSite(snapshot: Snapshot, { documents, isNear }: SiteQuery): Site {
  return { definedNames: (includes) => namesFromDocs(snapshot, documents, includes, isNear) };
}
