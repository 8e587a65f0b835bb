// Step one: lint the text that the next release would write.
import { fallBackTo } from '../../common/errors.js';
import { lazy } from '../../common/lazy.js';
import { writerOf } from '../../formats/capabilities.js';
import type { Changelog } from '../../formats/format.js';
import type { Compiled, NewFragment } from '../../formats/types.js';
import { readProjectFile } from '../../repository/project-file.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { type NextRelease, compileNext } from '../candidate.js';
import { lintAbridged } from './abridge.js';
import { type Document, type Linted, loadLinter, merged } from './linter.js';
import type { Origins } from './origins.js';

/** Samples are numbered from here, past any real issue. */
export const SAMPLE_ISSUE = 9_000_001;

/** The two states that are compared. Where the change alters what a release writes, both hold sample fragments. */
interface States {
  after: Changelog;
  compiled: Compiled;
  before?: Changelog;
  /** Those of `before`. */
  samples: readonly NewFragment[];
  isDryRun: boolean;
}

export interface Proposed extends States {
  linted: Linted;
  /** The changelog files as they were before the change. */
  stored: readonly Source[];
  lintStored(): Linted;
  /** Lints another compilation so that its diagnostics compare with `linted`. */
  lint(compiled: Compiled): Linted;
}

/** A fragment of each type. Items that are written straight into a changelog pass through no template. */
function samplesFor(changelog: Changelog): NewFragment[] {
  return changelog.types.flatMap(({ name: type }, index) => {
    try {
      const sample = writerOf(changelog).propose({
        slug: `sample-${index}`,
        issue: String(SAMPLE_ISSUE + index),
        type,
        content: `Sample ${index}.`,
      });
      return sample.inserted || type === 'skip' ? [] : sample;
    } catch (error) {
      return fallBackTo([])(error);
    }
  });
}

/** New settings show their effect only once there are fragments, and there may be none yet. */
async function dryRunSettings(nextRelease: NextRelease, origins: Origins): Promise<States | undefined> {
  const { changelog, before, options, changedSettings } = nextRelease;
  const own = changedSettings.length ? samplesFor(changelog) : [];
  if (!own.length) return undefined;
  const samples = before.changelog ? samplesFor(before.changelog) : [];
  origins.addSamples([...own, ...samples]);
  const [after, earlier] = await Promise.all([
    nextRelease.withFragments(own),
    before.changelog && before.withFragments(samples),
  ]);
  const previewOf = (state: Changelog, shown: readonly NewFragment[]): string => {
    const fragments = state.fragments.filter(({ path }) => shown.some((sample) => sample.path === path));
    return `${state.documents[0]?.path ?? ''}\n${state.preview(fragments, { ...options, version: '0' })}`;
  };
  if (earlier && previewOf(earlier, samples) === previewOf(after, own)) return undefined;
  return { after, compiled: compileNext(after, options), before: earlier, samples, isDryRun: true };
}

async function storedFiles(nextRelease: NextRelease): Promise<Source[]> {
  const { compiled, changelog, before } = nextRelease;
  const files = compiled.documents.map(async ({ path }) => {
    const known = (nextRelease.isChanged(path) ? before.changelog : changelog)?.documents.find(
      (source) => source.path === path,
    );
    return known ?? (await readProjectFile(before.snapshot, path))?.source;
  });
  return (await Promise.all(files)).filter((source) => source !== undefined);
}

function documentsOf({ documents, entry }: Compiled): Document[] {
  const text = entry.text.trim();
  return documents.map((document) => {
    // An entry that is put in stands near the top, and one that is written there has no place of its own.
    const start = text && entry.runs[0]?.source.path !== document.path ? document.text.text.indexOf(text) : -1;
    return start < 0 ? document : { ...document, entry: { start, end: start + text.length } };
  });
}

export async function lintProposed(nextRelease: NextRelease, origins: Origins): Promise<Proposed> {
  const { markup } = nextRelease.compiled;
  const [lint, stored, dryRun] = await Promise.all([
    loadLinter(markup, { sphinx: true, isFragment: origins.isFragmentPath, isOwn: origins.isOwn }),
    storedFiles(nextRelease),
    dryRunSettings(nextRelease, origins).catch(fallBackTo(undefined)),
  ]);
  const { changelog: after, compiled, before } = nextRelease;
  const states = dryRun ?? { after, compiled, before: before.changelog, samples: [], isDryRun: false };
  const earlier = stored.map((source): Document => ({ path: source.path, text: Traced.of(source) }));
  const lints = new Map(
    documentsOf(states.compiled).map((document) => {
      const was = earlier.find(({ path }) => path === document.path);
      return [
        document.path,
        (was && lintAbridged(lint, markup, document, was, ({ origin }) => origins.isChanged(origin))) ?? {
          linted: lint(document),
          lintAlike: lint,
        },
      ];
    }),
  );
  const lintAll = (documents: readonly Document[]): Linted =>
    merged(documents.map((document) => lints.get(document.path)?.lintAlike(document) ?? lint(document)));
  return {
    ...states,
    linted: merged(Array.from(lints.values(), ({ linted }) => linted)),
    stored,
    lintStored: lazy(() => lintAll(earlier)),
    lint: (other) => lintAll(documentsOf(other)),
  };
}
