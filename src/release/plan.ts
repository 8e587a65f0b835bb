// What releasing one package would write, and what is wrong with it.
import { UserError } from '../common/errors.js';
import { lazy } from '../common/lazy.js';
import { type Changelog, type CompileOptions, type Compiled, type Package, hasEntries } from '../formats/format.js';
import { nearness } from '../formats/packages.js';
import type { Project } from '../formats/project.js';
import { lintStored } from '../gate/examine.js';
import { blame } from '../gate/lint/blame.js';
import { lintCompiled } from '../gate/lint/compiled.js';
import { namesFromDocs } from '../gate/lint/definitions.js';
import { applyRules } from '../gate/rules/index.js';
import type { Finding } from '../gate/verdict.js';

export interface Plan {
  package: Package;
  changelog: Changelog;
  compiled: Compiled;
  hasEntries: boolean;
  findings(): Promise<Finding[]>;
}

/** The gate's rules, with everything that is pending taken as new. */
async function review(
  { snapshot, config, packages }: Project,
  current: Package,
  changelog: Changelog,
  compiled: Compiled,
  options: CompileOptions,
): Promise<Finding[]> {
  const documents = compiled.documents.map(({ path }) => path);
  const isChanged = (path: string): boolean => !documents.includes(path);
  // A file whose name does not parse is left where it is, so it loses nothing and stops nothing.
  const brought = changelog.fragments.filter(({ kind, path }) => kind !== 'misnamed' && isChanged(path));
  const blamed = await blame({
    changelog,
    compiled,
    markup: config.markup,
    isChanged,
    baseline: lazy(async () => ({
      linted: await lintStored(snapshot, compiled),
      fragments: new Set<string>(),
      compiledFragments: true,
    })),
    blanked: () => lintCompiled(changelog.compile({ ...options, blanked: new Set(brought.map(({ path }) => path)) })),
    unavoidable: () => Promise.resolve(undefined),
    namesFromDocs: (linted) => namesFromDocs(snapshot, documents, linted, nearness(current, packages)),
  });
  const findings = applyRules({
    package: current,
    config,
    proposal: { branch: '', labels: [], fromFork: false },
    head: changelog,
    base: undefined,
    contribution: { brought, isRelease: true },
    compiled,
    blame: blamed,
    unrecorded: [],
    breaches: [],
    creates: () => false,
    isChanged: () => true,
  });
  // No bullet follows a seam any more, and two fragments with one slug are both compiled.
  return findings
    .filter(({ rule }) => rule !== 'seam')
    .map((finding) =>
      finding.rule === 'duplicate-slug' || finding.severity === 'notice'
        ? { ...finding, severity: 'warning' }
        : finding,
    );
}

export async function planRelease(project: Project, current: Package, given: CompileOptions): Promise<Plan> {
  const changelog = await current.open(project.snapshot);
  const first = changelog.compile(given);
  const options = { ...given, version: first.version ?? changelog.projectVersion };
  const compiled = options.version === first.version ? first : changelog.compile(options);
  return {
    package: current,
    changelog,
    compiled,
    hasEntries: hasEntries(changelog, compiled),
    findings: () => review(project, current, changelog, compiled, options),
  };
}

export function requireVersion({ package: { name }, compiled }: Plan): string {
  if (compiled.version !== undefined) return compiled.version;
  throw new UserError(
    `The next version of ${name} is not known: changelog-gate runs no Python to ask. Pass --version, or state it in pyproject.toml.`,
  );
}
