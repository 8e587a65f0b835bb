// What the docs build knows. The repository is read as text, on demand, and nothing in it is run.
import { isPresent } from '../common/collections.js';
import { lazy } from '../common/lazy.js';
import type { Snapshot } from '../repository/snapshot.js';
import type { Build } from './build.js';
import { confPathsIn, fetchConf } from './conf/find.js';
import { SiteFiles } from './files.js';
import { Modules } from './modules.js';
import type { Include, Vocabulary } from './vocabulary.js';

export { nameKey } from './name-key.js';
export type { Include, Vocabulary } from './vocabulary.js';

const MOST_SITES = 25;

export interface SiteQuery {
  /** The files whose surroundings are asked about. They are pages, or pages include them. */
  documents: readonly string[];
  /** Tells the files that may be these documents' docs from another package's. */
  isNear: (path: string) => boolean;
  /** What the configuration says, where the repository does not show it. */
  nitpicky?: boolean;
}

export interface Site {
  /** Whether the package has a conf.py. It reads nothing. */
  exists(): boolean;
  /** False where no conf.py can set `default_role`. It parses nothing, and discovery has fetched the files. */
  maySetDefaultRole(): Promise<boolean>;
  /** What it defines around the documents, which have these `include` directives. */
  vocabulary(includes: readonly Include[]): Promise<Vocabulary>;
  definedNames(includes: readonly Include[]): Promise<ReadonlySet<string>>;
}

/** Reads nothing until it is asked, and loads the Python parser only then. */
export function openSite(snapshot: Snapshot, { documents, isNear }: SiteQuery): Site {
  const files = new SiteFiles(snapshot);
  const confPaths = lazy(() => confPathsIn(snapshot).filter(isNear).slice(0, MOST_SITES));
  const confs = lazy(async () =>
    (await Promise.all(confPaths().map((path) => fetchConf(snapshot, path)))).filter(isPresent),
  );
  const builds = lazy(async (): Promise<Build[]> => {
    if (!confPaths().length) return [];
    const [{ readBuild }, sources] = await Promise.all([import('./build.js'), confs()]);
    const modules = new Modules(snapshot);
    return Promise.all(sources.map((source) => readBuild(files, modules, source)));
  });
  const vocabulary: Site['vocabulary'] = async (includes) =>
    (await import('./vocabulary.js')).vocabularyOf(files, await builds(), documents, includes);
  return {
    exists: () => confPaths().length > 0,
    maySetDefaultRole: async () => (await confs()).some(({ text }) => /default.role|import +\*|\bexec\(/.test(text)),
    vocabulary,
    definedNames: async (includes) => (await vocabulary(includes)).names,
  };
}
