// One docs build: its conf.py, and what its extensions add.
import { isPresent } from '../common/collections.js';
import { folderOf, isInside } from '../common/paths.js';
import { Foreign, type Value, isText } from '../languages/python/values.js';
import type { Source } from '../text/source.js';
import { Conf } from './conf/conf.js';
import { type Evaluated, type Surroundings, evaluateFile } from './conf/evaluate.js';
import { Additions } from './extensions/registry.js';
import { knownExtension } from './extensions/known.js';
import { addOwnCode } from './extensions/local.js';
import type { SiteFiles } from './files.js';
import type { Modules } from './source/modules.js';

const MOST_OWN_EXTENSIONS = 30;

export interface Build extends Surroundings {
  conf: Conf;
  additions: Additions;
}

/** Undefined where the repository does not hold it. */
async function evaluateExtension(around: Surroundings, name: string): Promise<Evaluated | undefined> {
  const path = around.modules.fileOf(name, around.folder);
  const source = path === undefined ? undefined : await around.files.read(path);
  if (!source) return undefined;
  const home = folderOf(source.path);
  const isOfItsOwn = source.path.endsWith('/__init__.py') || isInside(around.folder, source.path);
  return evaluateFile(around, source, name, (other) => isOfItsOwn && isInside(home, other));
}

/** A `setup` that is imported from elsewhere, or missing, is code that we did not see. */
const hasOwnSetup = ({ evaluation }: Evaluated): boolean => !(evaluation.names.entries.get('setup') instanceof Foreign);

async function addExtensions(around: Surroundings, additions: Additions, listed: readonly Value[]): Promise<void> {
  if (!listed.every(isText)) additions.addUnknown();
  const fresh = [...new Set(listed.filter(isText))].filter((name) => !additions.extensions.has(name));
  for (const name of fresh) additions.extensions.add(name);
  for (const known of fresh.map(knownExtension).filter(isPresent)) additions.addKnown(known);
  const others = fresh.filter((name) => !knownExtension(name));
  const room = Math.max(0, MOST_OWN_EXTENSIONS - additions.code.length);
  const found = await Promise.all(others.slice(0, room).map((name) => evaluateExtension(around, name)));
  const own = found.filter(isPresent);
  if (own.length < others.length || !own.every(hasOwnSetup)) additions.addUnknown();
  const further = own.flatMap((each) => addOwnCode(additions, each));
  if (further.length) await addExtensions(around, additions, further);
}

export async function readBuild(files: SiteFiles, modules: Modules, source: Source): Promise<Build> {
  const around = { files, modules, folder: folderOf(source.path) };
  // Beside a conf.py at the root lies the whole project.
  const isHelper = (path: string): boolean => around.folder !== '' && isInside(around.folder, path);
  const evaluated = await evaluateFile(around, source, 'conf', isHelper);
  const conf = new Conf(source, evaluated.evaluation);
  const additions = new Additions();
  const { texts, isOpen } = conf.texts('extensions');
  if (isOpen || !hasOwnSetup(evaluated)) additions.addUnknown();
  await addExtensions(around, additions, [...texts, ...addOwnCode(additions, evaluated)]);
  const links = conf.texts('extlinks');
  for (const role of links.texts) additions.define('role', role);
  if (links.isOpen) additions.open.add('role');
  return { ...around, conf, additions };
}
