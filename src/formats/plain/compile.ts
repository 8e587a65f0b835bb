import { compareVersions, isDevelopment, isSameVersion } from '../../project/versions.js';
import { Traced } from '../../text/traced.js';
import { withEdits } from '../shared/single-file.js';
import { type CompileOptions, type BuiltRelease, type BuildProblem, UNKNOWN_VERSION } from '../types.js';
import { type State, unreleasedOn, looksUnfinished } from './unreleased.js';
import { chooseRelease } from './choose-release.js';
import { cutRelease } from './release.js';
import { type Release, entriesOf } from './document.js';
import { type Style, styleOf } from './style.js';

export interface Context {
  state: State;
  today: string;
  /** The version in the package's manifest. */
  stated: string | undefined;
  problems: readonly BuildProblem[];
  /** Given where it is learnt from more than this file. */
  style?: Style;
}

/** The heading's own, or else the manifest's where that has been raised already. */
function impliedVersion(
  { stated }: Context,
  coming: Release | undefined,
  [newest]: readonly Release[],
  date: string,
): string | undefined {
  if (!coming) return undefined;
  if (newest?.lead === 'date') return date;
  const isRaised =
    stated !== undefined && (newest?.version === undefined || compareVersions(stated, newest.version) > 0);
  return [coming.version, isRaised ? stated : undefined].find((each) => each !== undefined && !isDevelopment(each));
}

export function compile(context: Context, options: CompileOptions): BuiltRelease {
  const { state, today, problems } = context;
  const { source, markup } = state;
  const given = options.version === UNKNOWN_VERSION ? undefined : options.version;
  const coming = chooseRelease(state, today, given);
  const toCome = new Set(unreleasedOn(state, today));
  const released = state.releases.filter(
    (release) => release !== coming && !(toCome.has(release) && looksUnfinished(release, state, today)),
  );
  const version = options.version === undefined ? impliedVersion(context, coming, released, options.date) : given;
  const { own, around } =
    version === undefined
      ? { own: [], around: [] }
      : cutRelease(state, context.style ?? styleOf(state), coming, released, { version, date: options.date });
  const isPending = coming !== undefined && entriesOf(coming).length > 0;
  const entry = isPending ? Traced.join([withEdits(source, own, coming.start, coming.end), '\n']) : Traced.plain('');
  return {
    version,
    entry,
    markup,
    draft: entry.text,
    documents: [{ path: source.path, text: withEdits(source, [...around, ...own]) }],
    consumed: [],
    alreadyReleased: version !== undefined && released.some((each) => isSameVersion(each.version ?? '', version)),
    problems,
    setupProblems: [],
  };
}
