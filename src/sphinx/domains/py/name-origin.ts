// Whose name an unresolved one is, where intersphinx could bring it from another project.
import type { Inventories } from '../../intersphinx/mapping.js';
import { nearNames } from '../../spelling.js';
import { type Objects, firstPart } from './objects.js';
import { isStandard, lacksMember } from './stdlib.js';

/**
 * `own` lies in a package that only this site documents. `own too` lies in one whose released docs the site also links
 * to. `likely own` has lost its beginning, or has none that another project could have.
 */
export type Ownership = 'own' | 'own too' | 'likely own' | 'standard' | 'foreign';

/** Packages whose names look like a class's. */
const CAPITALISED_PACKAGE =
  /^(PIL|IPython|OpenSSL|OpenGL|Cython|Crypto(dome)?|Bio|Py(Qt|Side)\d?|MySQLdb|ZODB|Gtk|GLib|Gio)$/;

/** Whether the name lies in a package of this repository, and not merely in a namespace that it shares. */
export async function isInRepository({ build: { modules }, source }: Objects, name: string): Promise<boolean> {
  const parts = name.split('.');
  if (!parts.some((_, index) => modules.fileOf(parts.slice(0, index + 1).join('.')))) return false;
  const root = await source.module(firstPart(name));
  const isShared = root?.kind === 'module' && /extend_path|declare_namespace/.test(root.text);
  return !isShared || modules.foldersOf(parts.slice(0, 2).join('.')).length > 0;
}

/** A folder of scripts, such as `examples`, is no namespace that others could share. */
function isPlainFolder({ build: { files } }: Objects, top: string): boolean {
  const paths = files.snapshot.filesBelow(top);
  return paths.some((path) => path.endsWith('.py')) && !paths.some((path) => path.endsWith('/__init__.py'));
}

async function hasCompletion(objects: Objects, name: string): Promise<boolean> {
  return (await objects.endingIn(name)).some(({ presence }) => presence === 'present');
}

/** For a name that starts with no package which is known to be the project's or another's. */
async function looksOwn(objects: Objects, inventories: Inventories, name: string, role: string): Promise<boolean> {
  const top = firstPart(name);
  if (name === top) {
    // Of another project, only a module has a name with no dot.
    const mayBeModule =
      role === 'mod' || (inventories.isOpen && /^[a-z][a-z\d]*$/.test(name) && ['obj', 'any'].includes(role));
    return !mayBeModule || hasCompletion(objects, name);
  }
  const isClassName = /^_?[A-Z][a-z]/.test(top);
  const isDescribedOnly = objects.packages.has(top) && !objects.build.modules.foldersOf(top).length;
  if (isClassName || isDescribedOnly || isPlainFolder(objects, top)) return true;
  const isSlip = top.length > 5 && nearNames(top, objects.packages).length > 0;
  if (!inventories.isOpen) return isSlip || objects.hasSubmodule(top);
  return objects.hasSubmodule(top) && hasCompletion(objects, name);
}

export async function ownershipOf(
  objects: Objects,
  inventories: Inventories,
  name: string,
  role: string,
): Promise<Ownership> {
  const top = firstPart(name);
  const isHere = await isInRepository(objects, name);
  if (isHere && objects.packages.has(top)) return inventories.isNamed(top) ? 'own too' : 'own';
  if (isStandard(top)) {
    const isOwnNamesake = lacksMember(name) && objects.hasSubmodule(top) && (await hasCompletion(objects, name));
    return isOwnNamesake ? 'likely own' : 'standard';
  }
  if (inventories.suggests(top) || CAPITALISED_PACKAGE.test(top)) return 'foreign';
  // A package that this site does not document may have its docs elsewhere, but they show only what it has.
  const isLikelyOwn = isHere
    ? objects.build.modules.isInstalled(top) && !(await objects.source.resolve(name))
    : await looksOwn(objects, inventories, name, role);
  return isLikelyOwn ? 'likely own' : 'foreign';
}
