// What releasing one package would write, and what is wrong with it.
import { UserError } from '../common/errors.js';
import { type Changelog, type CompileOptions, type Compiled, type Package, hasEntries } from '../formats/format.js';
import type { Project } from '../formats/project.js';
import { reviewPending } from '../gate/pending.js';
import type { Finding } from '../gate/verdict.js';

export interface Plan {
  package: Package;
  changelog: Changelog;
  compiled: Compiled;
  hasEntries: boolean;
  findings(): Promise<Finding[]>;
}

export async function planRelease(project: Project, current: Package, given: CompileOptions): Promise<Plan> {
  const changelog = await current.open(project.snapshot);
  const first = changelog.compile(given);
  const options = {
    ...given,
    version: first.version ?? (changelog.draftNeedsVersion ? changelog.statedVersion?.version : undefined),
  };
  const compiled = options.version === first.version ? first : changelog.compile(options);
  return {
    package: current,
    changelog,
    compiled,
    hasEntries: hasEntries(changelog, compiled),
    findings: () => reviewPending(project, current, { changelog, compiled, options }),
  };
}

export function requireVersion({ package: { name }, compiled }: Plan): string {
  if (compiled.version !== undefined) return compiled.version;
  throw new UserError(
    `The next version of ${name} is not known: changelog-gate runs no Python to ask. Pass --version, or state it in pyproject.toml.`,
  );
}
