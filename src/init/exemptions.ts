// The paths, authors and titles that a policy could exempt.
import { ancestorsOf, isInside, nameOf } from '../common/paths.js';
import { isTooling } from '../config/tooling.js';
import { isHousekeepingBot } from '../gate/waivers.js';
import type { TrainingExample } from './examples.js';

export interface Exemption {
  key: 'ignore' | 'exempt_authors' | 'exempt_titles';
  /** As the configuration spells it. */
  pattern: string;
  /**
   * How much evidence it takes. A `usual` one holds with no configuration, a `likely` one is a whole folder of tests or
   * docs, and any other is `plausible`.
   */
  prior: 'usual' | 'likely' | 'plausible';
  /** Given a path, a login or a title. */
  matches(text: string): boolean;
}

const USUAL_BOTS = ['dependabot[bot]', 'renovate[bot]', 'pre-commit-ci[bot]'];
const DEEPEST_FOLDER = 3;
const CODE =
  /\.(pyi?|pyx|[cm]?[jt]sx?|rs|go|c|cc|cpp|cu|h|hpp|java|kt|rb|php|cs|swift|scala|exs?|erl|hs|jl|r|lua|pl|dart|vue|svelte|zig|f90|m|mm|pxd|cxx)$/i;
const MANIFEST = /^(pyproject\.toml|setup\.cfg|package\.json|Cargo\.toml|go\.mod)$/;
const SIDE_FOLDER =
  /^(tests?|testing|__tests__|docs?|examples?|bench(marks?)?|tools|scripts?|tasks|requirements|cypress|e2e|[\w-]+[-_]tests?)$/;
const SPREAD_OUT: [pattern: string, name: RegExp][] = [
  ['**/*.md', /\.md$/],
  ['**/*requirements*.txt', /requirements.*\.txt$/],
  ['**/*.lock', /\.lock$/],
  ['**/test_*.py', /^test_.*\.py$/],
  ['**/*.test.*', /\.test\./],
  ['**/*.po', /\.po$/],
];

/** Glob characters in a name stand for themselves. */
const literal = (path: string): string => path.replace(/[*?[\]{}()!\\]/g, '\\$&');

type PathPattern = [pattern: string, matches: (path: string) => boolean];

function toolingPattern(path: string): PathPattern {
  const top = ancestorsOf(path).at(-2);
  if (top !== undefined && isTooling(`${top}/any`)) return [`${literal(top)}/`, (each) => isInside(top, each)];
  const name = nameOf(path);
  return top === undefined
    ? [literal(name), (each) => each === name]
    : [`**/${literal(name)}`, (each) => nameOf(each) === name];
}

function pathPatterns(path: string): PathPattern[] {
  const folders = ancestorsOf(path).slice(0, -1);
  return [
    ...folders
      .slice(-DEEPEST_FOLDER)
      .map((folder): PathPattern => [`${literal(folder)}/`, (each) => isInside(folder, each)]),
    ...folders
      .slice(0, -1)
      .map(nameOf)
      .filter((name) => SIDE_FOLDER.test(name))
      .map((name): PathPattern => [`**/${name}/`, (each) => `/${each}`.includes(`/${name}/`)]),
    ...SPREAD_OUT.filter(([, name]) => name.test(nameOf(path))).map(([pattern, name]): PathPattern => [
      pattern,
      (each) => name.test(nameOf(each)),
    ]),
    ...(folders.length ? [] : [[literal(path), (each) => each === path] satisfies PathPattern]),
  ];
}

export const isSource = (path: string): boolean =>
  (CODE.test(path) || /^(src|lib|bin)\//.test(path)) &&
  !/^(test_|conftest|noxfile)|\.test\./.test(nameOf(path)) &&
  !path.split('/').some((part) => SIDE_FOLDER.test(part) || part.startsWith('.'));

function ofPaths(examples: readonly TrainingExample[], files: readonly string[]): Exemption[] {
  const lacking = new Set(examples.flatMap(({ paths, hasEntry }) => (hasEntry ? [] : paths)));
  // The source and its dependencies are never exempt, whatever the history says.
  const source = files.filter((path) => isSource(path) || MANIFEST.test(path));
  const usual = new Map(files.filter(isTooling).map(toolingPattern));
  const others = [...new Map([...lacking].filter((path) => !isTooling(path)).flatMap(pathPatterns))];
  const priorOf = (pattern: string): Exemption['prior'] => {
    if (usual.has(pattern)) return 'usual';
    return SIDE_FOLDER.test(pattern.replace(/^\*\*\/|\/$/g, '')) ? 'likely' : 'plausible';
  };
  return Array.from(
    new Map([...others.filter(([, matches]) => !source.some(matches)), ...usual]),
    ([pattern, matches]) => ({
      key: 'ignore',
      pattern,
      matches,
      prior: priorOf(pattern),
    }),
  );
}

/** A person's habit is no policy, so only bots are ever exempt. */
function ofAuthors(examples: readonly TrainingExample[]): Exemption[] {
  const bots = examples.flatMap(({ author }) =>
    author !== undefined && /\[bot\]$|[-_]bot$|machine$/i.test(author) ? author : [],
  );
  return Array.from(new Set([...USUAL_BOTS, ...bots]), (login) => ({
    key: 'exempt_authors',
    pattern: login,
    matches: (author) => author === login,
    prior: isHousekeepingBot(login) ? 'usual' : 'plausible',
  }));
}

/** A tag such as `chore:`, `ci(deps):` or `[docs]`, after any emoji. */
const TITLE_TAG = /^[^\p{L}\p{N}[*]{0,4}(?:\[[\w .-]{2,20}\]|[a-z]{2,12}[:(])/iu;
const ROUTINE_TAG =
  /^\W*(chore|ci|docs?|tests?|tst|style|sty|build|bld|refactor|maint|mnt|deps|typing|types?|lint|infra|pre-commit\.ci)\W$/;
/** Words that say by themselves that a change is routine. An everyday word such as "add" proves nothing. */
const ROUTINE_OPENING =
  /^(bump|release|prepare|refactor|revert|typo|back to|(fix|correct)( a)? typos?|update (dependenc\w+|pre-commit|translations?))\b/i;

function ofTitles(examples: readonly TrainingExample[]): Exemption[] {
  const titles = examples.filter(({ hasEntry }) => !hasEntry).map(({ title }) => title.toLowerCase());
  const openings = titles.flatMap((title) => (TITLE_TAG.exec(title) ?? ROUTINE_OPENING.exec(title))?.[0] ?? []);
  // Any other tag names a part of the code, or a kind of change that users notice.
  const routine = openings.filter((opening) => ROUTINE_TAG.test(opening) || ROUTINE_OPENING.test(opening));
  return Array.from(new Set(routine), (opening) => ({
    key: 'exempt_titles',
    pattern: `${opening}*`,
    matches: (title) => title.toLowerCase().startsWith(opening),
    prior: 'plausible',
  }));
}

/** `files` are those that the repository has now. */
export function possibleExemptions(examples: readonly TrainingExample[], files: readonly string[]): Exemption[] {
  return [...ofPaths(examples, files), ...ofAuthors(examples), ...ofTitles(examples)];
}

export function isExempt({ paths, author, title }: TrainingExample, exemptions: readonly Exemption[]): boolean {
  const covers = (key: Exemption['key'], text: string): boolean =>
    exemptions.some((each) => each.key === key && each.matches(text));
  return (
    covers('exempt_titles', title) ||
    covers('exempt_authors', author ?? '') ||
    paths.every((path) => covers('ignore', path))
  );
}
