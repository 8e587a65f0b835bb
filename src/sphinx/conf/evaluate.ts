// Evaluates a file of the docs build together with the files that it opens and the modules that it imports.
import { type Evaluation, type Host, evaluateModule } from '../../languages/python/evaluate/index.js';
import type { Source } from '../../text/source.js';
import type { SiteFiles } from '../files.js';
import type { Modules } from '../source/modules.js';
import { sharedConfigText } from './shared-configs.js';

const MOST_ROUNDS = 3;
const MOST_FILES = 25;
/** A docs build may open anything, but only such files hold names. */
const HOLDS_NAMES = /(^|\/)[^./]+$|\.(py|rst|txt|inc|md|rest|irst|ignore)$/;

/** Sphinx calls `setup` and the listeners, which matter only if they add to the build or change its settings. */
const REGISTERS_OR_SETS =
  /\badd_|register_|connect\(|setup|nitpick|extlinks|extensions|intersphinx|substitutions|suppress_/;

export interface BuildFiles {
  files: SiteFiles;
  modules: Modules;
  /** The folder of conf.py. */
  folder: string;
}

export interface Evaluated {
  evaluation: Evaluation;
  /** The file itself and the modules that were followed. */
  sources: Source[];
}

/**
 * Evaluation does not wait for files. It notes those that it lacks, and starts again once they are read.
 * `follows` tells the modules that are part of the build from those that it documents.
 */
export async function evaluateFile(
  { files, modules, folder }: BuildFiles,
  source: Source,
  name: string,
  follows: (path: string) => boolean,
): Promise<Evaluated> {
  const fetched = new Map<string, Source | undefined>();
  const wanted = new Set<string>();
  const file = (path: string): string | undefined => {
    if (!fetched.has(path) && files.has(path) && fetched.size + wanted.size < MOST_FILES) wanted.add(path);
    return fetched.get(path)?.text;
  };
  const host: Host = {
    workingFolder: `/${folder}`,
    scripts: new Map(),
    worthCalling: REGISTERS_OR_SETS,
    file: (path) => (HOLDS_NAMES.test(path) ? file(path.slice(1)) : undefined),
    module: (module, isStar) => {
      const path = modules.fileOf(module, folder);
      const isRead = path !== undefined && (isStar || follows(path));
      const text = isRead ? file(path) : sharedConfigText(module);
      return text === undefined ? undefined : { name: module, path: `/${path ?? module}`, text };
    },
  };
  for (let round = 0; ; round++) {
    const evaluation = evaluateModule({ name, path: `/${source.path}`, text: source.text }, host);
    if (!wanted.size || round === MOST_ROUNDS) {
      const followed = [...fetched.values()].flatMap((each) => (each?.path.endsWith('.py') ? each : []));
      return { evaluation, sources: [source, ...followed] };
    }
    await Promise.all([...wanted].map(async (path) => fetched.set(path, await files.read(path))));
    wanted.clear();
  }
}
