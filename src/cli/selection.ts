// Which configuration and packages the command line means.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import type { Command } from 'commander';
import { UserError } from '../common/errors.js';
import { folderOf, joinPath, leavesRepository } from '../common/paths.js';
import type { Package } from '../formats/format.js';
import { ownership } from '../formats/packages.js';
import { type Project, type ProjectOptions, openProject, packageNamed } from '../formats/project.js';
import type { Checkout } from '../repository/git/checkout.js';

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

function inProject({ root, here }: Checkout, flag: string, given: string): string {
  const file = resolve(root, here, given);
  if (!existsSync(file)) throw new UserError(`${flag} ${given} does not exist. Give a path from the current folder.`);
  const path = joinPath(
    relative(isAbsolute(given) ? realpathSync(root) : root, isAbsolute(given) ? realpathSync(file) : file).replaceAll(
      '\\',
      '/',
    ),
  );
  if (leavesRepository(path))
    throw new UserError(
      `${flag} ${given} lies outside the project at ${root}. Run the command inside the project that it belongs to.`,
    );
  return path;
}

export function projectOptions(checkout: Checkout, flags: SelectionFlags): ProjectOptions {
  if (flags.config === undefined) return {};
  const config = inProject(checkout, '--config', flags.config);
  const file = join(checkout.root, config);
  if (!statSync(file).isFile()) throw new UserError(`--config ${flags.config} is a folder. Name the file.`);
  if (!/^\s*\[+tool\.towncrier/m.test(readFileSync(file, 'utf8')) && !/(towncrier|pyproject)\.toml$/.test(config))
    return { configPath: config };
  const root = flags.dir === undefined ? folderOf(config) : inProject(checkout, '--dir', flags.dir);
  return { only: { folders: () => [root], format: 'towncrier', settings: { config } } };
}

/** The package that `--dir`, or else the working folder, lies in. */
export function packageAround(
  checkout: Checkout,
  packages: readonly Package[],
  dir: string | undefined,
): Package | undefined {
  const folder = dir === undefined ? checkout.here : inProject(checkout, '--dir', dir);
  const owner = ownership(packages)(folder);
  if (dir !== undefined && !owner && folder)
    throw new UserError(`--dir ${dir} is in no package. Name its towncrier configuration with --config.`);
  return dir !== undefined || owner?.root ? owner : undefined;
}

/** `chosen` is absent where the command line means all packages. */
export async function openSelection(
  checkout: Checkout,
  flags: SelectionFlags,
): Promise<{ project: Project; chosen?: Package }> {
  const project = await openProject(await checkout.workTree(), projectOptions(checkout, flags));
  const { packages } = project;
  if (flags.package !== undefined) return { project, chosen: packageNamed(project, flags.package) };
  return {
    project,
    chosen: packageAround(checkout, packages, flags.dir) ?? (packages.length === 1 ? packages[0] : undefined),
  };
}
