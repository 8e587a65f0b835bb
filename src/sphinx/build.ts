// One docs build: its conf.py, and what its extensions add.
import { isPresent } from '../common/collections.js';
import { folderOf, isInside } from '../common/paths.js';
import { Unknown, type Value, isText } from '../languages/python/values.js';
import type { Source } from '../text/source.js';
import { Conf } from './conf/conf.js';
import { type BuildFiles, type Evaluated, evaluateFile } from './conf/evaluate.js';
import { knownExtension } from './extensions/known.js';
import { registerLocalCode } from './extensions/local.js';
import { Registry } from './extensions/registry.js';
import type { SiteFiles } from './files.js';
import type { Modules } from './source/modules.js';

const MOST_LOCAL_EXTENSIONS = 30;

export interface Build extends BuildFiles {
  conf: Conf;
  registry: Registry;
}

/** Undefined where the repository does not hold it. */
async function evaluateExtension(buildFiles: BuildFiles, name: string): Promise<Evaluated | undefined> {
  const path = buildFiles.modules.fileOf(name, buildFiles.folder);
  const source = path === undefined ? undefined : await buildFiles.files.read(path);
  if (!source) return undefined;
  const home = folderOf(source.path);
  const isOfItsOwn = source.path.endsWith('/__init__.py') || isInside(buildFiles.folder, source.path);
  return evaluateFile(buildFiles, source, name, (other) => isOfItsOwn && isInside(home, other));
}

/** A `setup` that is imported from elsewhere, or missing, is code that we did not see. */
const hasOwnSetup = ({ evaluation }: Evaluated): boolean => !(evaluation.names.entries.get('setup') instanceof Unknown);

async function addExtensions(buildFiles: BuildFiles, registry: Registry, listed: readonly Value[]): Promise<void> {
  if (!listed.every(isText)) registry.addUnknown();
  const fresh = [...new Set(listed.filter(isText))].filter((name) => !registry.extensions.has(name));
  for (const name of fresh) registry.extensions.add(name);
  for (const known of fresh.map(knownExtension).filter(isPresent)) registry.addKnown(known);
  const others = fresh.filter((name) => !knownExtension(name));
  const room = Math.max(0, MOST_LOCAL_EXTENSIONS - registry.code.length);
  const found = await Promise.all(others.slice(0, room).map((name) => evaluateExtension(buildFiles, name)));
  const own = found.filter(isPresent);
  if (own.length < others.length || !own.every(hasOwnSetup)) registry.addUnknown();
  const further = own.flatMap((each) => registerLocalCode(registry, each));
  if (further.length) await addExtensions(buildFiles, registry, further);
}

export async function readBuild(files: SiteFiles, modules: Modules, source: Source): Promise<Build> {
  const buildFiles = { files, modules, folder: folderOf(source.path) };
  // Beside a conf.py at the root lies the whole project.
  const isHelper = (path: string): boolean => buildFiles.folder !== '' && isInside(buildFiles.folder, path);
  const evaluated = await evaluateFile(buildFiles, source, 'conf', isHelper);
  const conf = new Conf(source, evaluated.evaluation);
  const registry = new Registry();
  const { texts, isPartial } = conf.texts('extensions');
  if (isPartial || !hasOwnSetup(evaluated)) registry.addUnknown();
  await addExtensions(buildFiles, registry, [...texts, ...registerLocalCode(registry, evaluated)]);
  const links = conf.texts('extlinks');
  for (const role of links.texts) registry.define('role', role);
  if (links.isPartial) registry.partialKinds.add('role');
  return { ...buildFiles, conf, registry };
}
