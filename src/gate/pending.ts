// The gate's rules for a build, which takes everything that is pending as new.
import type { Package } from '../formats/format.js';
import { nearness } from '../formats/packages.js';
import type { Project } from '../formats/project.js';
import { openSite } from '../site/index.js';
import type { Candidate } from './candidate.js';
import { lintCandidate } from './lint/index.js';
import { applyRules } from './rules/index.js';
import type { Finding, RuleName } from './verdict.js';

/** The text that is written is right in spite of these: two fragments with one slug are both compiled. */
const NO_OBSTACLE: readonly RuleName[] = ['duplicate-slug'];

export async function reviewPending(
  { snapshot, config, packages }: Project,
  current: Package,
  { changelog, compiled, options }: Pick<Candidate, 'changelog' | 'compiled' | 'options'>,
): Promise<Finding[]> {
  const documents = compiled.documents.map(({ path }) => path);
  const isChanged = (path: string): boolean => !documents.includes(path);
  // A file whose name does not parse is left where it is, so it loses nothing and stops nothing.
  const brought = changelog.fragments.filter(({ kind, path }) => kind !== 'misnamed' && isChanged(path));
  const candidate: Candidate = {
    config,
    snapshot,
    site: openSite(snapshot, { documents, isNear: nearness(current, packages), nitpicky: config.nitpicky }),
    changelog,
    options,
    compiled,
    brought,
    isChanged,
    before: { snapshot, withOnly: () => Promise.resolve(undefined) },
  };
  const findings = await applyRules({
    ...candidate,
    package: current,
    proposal: { branch: '', labels: [], fromFork: false },
    base: undefined,
    contribution: { brought, isRelease: true, misfiled: [], landsIn: [] },
    blame: await lintCandidate(candidate),
    unrecorded: [],
    editedFragments: [],
    creates: () => false,
    isChanged: () => true,
  });
  // No bullet follows a seam any more.
  return findings
    .filter(({ rule }) => rule !== 'seam')
    .map((finding) =>
      NO_OBSTACLE.includes(finding.rule) || finding.severity === 'notice'
        ? { ...finding, severity: 'warning' }
        : finding,
    );
}
