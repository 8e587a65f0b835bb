// Which faults of markup a change causes, and where its author should look, in four steps.
import type { Changelog } from '../../formats/format.js';
import type { CompileOptions } from '../../formats/types.js';
import type { NextRelease } from '../candidate.js';
import type { Finding } from '../verdict.js';
import { Causes, type UnknownName } from './causes.js';
import { readDocsNames, withoutDefined } from './defined.js';
import { findingFor } from './findings.js';
import type { Linted } from './linter.js';
import { assignBlame } from './blame.js';
import { Origins, endsOf, pathOf } from './origins.js';
import { lintProposed } from './proposed.js';

export interface Blame {
  /** Of the rules `markup` and `slip`. */
  findings: Finding[];
  /** The roles and directives that the change brings and that nothing is known to define. */
  unknownNames: UnknownName[];
  /** Each as a `nameKey`. */
  known: ReadonlySet<string>;
  /** The first two steps, on another state. */
  lint(changelog: Changelog, options: CompileOptions): Linted;
}

/** Lints the next release, and tells which diagnostics the change causes. */
export async function lintNextRelease(nextRelease: NextRelease): Promise<Blame> {
  const origins = new Origins(nextRelease);
  const proposed = await lintProposed(nextRelease, origins);
  const build = await readDocsNames(nextRelease, proposed, origins);
  const { diagnostics, foreignNames } = withoutDefined(proposed.linted, build);
  const causes = new Causes(nextRelease, proposed, origins);
  return {
    findings: assignBlame(await causes.of(diagnostics), origins, nextRelease.changedSettings).map(findingFor),
    unknownNames: causes.unknownNames(foreignNames),
    known: build.names,
    lint: (changelog, options) => withoutDefined(proposed.lint(changelog.compile(options)), build),
  };
}

/** The files that take part in a diagnostic once this changelog is compiled. */
export function filesInDiagnostics(changelog: Changelog, options: CompileOptions, blame: Blame): string[] {
  const { diagnostics, foreignNames } = blame.lint(changelog, options);
  const isInUse = (name: string): boolean => changelog.documents.some(({ text }) => text.includes(`${name}:`));
  const unknownNames = foreignNames.filter(({ name }) => !isInUse(name));
  return [...diagnostics.flatMap(endsOf), ...unknownNames.map(({ origin }) => origin)].map(pathOf);
}
