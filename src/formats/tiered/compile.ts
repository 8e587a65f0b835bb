import type { Decoded, Problem } from '../../text/decode.js';
import { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { SAMPLE_SENTENCE } from '../shared/fragment-files.js';
import { hasRelease, releasesIn } from '../shared/released.js';
import { type Section, groupSections } from '../shared/sections.js';
import { type BumpLevel, bump } from '../../project/bump.js';
import type { ManifestVersion } from '../../project/manifest-version.js';
import { type CompileOptions, type BuiltRelease, type Fragment, type BuildProblem, UNKNOWN_VERSION } from '../types.js';
import { STANDARD_TITLES, heading } from './sections.js';

export interface TieredFragment extends Fragment {
  tier?: BumpLevel;
  sections: readonly Section[];
}

export interface State {
  fragments: readonly TieredFragment[];
  changelogPath: string;
  changelog: Decoded | undefined;
  manifestVersion: ManifestVersion | Problem | undefined;
}

const NEW_CHANGELOG = 'Changelog\n---------\n';
const TITLE = /^Changelog[ \t]*\n-+[ \t]*(?:\n|$(?!\n))(?<blank>[ \t]*\n)?/m;

function joinSections(
  fragments: readonly TieredFragment[],
  withSampleText: CompileOptions['withSampleText'],
): Traced[] {
  const sections = fragments.flatMap(({ path, sections: own }) =>
    own.map((section) =>
      withSampleText?.has(path) ? { ...section, body: Traced.plain(`* ${SAMPLE_SENTENCE}`) } : section,
    ),
  );
  return groupSections(sections, STANDARD_TITLES).map((group) => {
    const bodies = group.map(({ body }) => body);
    return Traced.join([heading(group[0].title, '^'), Traced.join(bodies, '\n'), '\n\n']);
  });
}

function nextVersion({ fragments, manifestVersion, changelog, changelogPath }: State): string | Problem | undefined {
  if (manifestVersion && 'message' in manifestVersion) return manifestVersion;
  const [newest] = releasesIn(changelog?.source.text ?? '', 'rst');
  const current = manifestVersion?.version ?? newest?.version;
  const place = { file: manifestVersion?.file ?? changelogPath, line: manifestVersion?.line ?? 1 };
  // A package that states no version is told one when it is released.
  if (current === undefined) return undefined;
  return (
    bump(
      current,
      fragments.flatMap(({ tier }) => tier ?? []),
    ) ?? {
      ...place,
      message: `The version "${current}" cannot be bumped.`,
      hint: 'Write it as X.Y.Z, or pass --version.',
    }
  );
}

function splice(changelog: Source, entry: Traced): Traced | undefined {
  const title = TITLE.exec(changelog.text);
  if (!title) return undefined;
  const end = title.index + title[0].length;
  const gap = title.groups?.blank ? '' : title[0].endsWith('\n') ? '\n' : '\n\n';
  return Traced.join([Traced.of(changelog, 0, end), gap, entry, '\n', Traced.of(changelog, end)]);
}

export function compile(state: State, options: CompileOptions): BuiltRelease {
  const { fragments } = state;
  const changelog = state.changelog?.source ?? new Source(state.changelogPath, NEW_CHANGELOG);
  const { path } = changelog;
  const problems: BuildProblem[] = state.changelog?.problem ? [state.changelog.problem] : [];
  const sections = joinSections(fragments, options.withSampleText);
  const common = {
    markup: 'rst',
    consumed: fragments.filter(({ kind }) => kind !== 'misnamed').map((fragment) => fragment.path),
    problems,
    setupProblems: [],
  } as const;
  if (!TITLE.test(changelog.text)) {
    const hint = 'Start the file with the line "Changelog" and a line of nine "-".';
    problems.push({
      file: path,
      line: 1,
      message: 'The changelog has no "Changelog" title for new entries to go below.',
      hint,
      hidesEntry: sections.length > 0,
    });
  }
  if (!sections.length)
    return {
      ...common,
      entry: Traced.plain(''),
      draft: '',
      documents: [{ path, text: Traced.of(changelog) }],
      alreadyReleased: false,
    };

  const next = options.version ?? nextVersion(state);
  const version = typeof next === 'string' ? next : undefined;
  if (typeof next === 'object') problems.push(next);
  const entry = Traced.join([
    heading(Traced.plain(`${version ?? UNKNOWN_VERSION} (${options.date})`), '~'),
    ...sections,
  ]);
  return {
    ...common,
    version,
    manifestVersion: version,
    entry,
    draft: entry.text,
    documents: [{ path, text: splice(changelog, entry) ?? Traced.join([entry, '\n', Traced.of(changelog)]) }],
    alreadyReleased: version !== undefined && hasRelease(changelog.text, 'rst', version),
  };
}
