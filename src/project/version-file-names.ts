import { nameOf } from '../common/paths.js';

const VERSION_FILE =
  /^(_{0,2}(version|about|meta(data)?|info|init|pkginfo)_{0,2}\.py|version(\.txt)?|setup\.(py|cfg)|conf\.py|pyproject\.toml|extension\.toml|package\.json|Cargo\.toml|meson\.build|CITATION\.cff)$/i;

/** Whether a file of this name may state the project's version. */
export const mayStateVersion = (path: string): boolean => VERSION_FILE.test(nameOf(path));
