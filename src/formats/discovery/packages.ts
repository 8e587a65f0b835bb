// Finding a repository's packages, whatever their format.
import { groupBy } from '../../common/collections.js';
import { UserError } from '../../common/errors.js';
import { ancestorsOf, compareText } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import { CONFIG_PATH, type Config } from '../../config/config.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { type Format, type Package, isChangelogFile } from '../format.js';
import { FALLBACK_FORMATS, FORMATS, HAND_KEPT_FORMATS, PRIMARY_FORMATS, TOOL_FORMATS } from '../list.js';
import type { Choice } from './choose.js';

export function noPackageError(configPath = CONFIG_PATH): UserError {
  return new UserError(
    `No package with a changelog was found. changelog-gate looks for ${listed(FORMATS.map(({ foundBy }) => foundBy))}. ` +
      `Run "changelog-gate init" to set one up. For any other layout, add a [[package]] table with "path" and "format" to ${configPath}.`,
  );
}

/** Keeps the first package of each root and of each fragment folder, and gives each a name of its own. */
export function dedupePackages(candidates: readonly Package[]): Package[] {
  const [roots, workspaceOf] = [new Set<string>(), new Map<string, string | undefined>()];
  const packages = candidates.filter(({ root, fragmentFolders, workspace }) => {
    // The members of one workspace may share a folder.
    const isTaken = (folder: string): boolean =>
      workspaceOf.has(folder) && (workspace === undefined || workspaceOf.get(folder) !== workspace);
    if (roots.has(root) || fragmentFolders.some(isTaken)) return false;
    roots.add(root);
    for (const folder of fragmentFolders) workspaceOf.set(folder, workspace);
    return true;
  });
  const namesakes = groupBy(packages, ({ name }) => name);
  return packages
    .map((each) => (each.root && namesakes.get(each.name)?.length !== 1 ? { ...each, name: each.root } : each))
    .sort((left, right) => compareText(left.root, right.root));
}

export const isFallback = ({ format }: Package): boolean => FALLBACK_FORMATS.some(({ name }) => name === format);

export interface Discovery {
  packages: Package[];
  /** How each was chosen, where they are of fallback formats. */
  choices: readonly Choice[];
}

async function findAll(
  snapshot: Snapshot,
  formats: readonly Format[],
  isCompiled?: (path: string) => boolean,
): Promise<Package[]> {
  return (await Promise.all(formats.map((format) => format.discover(snapshot, isCompiled)))).flat();
}

/** A tool that shows no version or date cannot be found out of use, so the changelog that it writes is no rival. */
async function findFallbacks(snapshot: Snapshot): Promise<Package[]> {
  const ofTools = await findAll(snapshot, TOOL_FORMATS);
  const certain = ofTools.filter(({ usage }) => usage?.toolSign !== undefined && !usage.version && !usage.date);
  const ownerOf = ownerLookup(certain);
  const isCompiled = (path: string): boolean => ownerOf(path)?.roleOf(path) === 'changelog';
  return [...ofTools, ...(await findAll(snapshot, HAND_KEPT_FORMATS, isCompiled))];
}

/** `base` is what was discovered before the change that `snapshot` holds. */
export async function discover(snapshot: Snapshot, base?: Promise<Discovery>): Promise<Discovery> {
  const primary = await findAll(snapshot, PRIMARY_FORMATS);
  if (primary.length) return { packages: dedupePackages(primary), choices: [] };
  const [found, { choose }, earlier] = await Promise.all([findFallbacks(snapshot), import('./choose.js'), base]);
  // A change that empties the fragment folder leaves a changelog that only looks as if it were kept by hand.
  if (earlier && !earlier.packages.every(isFallback)) return { packages: [], choices: [] };
  const choices = choose(snapshot, found, earlier?.choices ?? []);
  return { packages: dedupePackages(choices.map((choice) => choice.package)), choices };
}

export const discoverPackages = async (snapshot: Snapshot): Promise<Package[]> => (await discover(snapshot)).packages;

/** The packages that the configuration lists, or else those that were discovered. */
export async function configuredPackages(
  snapshot: Snapshot,
  config: Config,
  discovered: readonly Package[],
): Promise<Package[]> {
  if (!config.packages.length) return [...discovered];
  const declared = config.packages.flatMap(({ folders, format: name, settings }) => {
    const format = FORMATS.find((each) => each.name === name);
    const roots = folders(snapshot.folders());
    return format
      ? roots.map((root) => format.declare(snapshot, root, settings))
      : [Promise.resolve(discovered.filter(({ root }) => roots.includes(root)))];
  });
  return dedupePackages((await Promise.all(declared)).flat());
}

/** An unreadable configuration inside another package is most likely an example that is broken on purpose. */
export function isBrokenExample({ isMisconfigured, root }: Package, packages: readonly Package[]): boolean {
  return (
    isMisconfigured === true &&
    packages.some((outer) => !outer.isMisconfigured && ancestorsOf(root).includes(outer.root))
  );
}

/** Tells which package a path belongs to: the one whose fragment or changelog it is, or else the deepest around it. */
export function ownerLookup(packages: readonly Package[]): (path: string) => Package | undefined {
  const byRoot = new Map(packages.map((each) => [each.root, each]));
  return (path) => {
    const deepest = [path, ...ancestorsOf(path)].map((folder) => byRoot.get(folder)).find(Boolean);
    return deepest && isChangelogFile(deepest, path)
      ? deepest
      : (packages.find((each) => isChangelogFile(each, path)) ?? deepest);
  };
}

/** Tells the files that may be this package's docs from those of a package beside or inside it. */
export function docsFilter({ root }: Package, packages: readonly Package[]): (path: string) => boolean {
  const ownerOf = ownerLookup(packages);
  return (path) => [root, ...ancestorsOf(root)].includes(ownerOf(path)?.root ?? '');
}
