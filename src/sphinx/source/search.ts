// A search through all of a package, for the few questions that no dotted name leads to.
import { isSampleData } from '../../common/paths.js';
import { counted } from '../../common/words.js';
import type { SiteFiles } from '../files.js';
import { SITE_LIMITS } from '../limits.js';
import type { Modules } from './modules.js';

export interface ModuleText {
  name: string;
  text: string;
}

const SOURCE_FILE = /(\/__init__)?\.py[ix]?$/;

/** The modules in and below these packages, less their tests. */
export async function modulesIn(
  files: SiteFiles,
  modules: Modules,
  packages: readonly string[],
): Promise<ModuleText[]> {
  const names = new Map<string, string>();
  for (const name of packages) {
    const own = modules.fileOf(name);
    if (own !== undefined) names.set(own, name);
    for (const folder of modules.foldersOf(name)) {
      for (const path of files.snapshot.filesBelow(folder)) {
        const inside = path.slice(folder.length);
        const isSource = SOURCE_FILE.test(inside) && !isSampleData(inside.replaceAll('/testing/', '/'));
        if (isSource) names.set(path, name + inside.replace(SOURCE_FILE, '').replaceAll('/', '.'));
      }
    }
  }
  if (names.size > SITE_LIMITS.sourceFiles) {
    files.exceeded ??= `the documented packages have more than ${counted(SITE_LIMITS.sourceFiles, 'source file')}`;
    return [];
  }
  return (await files.readAll(names.keys())).map(({ path, text }) => ({ name: names.get(path) ?? '', text }));
}
