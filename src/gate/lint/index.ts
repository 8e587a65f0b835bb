// Which faults of markup a change causes, and where its author should look, in four steps.
import type { Changelog, CompileOptions } from '../../formats/format.js';
import type { Candidate } from '../candidate.js';
import type { Finding } from '../verdict.js';
import { Causes, type Stranger } from './causes.js';
import { learnBuild, withoutDefined } from './defined.js';
import { findingFor } from './findings.js';
import type { Linted } from './linter.js';
import { placeAll } from './blame.js';
import { Places, endsOf, pathOf } from './origins.js';
import { lintProposed } from './proposed.js';

export interface Blame {
  /** Of the rules `markup` and `slip`. */
  findings: Finding[];
  /** The roles and directives that the change brings and that nothing is known to define. */
  unknownNames: Stranger[];
  /** Each as a `nameKey`. */
  known: ReadonlySet<string>;
  /** The first two steps, on another state. */
  lint(changelog: Changelog, options: CompileOptions): Linted;
}

/** Lints the next release, and tells which diagnostics the change causes. */
export async function lintCandidate(candidate: Candidate): Promise<Blame> {
  const places = new Places(candidate);
  const proposed = await lintProposed(candidate, places);
  const build = await learnBuild(candidate, proposed, places);
  const { diagnostics, foreignNames } = withoutDefined(proposed.linted, build);
  const causes = new Causes(candidate, proposed, places);
  return {
    findings: placeAll(await causes.of(diagnostics), places, candidate.changedSettings).map(findingFor),
    unknownNames: causes.strangers(foreignNames),
    known: build.names,
    lint: (changelog, options) => withoutDefined(proposed.lint(changelog.compile(options)), build),
  };
}

/** The files that take part in a diagnostic once this changelog is compiled. */
export function filesInDiagnostics(changelog: Changelog, options: CompileOptions, blame: Blame): string[] {
  const { diagnostics, foreignNames } = blame.lint(changelog, options);
  const isInUse = (name: string): boolean => changelog.documents.some(({ text }) => text.includes(`${name}:`));
  const strangers = foreignNames.filter(({ name }) => !isInUse(name));
  return [...diagnostics.flatMap(endsOf), ...strangers.map(({ origin }) => origin)].map(pathOf);
}
