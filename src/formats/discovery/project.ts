// One state of a repository with its configuration and packages, for the commands that judge no change.
import { UserError } from '../../common/errors.js';
import { joinPath } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import { CONFIG_PATH, type Config, DEFAULT_CONFIG, type PackageTable, readConfig } from '../../config/config.js';
import { normalizedName } from '../../project/manifests.js';
import { withManifestName } from '../../project/package-names.js';
import { checkSchemeName } from '../../project/schemes/names.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Package } from '../format.js';
import { FORMAT_SETTINGS } from '../list.js';
import { configuredPackages, discoverPackages, isBrokenExample, noPackageError } from './packages.js';

export interface Project {
  snapshot: Snapshot;
  config: Config;
  packages: readonly Package[];
}

export interface ProjectOptions {
  configPath?: string;
  /** Takes the place of the configured packages. */
  only?: PackageTable;
}

export function missingConfigError(path: string): UserError {
  return new UserError(`The configuration file ${path} is not in the repository. Add it, or correct the path.`);
}

export async function openProject(
  snapshot: Snapshot,
  { configPath = CONFIG_PATH, only }: ProjectOptions = {},
): Promise<Project> {
  const [found, discovered] = await Promise.all([
    readConfig(snapshot, configPath, FORMAT_SETTINGS),
    discoverPackages(snapshot),
  ]);
  if (!found && configPath !== CONFIG_PATH) throw missingConfigError(configPath);
  checkSchemeName(found?.release.scheme, configPath);
  const config = { ...(found ?? DEFAULT_CONFIG), ...(only && { packages: [only] }) };
  const packages = await configuredPackages(snapshot, config, discovered);
  if (!packages.length) throw noPackageError(configPath);
  const usable = packages.filter((each) => !isBrokenExample(each, packages));
  return { snapshot, config, packages: await Promise.all(usable.map((each) => withManifestName(snapshot, each))) };
}

/** By its name, by its folder, or by its manifest's name. */
export function packageNamed({ packages }: Project, wanted: string): Package {
  const found =
    packages.find(({ name }) => name === wanted) ??
    packages.find(
      ({ name, root }) =>
        name.toLowerCase() === wanted.toLowerCase() || root === joinPath(wanted.replaceAll('\\', '/')),
    );
  const namesakes = packages.filter(
    ({ manifestName }) => manifestName && normalizedName(manifestName) === normalizedName(wanted),
  );
  const chosen = found ?? (namesakes.length === 1 ? namesakes[0] : undefined);
  if (chosen) return chosen;
  if (namesakes.length)
    throw new UserError(
      `Several manifests have the name "${wanted}". Choose ${listed(
        namesakes.map(({ name }) => name),
        'or',
      )}.`,
    );
  const names = packages.map(({ name, manifestName = name }) =>
    manifestName === name ? name : `${name} (${manifestName})`,
  );
  throw new UserError(`There is no package "${wanted}". The packages are ${listed(names)}.`);
}
