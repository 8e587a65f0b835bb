// What the docs build knows. The repository is read as text, on demand, and nothing in it is run.
import { isPresent } from '../common/collections.js';
import { lazy } from '../common/lazy.js';
import type { Snapshot } from '../repository/snapshot.js';
import type { Source } from '../text/source.js';
import type { Build } from './build.js';
import { confPathsIn, fetchConf } from './conf/find.js';
import { mayBeReference } from './conf/precheck.js';
import type { DefinedNames, Include } from './defined-names.js';
import { SiteFiles } from './files.js';
import { SITE_LIMITS } from './limits.js';
import type { ReferenceChecker } from './reference-checker.js';
import type { ReferenceUse } from './reference-uses.js';
import { Modules } from './source/modules.js';

export { nameKey } from './name-key.js';
export type { Suggestion } from './reference.js';
export type { BrokenReference, DocumentPart, ReferenceChecker } from './reference-checker.js';
export { type ReferenceUse, referenceUsesIn } from './reference-uses.js';
export type { Include, DefinedNames } from './defined-names.js';

export interface SiteQuery {
  /** The files to check. They are pages, or pages include them. */
  documents: readonly string[];
  /** Tells the files that may be these documents' docs from another package's. */
  isNear: (path: string) => boolean;
  /** What the configuration says, where the repository does not show it. */
  nitpicky?: boolean;
}

export interface Site {
  /** Whether the package has a conf.py. It reads nothing. */
  exists(): boolean;
  /** False where none of these is a cross-reference. It parses nothing, and discovery has fetched conf.py. */
  mayRefer(uses: readonly ReferenceUse[]): Promise<boolean>;
  /** The names that it defines for the documents, which have these `include` directives. */
  vocabulary(includes: readonly Include[]): Promise<DefinedNames>;
  /** Checks references in a build that has these texts for the documents. */
  references(documents: readonly Source[]): Promise<ReferenceChecker>;
  /** The same site in another state of the repository. */
  in(snapshot: Snapshot): Site;
}

/** Reads nothing until it is asked, and loads the Python parser only then. */
export function openSite(snapshot: Snapshot, query: SiteQuery): Site {
  const files = new SiteFiles(snapshot);
  const confPaths = lazy(() => confPathsIn(snapshot).filter(query.isNear).slice(0, SITE_LIMITS.sites));
  const confs = lazy(async () =>
    (await Promise.all(confPaths().map((path) => fetchConf(snapshot, path)))).filter(isPresent),
  );
  const builds = lazy(async (): Promise<Build[]> => {
    if (!confPaths().length) return [];
    const [{ readBuild }, sources] = await Promise.all([import('./build.js'), confs()]);
    const modules = new Modules(snapshot);
    return Promise.all(sources.map((source) => readBuild(files, modules, source)));
  });
  return {
    exists: () => confPaths().length > 0,
    mayRefer: async (uses) => {
      const names = [...new Set(uses.map(({ name }) => name))];
      return (await confs()).some((conf) => names.some((name) => mayBeReference(conf, name)));
    },
    vocabulary: async (includes) =>
      (await import('./defined-names.js')).definedNamesOf(files, await builds(), query.documents, includes),
    references: async (documents) => {
      const all = await builds();
      const { ReferenceChecker } = await import('./reference-checker.js');
      return new ReferenceChecker(files, all, documents, query.nitpicky);
    },
    in: (other) => openSite(other, query),
  };
}
