import { compareText, folderOf, joinPath, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Problem } from '../../text/decode.js';
import { Traced } from '../../text/traced.js';
import { readOpeningFields } from '../shared/fields.js';
import { baseFragment, readFragmentFile, checkFragmentCount } from '../shared/fragment-files.js';
import type { Fragment } from '../types.js';
import type { ParsedFragment } from './entries.js';
import type { Layout } from './layout.js';
import { explainName } from './misnamed.js';
import { type Name, freePath, isSkipMarker, parseName, sectionOf, nameKey, formatName } from './names.js';
import { allowedIssues } from './patterns.js';
import { isRefusedName, roleOf } from './path-roles.js';

export interface TowncrierFragment extends Fragment {
  /** Absent where towncrier would not read the file. */
  piece?: ParsedFragment;
}

export interface Pending {
  /** By counter, then by name. */
  fragments: TowncrierFragment[];
  /** The `nameKey` of each fragment. */
  taken: ReadonlySet<string>;
}

const REFUSED_MARKER = {
  message: 'Since "ignore" is set, towncrier’s own build refuses to run while this marker is there.',
  hint: 'Add "*.skip" to "ignore" in [tool.towncrier], or use a label instead.',
};

export async function readFragments(snapshot: Snapshot, layout: Layout): Promise<Pending> {
  const { settings, fragmentFolders } = layout;
  const files = fragmentFolders.flatMap((folder) => snapshot.filesBelow(folder));
  const paths = files.filter((path) => ['fragment', 'misnamed'].includes(roleOf(layout, path)));
  checkFragmentCount(fragmentFolders.join(', '), paths.length);
  const names = new Map<string, Name>();
  for (const path of paths) {
    const name = sectionOf(layout, path) === undefined ? undefined : parseName(nameOf(path), settings);
    if (name) names.set(path, name);
  }
  const taken = new Set(Array.from(names, ([path, name]) => nameKey(folderOf(path), name)));
  const allowed = allowedIssues(
    settings,
    Array.from(names.values(), ({ issue }) => issue),
  );
  const siblings = new Set(names.keys());
  const misnamed = (path: string, problem: Omit<Problem, 'file' | 'line'>, stopsRelease: boolean): Fragment => ({
    ...baseFragment(path, 'misnamed'),
    nameProblem: { file: path, line: 1, stopsRelease, ...problem },
  });

  const read = async (path: string): Promise<TowncrierFragment> => {
    const [name, folder] = [names.get(path), folderOf(path)];
    const isSkip = isSkipMarker(nameOf(path), name);
    if (!name) {
      const isRefused = sectionOf(layout, path) !== undefined && isRefusedName(layout, nameOf(path));
      if (!isSkip) return misnamed(path, explainName(layout, path, taken), isRefused);
      const contentWarnings = isRefused ? [{ file: path, line: 1, ...REFUSED_MARKER }] : [];
      return { ...baseFragment(path, 'skip', snapshot.files.get(path)?.id), contentWarnings };
    }
    if (!isSkip && !name.isOrphan && !allowed.has(name.issue)) {
      const orphan = settings.orphanPrefix
        ? `, or name it ${formatName({ ...name, stem: settings.orphanPrefix + name.stem })} if there is no issue`
        : '';
      return misnamed(
        path,
        {
          message: `The issue "${name.issue}" does not match issue_pattern, which is ${settings.issuePattern ?? ''}.`,
          hint: `Start the name with an issue that matches${orphan}.`,
        },
        true,
      );
    }
    const { source, problem } = await readFragmentFile(snapshot, path, siblings);
    const renamed = (stem: string): string => joinPath(folder, formatName({ ...name, stem }));
    return {
      ...baseFragment(path, isSkip ? 'skip' : 'entry', source.text),
      counts: isSkip || settings.types.get(name.type)?.check !== false,
      contentProblems: problem && !isSkip ? [problem] : [],
      piece: {
        path,
        name,
        section: sectionOf(layout, path) ?? '',
        body: Traced.of(source, readOpeningFields(source).bodyStart),
      },
      ...(!name.isOrphan && {
        uniqueKey: {
          key: nameKey(folder, name),
          description: `The name "${formatName({ ...name, stem: name.issue, extension: '' })}"`,
          freePath: () => freePath(folder, name, taken),
        },
        issue: isSkip ? undefined : { id: name.issue, renamed },
      }),
    };
  };
  const counter = (path: string): number => names.get(path)?.counter ?? 0;
  paths.sort((left, right) => counter(left) - counter(right) || compareText(left, right));
  return { fragments: await Promise.all(paths.map(read)), taken };
}
