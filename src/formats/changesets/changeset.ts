// One changeset, and whatever in it stops "changeset version".
import { listed, shortened } from '../../common/words.js';
import { readYaml } from '../../languages/yaml/index.js';
import { type DataPair, describeNode, isNull, pairsOf, problemIn } from '../../text/data-tree.js';
import type { Problem } from '../../text/decode.js';
import type { Edit } from '../../text/fix.js';
import { closestName, typoOf } from '../../text/nearest.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import type { EntryType } from '../types.js';
import type { Workspace } from './workspace.js';

export const LEVELS: readonly EntryType[] = [
  { name: 'major', heading: 'Major Changes' },
  { name: 'minor', heading: 'Minor Changes' },
  { name: 'patch', heading: 'Patch Changes' },
];
const LEVEL_NAMES = [...LEVELS.map(({ name }) => name), 'none'];

export interface Changeset {
  /** Each package's level, by its name. */
  levels: ReadonlyMap<string, string>;
  summary: Traced;
  problems: readonly Problem[];
  warnings: readonly Problem[];
}

const withFix = (problem: Problem, source: Source, edits: readonly Edit[]): Problem =>
  edits.length ? { ...problem, fix: { kind: 'edit', source, edits } } : problem;

/** As in changesets, it opens at the first `---`, wherever that stands. */
function frontMatterOf({ text }: Source): { start: number; end: number; bodyStart: number } | undefined {
  const opening = text.indexOf('---');
  const closing = /\n[^\S\n]*---[^\S\n]*(?=\n|$)/g;
  closing.lastIndex = opening + 3;
  const match = opening < 0 ? null : closing.exec(text);
  return match ? { start: opening + 3, end: match.index, bodyStart: closing.lastIndex } : undefined;
}

function invalidYaml(source: Source, problem: Problem, frontMatterEnd: number): Problem {
  const names = [...source.text.slice(0, frontMatterEnd).matchAll(/^@[\w./-]+(?=:)/gm)];
  const edits = names.map(({ index, 0: name }) => ({ start: index, end: index + name.length, text: `"${name}"` }));
  const hint = edits.length ? 'Put a name that starts with @ in quotes.' : problem.hint;
  return withFix({ ...problem, hint }, source, edits);
}

function unknownPackage(source: Source, { key, start, end }: DataPair, names: readonly string[]): Problem {
  const scoped = names.filter((name) => name.endsWith(`/${key}`));
  const certain = scoped.length === 1 ? scoped[0] : typoOf(key.slice(0, 250), names);
  const meant = certain ?? closestName(key, names);
  const message = `"${shortened(key, 220)}" is not a package of this workspace, which stops "changeset version".`;
  const hint = meant === undefined ? 'Remove the line.' : `Did you mean "${meant}"?`;
  // A package that was removed may well be one letter from another.
  const isCertain = certain !== undefined && (scoped.length === 1 || certain.toLowerCase() === key.toLowerCase());
  const edits = isCertain ? [{ start, end, text: JSON.stringify(certain) }] : [];
  return withFix(problemIn(source, start, message, hint), source, edits);
}

function unknownLevel(source: Source, { value }: DataPair): Problem {
  const given = value.kind === 'string' ? value.text.text : '';
  const what = given ? `"${shortened(given, 80)}"` : `This line gives ${describeNode(value)}, which`;
  const message = `${what} is not a level, so "changeset version" stops.`;
  const meant = typoOf(given.slice(0, 80), LEVEL_NAMES);
  const start = source.text.indexOf(given, value.start);
  const edits = meant && start >= 0 ? [{ start, end: start + given.length, text: meant }] : [];
  return withFix(problemIn(source, value.start, message, `Use ${listed(LEVEL_NAMES, 'or')}.`), source, edits);
}

const levelOf = ({ value }: DataPair): string => (value.kind === 'string' ? value.text.text : '');

/** More would say nothing new, and each compares a name with all members. */
const MOST_PROBLEMS = 10;

function problemsOf(source: Source, pairs: readonly DataPair[], { members }: Workspace): Problem[] {
  const unknown = pairs.filter(({ key }) => !members.has(key)).slice(0, MOST_PROBLEMS);
  const named = new Set(pairs.map(({ key }) => key));
  const unnamed = [...members.keys()].filter((name) => !named.has(name));
  const skipped = pairs.find(({ key }) => members.get(key)?.isReleased === false);
  const isMixed = skipped && pairs.some(({ key }) => members.get(key)?.isReleased);
  const mixed = `"${skipped?.key ?? ''}" is ignored or has no version. "changeset version" refuses it beside a package that it releases.`;
  return [
    ...unknown.map((pair) => unknownPackage(source, pair, unnamed)),
    ...pairs
      .filter((pair) => !LEVEL_NAMES.includes(levelOf(pair)))
      .slice(0, MOST_PROBLEMS)
      .map((pair) => unknownLevel(source, pair)),
    ...(isMixed ? [problemIn(source, skipped.start, mixed, 'Remove this line.')] : []),
  ];
}

export function readChangeset(source: Source, workspace: Workspace): Changeset {
  const invalid = (problem: Problem): Changeset => ({
    levels: new Map(),
    summary: Traced.plain(''),
    problems: [problem],
    warnings: [],
  });
  const [name = 'package'] = workspace.members.keys();
  const example = `Start the file with the three lines ---, "${name}": patch and ---.`;
  const place = frontMatterOf(source);
  if (!place)
    return invalid(problemIn(source, 0, 'The changeset has no front matter between two lines of ---.', example));
  const { start, end, bodyStart } = place;
  // Blank lines take the place of what precedes it, so that no offset moves.
  const { root, problem } = readYaml(source, 'standard', `${'\n'.repeat(start)}${source.text.slice(start, end)}`);
  if (problem) return invalid(invalidYaml(source, problem, end));
  if (root && root.kind !== 'mapping' && !isNull(root)) {
    const message = `YAML reads the front matter as ${describeNode(root)}, but it must map packages to levels.`;
    return invalid(problemIn(source, root.start, message, example));
  }
  const pairs = pairsOf(root);
  const summary = Traced.of(source, bodyStart).trim();
  const isSilent = !summary.length && pairs.some((pair) => levelOf(pair) !== 'none');
  const isLost = source.text.slice(0, start - 3).trim() !== '';
  return {
    levels: new Map(pairs.map((pair) => [pair.key, levelOf(pair)])),
    summary,
    problems: problemsOf(source, pairs, workspace),
    warnings: [
      ...(isSilent ? [problemIn(source, end + 1, 'The changeset has no text.', 'Describe the change below.')] : []),
      ...(isLost ? [problemIn(source, 0, 'changesets drops the text above the front matter.', 'Move it below.')] : []),
    ],
  };
}
