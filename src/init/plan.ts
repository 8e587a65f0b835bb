// What `init` would write, and how the project's history fares under it.
import { fallBackTo } from '../common/errors.js';
import { CONFIG_PATH, type Config, DEFAULT_CONFIG, readConfig } from '../config/config.js';
import type { Package } from '../formats/format.js';
import { FORMAT_SETTINGS } from '../formats/list.js';
import { configuredPackages, discoverPackages, isBrokenExample } from '../formats/discovery/packages.js';
import { chronographerLabel } from '../gate/skip-labels.js';
import { withManifestName } from '../project/package-names.js';
import { defaultBase } from '../repository/git/base.js';
import type { Checkout } from '../repository/git/checkout.js';
import { type MergedChange, readMerged } from '../repository/git/merged.js';
import type { Snapshot } from '../repository/snapshot.js';
import { decodeStrictly } from '../text/decode.js';
import { Source } from '../text/source.js';
import { configText } from './config-text.js';
import { type TrainingExample, readExamples, sinceFirstEntry } from './examples.js';
import { isWrittenAtRelease, learn } from './learn.js';
import { readExistingSetup } from './existing-setup.js';
import { missingWorkflows } from './workflows.js';

export { scaffoldFor } from './scaffold.js';
export { replay } from './replay.js';

export const NO_REQUIREMENT = '[rules]\nmissing-fragment = "off"';

const LEARNT_FROM = 500;
const REPLAYED = 100;

export interface CurrentState {
  snapshot: Snapshot;
  /** Absent where the project has no configuration yet. */
  config?: Config;
  packages: Package[];
}

export interface Plan {
  /** Whole files. Only a changelog or our configuration may exist already. */
  files: Source[];
  packages: readonly Package[];
  policy: Config;
  skipLabels: readonly string[];
  /** What the maintainer has to do by hand. */
  advice: readonly string[];
  /** Whether the gate asks for entries that this project's contributors do not write. */
  isWrittenAtRelease: boolean;
  /** The changes to try the policy on. Empty where the fragments are new. */
  replayed: readonly MergedChange[];
}

export async function readCurrentState(snapshot: Snapshot): Promise<CurrentState> {
  const [config, discovered] = await Promise.all([
    readConfig(snapshot, CONFIG_PATH, FORMAT_SETTINGS),
    discoverPackages(snapshot),
  ]);
  const packages = await configuredPackages(snapshot, config ?? DEFAULT_CONFIG, discovered);
  return { snapshot, config, packages: packages.filter((each) => !isBrokenExample(each, packages)) };
}

/** Our configuration's text, where it is new or gains a table. One that the project has stays as it is. */
async function configFile(
  { snapshot, config }: CurrentState,
  examples: readonly TrainingExample[],
  tables: Source | undefined,
): Promise<Source[]> {
  if (config && !tables) return [];
  const text = config
    ? decodeStrictly(CONFIG_PATH, await snapshot.read(CONFIG_PATH)).text
    : configText(learn(examples, [...snapshot.files.keys()]), examples.length);
  return [new Source(CONFIG_PATH, tables ? `${text}\n${tables.text}` : text)];
}

function unreleasedItemsAdvice({ usage }: Package): string[] {
  if (!usage?.pending) return [];
  return [
    `${usage.place} has unreleased items, which build will not release. Write them again with "changelog-gate create", and remove them there.`,
  ];
}

/** `scaffold` holds the files that set fragments up, where the project had none. */
export async function planSetup(checkout: Checkout, found: CurrentState, scaffold: readonly Source[]): Promise<Plan> {
  const branch = await defaultBase(checkout).catch(fallBackTo('HEAD'));
  const merged = scaffold.length ? [] : await readMerged(checkout, branch, LEARNT_FROM);
  const history = await readExamples(checkout, merged, found.packages);
  const existing = await readExistingSetup(found.snapshot);
  const tables = scaffold.find(({ path }) => path === CONFIG_PATH);
  const others = scaffold.filter((file) => file !== tables);
  const config = await configFile(found, sinceFirstEntry(history.examples), tables);
  const state = await readCurrentState(found.snapshot.withFiles([...others, ...config]));
  const { snapshot, packages, config: policy = DEFAULT_CONFIG } = state;
  // A gate that could give no verdict is not worth setting up.
  await Promise.all(packages.map((each) => each.open(snapshot)));
  const workflows = missingWorkflows(found.snapshot, existing, policy, await chronographerLabel(found.snapshot));
  return {
    files: [...others, ...workflows.files, ...config],
    packages: await Promise.all(packages.map((each) => withManifestName(snapshot, each))),
    policy,
    skipLabels: existing.skipLabels,
    advice: [...(scaffold.length ? found.packages.flatMap(unreleasedItemsAdvice) : []), ...workflows.advice],
    isWrittenAtRelease: policy.rules['missing-fragment'] === undefined && isWrittenAtRelease(history),
    replayed: merged.slice(0, REPLAYED),
  };
}

/** The plan, with the requirement for an entry dropped. Undefined where it writes no configuration. */
export function withoutRequirement(plan: Plan): Plan | undefined {
  const config = plan.files.find(({ path }) => path === CONFIG_PATH);
  if (!config || Object.keys(plan.policy.rules).length) return undefined;
  const changed = new Source(
    CONFIG_PATH,
    `${config.text}\n# The changelog is written at each release.\n${NO_REQUIREMENT}\n`,
  );
  return {
    ...plan,
    files: plan.files.map((file) => (file === config ? changed : file)),
    policy: { ...plan.policy, rules: { 'missing-fragment': 'off' } },
  };
}
