// Opens, compiles and lints one touched package, in the proposed state and, where needed, in others.
import { lazy } from '../common/lazy.js';
import { unlessUnusable } from '../common/errors.js';
import { type Changelog, type CompileOptions, type Compiled, UNKNOWN_VERSION } from '../formats/format.js';
import { nearness } from '../formats/packages.js';
import { readProjectFile } from '../formats/project-file.js';
import type { Proposal } from '../repository/repository.js';
import type { Snapshot } from '../repository/snapshot.js';
import { Traced } from '../text/traced.js';
import { findBreaches } from './breaches.js';
import { blame } from './lint/blame.js';
import type { Comparison } from './lint/comparison.js';
import { type Linted, lintCompiled, lintDocuments } from './lint/compiled.js';
import { namesFromDocs } from './lint/definitions.js';
import type { Review } from './review.js';
import type { Scope, Touched } from './scope.js';

/** The version that is out already would repeat its own targets, which the real release will not. */
function compileNext(changelog: Changelog, options: CompileOptions): Compiled {
  const compiled = changelog.compile(options);
  return compiled.alreadyReleased
    ? { ...changelog.compile({ ...options, version: UNKNOWN_VERSION }), version: undefined }
    : compiled;
}

/** The changelog files as they are stored in a state. */
export async function lintStored(snapshot: Snapshot, { documents, markup }: Compiled): Promise<Linted> {
  const files = await Promise.all(documents.map(({ path }) => readProjectFile(snapshot, path)));
  return lintDocuments(
    files.flatMap((file) => (file ? { path: file.source.path, text: Traced.of(file.source) } : [])),
    markup,
  );
}

export async function examine(scope: Scope, touched: Touched, proposal: Proposal, date: string): Promise<Review> {
  const { package: current, former } = touched;
  const [head, base] = await Promise.all([
    current.open(scope.head),
    former?.open(scope.base).catch(unlessUnusable(undefined)),
  ]);
  const compiled = compileNext(head, { date });
  const documents = compiled.documents.map(({ path }) => path);
  const isChanged = (path: string): boolean => scope.head.changed.has(path);
  const contribution = head.contributionOver(base);
  // With no base to compare, what the change leaves alone is still not its own.
  if (!base) contribution.brought = contribution.brought.filter(({ path }) => isChanged(path));
  const blanked = new Set(contribution.brought.map(({ path }) => path).filter((path) => !documents.includes(path)));
  const lintOther = async (
    changelog: Promise<Changelog> | Changelog | undefined,
    options?: Partial<CompileOptions>,
  ): Promise<Linted | undefined> => {
    const opened = await changelog;
    return opened && lintCompiled(compileNext(opened, { date, ...options }));
  };

  const comparison: Comparison = {
    changelog: head,
    compiled,
    markup: scope.config.markup,
    isChanged,
    baseline: lazy(async () => {
      const linted = await lintOther(base).catch(unlessUnusable(undefined));
      const fragments = new Set(base?.fragments.map(({ path }) => path).filter((path) => !documents.includes(path)));
      return {
        linted: linted ?? (await lintStored(scope.base, compiled)),
        fragments,
        compiledFragments: linted !== undefined,
      };
    }),
    blanked: () => lintCompiled(compileNext(head, { date, blanked })),
    unavoidable: () => {
      const others = new Set([...scope.head.changed].filter((path) => !blanked.has(path)));
      return lintOther(blanked.size ? former?.open(scope.headWithout(others)) : undefined, { blanked }).catch(
        unlessUnusable(undefined),
      );
    },
    namesFromDocs: (linted) => namesFromDocs(scope.head, documents, linted, nearness(current, scope.packages)),
  };
  const review = {
    package: current,
    config: scope.config,
    proposal,
    head,
    base,
    contribution,
    compiled,
    blame: await blame(comparison),
    unrecorded: touched.paths.filter((path) => !current.isUpkeep(path) && !documents.includes(path)),
    creates: (path: string) => scope.created.has(path),
    isChanged,
  };
  return {
    ...review,
    breaches: await findBreaches(review, date, (restored) => current.open(scope.headWithout(restored))),
  };
}
