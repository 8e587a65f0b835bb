// Whether an unresolved name is the project's, the standard library's, or another project's that intersphinx may find.
import type { Intersphinx } from '../../intersphinx/mapping.js';
import { isStdlibName, lacksMember } from '../../intersphinx/stdlib.js';
import { closeMatches } from '../../spelling.js';
import { type PythonObjects, firstPart } from './objects.js';

/**
 * `local` lies in a package that only this site documents. `local and external` lies in one whose released docs are
 * also in `intersphinx_mapping`. `likely local` lacks its module, or starts with none that another project could have.
 */
export type NameOrigin = 'local' | 'local and external' | 'likely local' | 'stdlib' | 'external';

/** Packages whose names look like a class's. */
const CAPITALISED_PACKAGE =
  /^(PIL|IPython|OpenSSL|OpenGL|Cython|Crypto(dome)?|Bio|Py(Qt|Side)\d?|MySQLdb|ZODB|Gtk|GLib|Gio)$/;

/** Whether the name lies in a package of this repository, and not merely in a namespace that it shares. */
export async function isInRepository({ build: { modules }, source }: PythonObjects, name: string): Promise<boolean> {
  const parts = name.split('.');
  if (!parts.some((_, index) => modules.fileOf(parts.slice(0, index + 1).join('.')))) return false;
  const root = await source.module(firstPart(name));
  const isShared = root?.kind === 'module' && /extend_path|declare_namespace/.test(root.text);
  return !isShared || modules.foldersOf(parts.slice(0, 2).join('.')).length > 0;
}

/** A folder of scripts, such as `examples`, is no namespace that others could share. */
function isPlainFolder({ build: { files } }: PythonObjects, top: string): boolean {
  const paths = files.snapshot.filesBelow(top);
  return paths.some((path) => path.endsWith('.py')) && !paths.some((path) => path.endsWith('/__init__.py'));
}

async function hasCompletion(objects: PythonObjects, name: string): Promise<boolean> {
  return (await objects.findBySuffix(name)).some(({ likelihood }) => likelihood === 'present');
}

/** For a name that starts with no package which is known to be the project's or another's. */
async function looksLocal(
  objects: PythonObjects,
  intersphinx: Intersphinx,
  name: string,
  role: string,
): Promise<boolean> {
  const top = firstPart(name);
  if (name === top) {
    // Of another project, only a module has a name with no dot.
    const mayBeModule =
      role === 'mod' || (intersphinx.isPartial && /^[a-z][a-z\d]*$/.test(name) && ['obj', 'any'].includes(role));
    return !mayBeModule || hasCompletion(objects, name);
  }
  const isClassName = /^_?[A-Z][a-z]/.test(top);
  const isDescribedOnly = objects.packages.has(top) && !objects.build.modules.foldersOf(top).length;
  if (isClassName || isDescribedOnly || isPlainFolder(objects, top)) return true;
  const isTypo = top.length > 5 && closeMatches(top, objects.packages).length > 0;
  if (!intersphinx.isPartial) return isTypo || objects.hasSubmodule(top);
  return objects.hasSubmodule(top) && hasCompletion(objects, name);
}

export async function originOf(
  objects: PythonObjects,
  intersphinx: Intersphinx,
  name: string,
  role: string,
): Promise<NameOrigin> {
  const top = firstPart(name);
  const isHere = await isInRepository(objects, name);
  if (isHere && objects.packages.has(top)) return intersphinx.isNamed(top) ? 'local and external' : 'local';
  if (isStdlibName(top)) {
    const isLocalNamesake = lacksMember(name) && objects.hasSubmodule(top) && (await hasCompletion(objects, name));
    return isLocalNamesake ? 'likely local' : 'stdlib';
  }
  if (intersphinx.suggests(top) || CAPITALISED_PACKAGE.test(top)) return 'external';
  // A package that this site does not document may have its docs in a project that conf.py does not show.
  const isLikelyLocal = isHere
    ? objects.build.modules.isInstalled(top) && !(intersphinx.isPartial && (await objects.source.resolve(name)))
    : await looksLocal(objects, intersphinx, name, role);
  return isLikelyLocal ? 'likely local' : 'external';
}
