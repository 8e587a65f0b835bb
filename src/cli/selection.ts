// Which project, configuration and packages the command line means.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Command } from 'commander';
import { UserError } from '../common/errors.js';
import { folderOf, joinPath, leavesRepository } from '../common/paths.js';
import type { Package } from '../formats/format.js';
import { ownerLookup } from '../formats/discovery/packages.js';
import { type Project, type ProjectOptions, openProject, packageNamed } from '../formats/discovery/project.js';
import { type Checkout, withCheckout } from '../repository/git/checkout.js';

export interface SelectionFlags {
  config?: string;
  dir?: string;
  package?: string;
}

/** Collects an option that may be given more than once. */
export const repeated = (value: string, earlier: string[] | undefined): string[] => [...(earlier ?? []), value];

export function withPlaceOptions(command: Command): Command {
  return command
    .option('--config <file>', 'changelog-gate’s configuration, or a towncrier one')
    .option('--dir <folder>', 'the package’s folder, as in towncrier');
}

function folderNamed(dir: string): string {
  if (!existsSync(dir)) throw new UserError(`--dir ${dir} does not exist. Give a path from the current folder.`);
  if (!statSync(dir).isDirectory()) throw new UserError(`--dir ${dir} is a file. Name its folder.`);
  return realpathSync(dir);
}

/** A link to the file is not followed: its folder is the project's, wherever the link leads. */
function configNamed(config: string): string {
  if (!existsSync(config))
    throw new UserError(`--config ${config} does not exist. Give a path from the current folder.`);
  if (!statSync(config).isFile()) throw new UserError(`--config ${config} is a folder. Name the file.`);
  return join(realpathSync(dirname(resolve(config))), basename(config));
}

const isTowncriers = (file: string): boolean =>
  /(towncrier|pyproject)\.toml$/.test(file) || /^\s*\[+\s*tool\.towncrier/m.test(readFileSync(file, 'utf8'));

/** Undefined for a file outside the project. */
function pathIn({ root }: Checkout, file: string): string | undefined {
  const path = relative(realpathSync(root), file).replaceAll('\\', '/');
  return isAbsolute(path) || leavesRepository(path) ? undefined : joinPath(path);
}

/** As in towncrier, the project is where `--dir` is, or else a towncrier `--config`, or else the working folder. */
function startingFolder({ dir, config }: SelectionFlags): string {
  if (dir !== undefined) return folderNamed(dir);
  const file = config === undefined ? undefined : configNamed(config);
  return file !== undefined && isTowncriers(file) ? dirname(file) : process.cwd();
}

/** The checkout's `here` is the folder that the flags name. */
export async function withSelectedCheckout<T>(
  flags: SelectionFlags,
  use: (checkout: Checkout) => Promise<T>,
): Promise<T> {
  return withCheckout(startingFolder(flags), use);
}

/** A configuration outside the project joins the checkout's files, so call this before they are listed. */
export function projectOptions(checkout: Checkout, flags: SelectionFlags): ProjectOptions {
  if (flags.config === undefined) return {};
  const file = configNamed(flags.config);
  const config = pathIn(checkout, file) ?? checkout.include(file);
  if (!isTowncriers(file)) return { configPath: config };
  const root = flags.dir === undefined ? folderOf(config) : folderIn(checkout, flags.dir);
  return { only: { folders: () => [root], format: 'towncrier', settings: { config } } };
}

function folderIn(checkout: Checkout, dir: string): string {
  const folder = pathIn(checkout, folderNamed(dir));
  if (folder === undefined) throw new UserError(`--dir ${dir} lies outside the project at ${checkout.root}.`);
  return folder;
}

/** The package that `--dir`, or else the working folder, lies in. */
export function packageAround(
  checkout: Checkout,
  packages: readonly Package[],
  dir: string | undefined,
): Package | undefined {
  const folder = dir === undefined ? checkout.here : folderIn(checkout, dir);
  const owner = ownerLookup(packages)(folder);
  if (dir !== undefined && !owner && folder)
    throw new UserError(`--dir ${dir} is in no package. Name its towncrier configuration with --config.`);
  return dir !== undefined || owner?.root ? owner : undefined;
}

/** `chosen` is absent where the command line means all packages. */
export async function openSelection(
  checkout: Checkout,
  flags: SelectionFlags,
): Promise<{ project: Project; chosen?: Package }> {
  const options = projectOptions(checkout, flags);
  const project = await openProject(await checkout.workTree(), options);
  const { packages } = project;
  if (flags.package !== undefined) return { project, chosen: packageNamed(project, flags.package) };
  return {
    project,
    chosen: packageAround(checkout, packages, flags.dir) ?? (packages.length === 1 ? packages[0] : undefined),
  };
}
