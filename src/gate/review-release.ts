// The gate's rules for a build, which takes everything that is pending as new.
import type { RuleLevels } from '../config/rules.js';
import type { Package } from '../formats/format.js';
import { docsFilter } from '../formats/discovery/packages.js';
import type { Project } from '../formats/discovery/project.js';
import { openSite } from '../sphinx/index.js';
import type { NextRelease } from './candidate.js';
import { lintNextRelease } from './lint/index.js';
import { applyRules } from './rules/index.js';
import type { Finding, RuleName } from './verdict.js';

/** The text that is written is what its authors wrote, in spite of these: two fragments with one slug are both compiled. */
const NEVER_BLOCKING: readonly RuleName[] = ['duplicate-slug', 'cross-reference'];
/** No setting lets a build pass over these, since it would lose an entry or put it in the wrong place. */
const NEVER_LOWERED: readonly RuleName[] = ['fragment-name', 'fragment-content', 'setup'];

/** What the gate let through must not stop the release, so `[rules]` can lower a severity here, but not raise one. */
function forBuild(finding: Finding, levels: RuleLevels): Finding[] {
  const { rule, severity } = finding;
  const level = NEVER_LOWERED.includes(rule) ? undefined : levels[rule];
  // No bullet follows a seam any more.
  if (level === 'off' || rule === 'seam') return [];
  const stops = severity === 'error' && (level ?? 'error') === 'error' && !NEVER_BLOCKING.includes(rule);
  return [{ ...finding, severity: stops ? 'error' : 'warning' }];
}

export async function reviewRelease(
  { snapshot, config, packages }: Project,
  current: Package,
  { changelog, compiled, options }: Pick<NextRelease, 'changelog' | 'compiled' | 'options'>,
): Promise<Finding[]> {
  const documents = compiled.documents.map(({ path }) => path);
  const isChanged = (path: string): boolean => !documents.includes(path);
  // A file whose name does not parse is left where it is, so it stops only a release that its own tool would refuse.
  const added = changelog.fragments.filter(
    ({ path, nameProblem }) => isChanged(path) && (!nameProblem || nameProblem.stopsRelease),
  );
  const nextRelease: NextRelease = {
    config,
    snapshot,
    site: openSite(snapshot, { documents, isNear: docsFilter(current, packages), nitpicky: config.nitpicky }),
    changelog,
    options,
    compiled,
    added,
    isChanged,
    changedSettings: [],
    withFragments: (added) => current.open(snapshot.withFiles(added)),
    before: { snapshot, withFragments: () => Promise.resolve(undefined) },
  };
  const findings = await applyRules({
    ...nextRelease,
    package: current,
    packages,
    proposal: { branch: '', labels: [], fromFork: false },
    base: undefined,
    entryChanges: { added, isRelease: true, misfiled: [], targetReleases: [] },
    blame: await lintNextRelease(nextRelease),
    sourcePaths: [],
    uncommitted: () => Promise.resolve([]),
    editedFragments: [],
    creates: () => false,
    isChanged: () => true,
  });
  return findings.flatMap((finding) => forBuild(finding, config.rules));
}
