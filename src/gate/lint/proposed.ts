// Step one: lint the text that the next release would write.
import { unlessUnusable } from '../../common/errors.js';
import { lazy } from '../../common/lazy.js';
import type { Changelog, Compiled, NewFragment } from '../../formats/format.js';
import { readProjectFile } from '../../repository/project-file.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { type Candidate, compileNext } from '../candidate.js';
import { lintAbridged } from './abridge.js';
import { type Document, type Linted, loadLinter, merged } from './linter.js';
import type { Places } from './origins.js';

/** Samples are numbered from here, past any real issue. */
export const SAMPLE_ISSUE = 9_000_001;

/** The two states that are compared. Where the change alters what a release writes, both hold sample fragments. */
interface States {
  after: Changelog;
  compiled: Compiled;
  before?: Changelog;
  /** Those of `before`. */
  samples: readonly NewFragment[];
  isRehearsal: boolean;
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
      const sample = changelog.propose({
        slug: `sample-${index}`,
        issue: String(SAMPLE_ISSUE + index),
        type,
        content: `Sample ${index}.`,
      });
      return sample.inserted || type === 'skip' ? [] : sample;
    } catch (error) {
      return unlessUnusable([])(error);
    }
  });
}

/** New settings show their effect only once there are fragments, and there may be none yet. */
async function rehearse(candidate: Candidate, places: Places): Promise<States | undefined> {
  const { changelog, before, options, changedSettings } = candidate;
  const own = changedSettings.length ? samplesFor(changelog) : [];
  if (!own.length) return undefined;
  const samples = before.changelog ? samplesFor(before.changelog) : [];
  places.addSamples([...own, ...samples]);
  const [after, earlier] = await Promise.all([
    candidate.withFragments(own),
    before.changelog && before.withFragments(samples),
  ]);
  const previewOf = (state: Changelog, shown: readonly NewFragment[]): string => {
    const fragments = state.fragments.filter(({ path }) => shown.some((sample) => sample.path === path));
    return `${state.documents[0]?.path ?? ''}\n${state.preview(fragments, { ...options, version: '0' })}`;
  };
  if (earlier && previewOf(earlier, samples) === previewOf(after, own)) return undefined;
  return { after, compiled: compileNext(after, options), before: earlier, samples, isRehearsal: true };
}

async function storedFiles(candidate: Candidate): Promise<Source[]> {
  const { compiled, changelog, before } = candidate;
  const files = compiled.documents.map(async ({ path }) => {
    const known = (candidate.isChanged(path) ? before.changelog : changelog)?.documents.find(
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

export async function lintProposed(candidate: Candidate, places: Places): Promise<Proposed> {
  const { markup } = candidate.compiled;
  const [lint, stored, rehearsal] = await Promise.all([
    loadLinter(markup, { sphinx: true, isFragment: places.isFragmentPath, isOwn: places.isOwn }),
    storedFiles(candidate),
    rehearse(candidate, places).catch(unlessUnusable(undefined)),
  ]);
  const { changelog: after, compiled, before } = candidate;
  const states = rehearsal ?? { after, compiled, before: before.changelog, samples: [], isRehearsal: false };
  const earlier = stored.map((source): Document => ({ path: source.path, text: Traced.of(source) }));
  const lints = new Map(
    documentsOf(states.compiled).map((document) => {
      const was = earlier.find(({ path }) => path === document.path);
      return [
        document.path,
        (was && lintAbridged(lint, markup, document, was, ({ origin }) => places.isChanged(origin))) ?? {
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
