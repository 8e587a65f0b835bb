// The policy that a change is held to, and the packages that it touches.
import { groupBy } from '../common/collections.js';
import { fallBackTo } from '../common/errors.js';
import { CONFIG_PATH, type Config, DEFAULT_CONFIG, readConfig } from '../config/config.js';
import { type Package, isChangelogFile } from '../formats/format.js';
import { FORMAT_SETTINGS } from '../formats/list.js';
import {
  type Discovery,
  configuredPackages,
  discover,
  isBrokenExample,
  noPackageError,
  ownerLookup,
  dedupePackages,
} from '../formats/discovery/packages.js';
import { type ProjectOptions, missingConfigError } from '../formats/discovery/project.js';
import { checkSchemeName } from '../project/schemes/names.js';
import type { Repository, Uncommitted } from '../repository/repository.js';
import type { Snapshot } from '../repository/snapshot.js';
import { type States, statesOf } from '../repository/states.js';

export interface TouchedPackage {
  package: Package;
  /** The same package as the base branch has it. */
  former?: Package;
  /** The changed files that belong to it, less those that are ignored. */
  paths: readonly string[];
}

export interface Scope extends States {
  config: Config;
  packages: readonly Package[];
  touched: readonly TouchedPackage[];
  /** The paths that the proposal creates. */
  created: ReadonlySet<string>;
  remarks: readonly string[];
  uncommittedIn(folders: readonly string[]): Promise<readonly Uncommitted[]>;
}

export interface ScopeOptions extends ProjectOptions {
  /** Takes the place of the repository's own configuration. */
  policy?: Config;
}

/** The base's policy, so that a change cannot loosen it for itself, and the one that the change proposes. */
async function readPolicies({ base, head }: States, path: string): Promise<{ config: Config; proposed?: Config }> {
  const isChanged = head.changed.has(path);
  const [proposed, config] = await Promise.all([
    isChanged ? readConfig(head, path, FORMAT_SETTINGS) : undefined,
    // A broken file must not block the change that mends it.
    readConfig(base, path, FORMAT_SETTINGS).catch(isChanged ? fallBackTo(undefined) : undefined),
  ]);
  checkSchemeName(proposed?.release.scheme, path);
  if (!config && !proposed && path !== CONFIG_PATH) throw missingConfigError(path);
  return config ? { config, proposed } : { config: proposed ?? DEFAULT_CONFIG };
}

/** A package outlives the files that it was found by, as when a release empties its fragment folder. */
function withEmptiedPackages(present: readonly Package[], former: readonly Package[], { head }: States): Package[] {
  const roots = new Set(present.map(({ root }) => root));
  const unclaimed = (each: Package) => (path: string) =>
    isChangelogFile(each, path) && !present.some((other) => isChangelogFile(other, path));
  const survivors = former.filter((each) => !roots.has(each.root) && [...head.files.keys()].some(unclaimed(each)));
  const wasUsable = ({ root }: Package): boolean => former.some((each) => each.root === root && !each.isMisconfigured);
  return dedupePackages([
    ...present.filter((each) => wasUsable(each) || !isBrokenExample(each, present)),
    ...survivors,
  ]);
}

/** Says which changelogs were chosen. Where that is a guess, only the changelog's own files are judged. */
async function explainChoices(
  touched: readonly TouchedPackage[],
  choices: Discovery['choices'],
  base: Snapshot,
  configPath: string,
): Promise<Pick<Scope, 'touched' | 'remarks'>> {
  const roots = new Set(touched.map((each) => each.package.root));
  const concerned = choices.filter(({ chosen }) => roots.has(chosen.root));
  if (!concerned.length) return { touched, remarks: [] };
  const { explain } = await import('../formats/discovery/explain.js');
  const { remarks, guessed } = await explain(concerned, base, configPath);
  const withoutSource = (each: TouchedPackage): TouchedPackage => ({
    ...each,
    paths: each.paths.filter((path) => isChangelogFile(each.package, path)),
  });
  return { touched: touched.map((each) => (guessed.has(each.package.root) ? withoutSource(each) : each)), remarks };
}

export async function findScope(
  repository: Repository,
  { configPath = CONFIG_PATH, only, policy }: ScopeOptions = {},
): Promise<Scope> {
  const states = statesOf(repository);
  const { base, head } = states;
  const onBase = discover(base);
  const [policies, inBase, inHead] = await Promise.all([
    policy ? { config: policy, proposed: undefined } : readPolicies(states, configPath),
    onBase,
    discover(head, onBase),
  ]);
  const config = only ? { ...policies.config, packages: [only] } : policies.config;
  // The base may lack what a table names, since the change may be the one that brings it.
  const [former, present] = await Promise.all([
    configuredPackages(base, config, inBase.packages).catch(fallBackTo<Package[]>([])),
    configuredPackages(head, config, inHead.packages),
  ]);
  let packages = withEmptiedPackages(present, former, states);
  if (!packages.length && policies.proposed)
    packages = await configuredPackages(head, policies.proposed, inHead.packages);
  if (!packages.length) throw noPackageError(configPath);

  const ownerOf = ownerLookup(packages);
  const changed = [...head.changed].sort();
  const ignored = new Set(config.ignored(changed));
  const byOwner = groupBy(changed, ownerOf);
  const touched = packages.flatMap((each): TouchedPackage[] => {
    const paths = (byOwner.get(each) ?? []).filter((path) => !ignored.has(path) || isChangelogFile(each, path));
    const isTouched = paths.length > 0 || each.settingsFiles.some((path) => head.changed.has(path));
    return isTouched
      ? [
          {
            package: each,
            former: former.find(({ root, format }) => root === each.root && format === each.format),
            paths,
          },
        ]
      : [];
  });
  const created = new Set(repository.changes.filter(({ before }) => !before).map(({ path }) => path));
  const remarks = policies.proposed
    ? [`The change to ${configPath} is valid, and takes effect once it is merged.`]
    : [];
  const chosen = await explainChoices(touched, config.packages.length ? [] : inHead.choices, base, configPath);
  const uncommittedIn = async (folders: readonly string[]): Promise<Uncommitted[]> =>
    (await repository.uncommittedIn?.(folders)) ?? [];
  return {
    ...states,
    config,
    packages,
    touched: chosen.touched,
    created,
    remarks: [...remarks, ...chosen.remarks],
    uncommittedIn,
  };
}
