// Which file a Python module is, from the list of files alone.
import { groupBy } from '../../common/collections.js';
import { lazy } from '../../common/lazy.js';
import { folderOf, isInside, isSampleData, joinPath, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';

const SOURCE_ROOT = /^$|(^|\/)(src|lib|python)$/;
const DOTTED_NAME = /^[\p{ID_Continue}]+(\.[\p{ID_Continue}]+)*$/u;

export const isDottedName = (name: string): boolean => name.length < 500 && DOTTED_NAME.test(name);

export class Modules {
  readonly #foldersByName = lazy(() => groupBy(this.snapshot.folders(), nameOf));
  readonly #roots = new Map<string, string[]>();

  constructor(readonly snapshot: Snapshot) {}

  /** The source or else the stub. One in or below `near` is preferred. */
  fileOf(name: string, near = ''): string | undefined {
    const paths = this.#stems(name)
      .flatMap((stem) => ['/__init__.py', '.py', '/__init__.pyi', '.pyi'].map((ending) => stem + ending))
      .filter((path) => this.snapshot.files.has(path));
    return paths.find((path) => isInside(near, path)) ?? paths[0];
  }

  /** The folders of a package, which need not have an `__init__.py`. */
  foldersOf(name: string): string[] {
    return this.#stems(name).filter((stem) => this.snapshot.hasFolder(stem));
  }

  /** Whether it lies where a project keeps what it installs, and not among its tools or examples. */
  isInstalled(top: string): boolean {
    return this.#rootsOf(top).some((root) => SOURCE_ROOT.test(root));
  }

  /** Whether the module may be built from another language. */
  isCompiled(name: string): boolean {
    const endings = ['.pyx', '.c', '.cc', '.cpp', '.rs', '.py.in'];
    return this.#stems(name).some((stem) => endings.some((ending) => this.snapshot.files.has(stem + ending)));
  }

  #stems(name: string): string[] {
    if (!isDottedName(name)) return [];
    const parts = name.split('.');
    return this.#rootsOf(parts[0] ?? '').map((root) => joinPath(root, ...parts));
  }

  /** The folders from which `import TOP` could find something, the likeliest first. */
  #rootsOf(top: string): string[] {
    const known = this.#roots.get(top);
    if (known) return known;
    const { snapshot } = this;
    const isPackage = (folder: string): boolean => snapshot.files.has(joinPath(folder, '__init__.py'));
    const rank = (root: string): number => Number(!SOURCE_ROOT.test(root)) * 1000 + root.length;
    const roots = [...(this.#foldersByName().get(top) ?? []), ...snapshot.named(`${top}.py`)]
      .map(folderOf)
      .filter((root) => !isSampleData(`${root}/`) && (SOURCE_ROOT.test(root) || !isPackage(root)))
      .sort((left, right) => rank(left) - rank(right));
    this.#roots.set(top, [...new Set(roots)]);
    return this.#rootsOf(top);
  }
}
