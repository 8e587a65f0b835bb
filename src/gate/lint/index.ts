import { unlessUnusable } from '../../common/errors.js';
import { lazy } from '../../common/lazy.js';
import type { Changelog, CompileOptions, Compiled } from '../../formats/format.js';
import { readProjectFile } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { Traced } from '../../text/traced.js';
import { type Candidate, compileNext } from '../candidate.js';
import { type Blame, blame } from './blame.js';
import { type Linted, lintCompiled, lintDocuments } from './compiled.js';
import { namesInUse, withoutKnown } from './known-names.js';
import { pathOf } from './places.js';

export type { Blame } from './blame.js';

/** The changelog files as they are stored in a state. */
async function lintStored(snapshot: Snapshot, { documents, markup }: Compiled): Promise<Linted> {
  const files = await Promise.all(documents.map(({ path }) => readProjectFile(snapshot, path)));
  return lintDocuments(
    files.flatMap((file) => (file ? { path: file.source.path, text: Traced.of(file.source) } : [])),
    markup,
  );
}

/** Lints the next release, and tells which diagnostics the change causes. */
export function lintCandidate(candidate: Candidate): Promise<Blame> {
  const { changelog, compiled, options, before, site } = candidate;
  const documents = compiled.documents.map(({ path }) => path);
  const filesOf = (fragments: readonly { path: string }[] = []): Set<string> =>
    new Set(fragments.map(({ path }) => path).filter((path) => !documents.includes(path)));
  const blanked = filesOf(candidate.brought);
  const lintOther = async (
    opening: Promise<Changelog | undefined> | Changelog | undefined,
    more?: Partial<CompileOptions>,
  ): Promise<Linted | undefined> => {
    const opened = await opening;
    return opened && lintCompiled(compileNext(opened, { ...options, ...more }));
  };
  return blame({
    changelog,
    compiled,
    markup: candidate.config.markup,
    isChanged: (path) => candidate.isChanged(path),
    baseline: lazy(async () => {
      const linted = await lintOther(before.changelog).catch(unlessUnusable(undefined));
      return {
        linted: linted ?? (await lintStored(before.snapshot, compiled)),
        fragments: filesOf(before.changelog?.fragments),
        compiledFragments: linted !== undefined,
      };
    }),
    blanked: () => lintCompiled(compileNext(changelog, { ...options, blanked })),
    unavoidable: () =>
      lintOther(blanked.size ? before.withOnly(blanked) : undefined, { blanked }).catch(unlessUnusable(undefined)),
    namesFromDocs: ({ includes }) => site.definedNames(includes),
  });
}

/** The files that take part in a diagnostic once this changelog is compiled. */
export function filesInDiagnostics(changelog: Changelog, options: CompileOptions, { known: given }: Blame): string[] {
  const compiled = changelog.compile(options);
  const linted = lintCompiled(compiled);
  const isChangelog = (path: string): boolean => changelog.documents.some((document) => document.path === path);
  const known = new Set([...given, ...namesInUse(linted, compiled, isChangelog)]);
  const { diagnostics, foreignNames } = withoutKnown(linted, known);
  return [
    ...diagnostics.flatMap(({ origin, related }) => [origin, related]),
    ...foreignNames.map(({ origin }) => origin),
  ].map(pathOf);
}
