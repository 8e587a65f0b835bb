// Why a file is no fragment, and the name that was meant.
import { folderOf, isInside, nameOf } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import type { Problem } from '../../text/decode.js';
import { closestName, nearestName, typoOf } from '../../text/nearest.js';
import { matchType } from '../shared/change-types.js';
import type { Layout } from './layout.js';
import { extensionOf, freePath, parseName, sectionOf } from './names.js';

const OTHERWISE = 'If it is no fragment, list it in towncrier’s "ignore".';

/** One way of splitting a path into an issue and a word for the type. */
interface Reading {
  stem: string;
  typed: string;
}

/** The likeliest first: `12.bugfx`, `12-bugfix`, `bugfix.12`, `bugfix-12` and `bugfix/12`. */
function readingsOf(subfolders: readonly string[], bare: string): Reading[] {
  const cuts = Array.from(
    bare.matchAll(/[-_. ]/g),
    ({ index }) => [bare.slice(0, index), bare.slice(index + 1)] as const,
  );
  const withoutCounter = (word: string): string => word.replace(/[-_.]?\d+$/, '');
  return [
    ...cuts.map(([stem, rest]) => ({ stem, typed: withoutCounter(rest) })),
    ...cuts.toReversed().map(([typed, stem]) => ({ stem, typed })),
    ...subfolders.map((typed) => ({ stem: bare, typed })),
  ].filter(({ stem, typed }) => stem && typed);
}

/** `isCertain` where the path leaves no doubt of the type. */
function guessName(
  readings: readonly Reading[],
  bare: string,
  types: readonly string[],
): Reading & { isCertain: boolean } {
  const plain = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, '');
  const spelledAlike = (typed: string): string | undefined => types.find((type) => plain(type) === plain(typed));
  const misspelt = (typed: string): string | undefined => typoOf(typed, types);
  // A word such as `change` leads to some type in every project, which proves nothing.
  const synonym = (typed: string): string | undefined =>
    /^(fix|bug|feat|doc)/i.test(typed) ? matchType(typed, types) : undefined;
  for (const interpret of [spelledAlike, synonym, misspelt]) {
    for (const { stem, typed } of readings) {
      const type = interpret(typed);
      if (type !== undefined) return { stem, typed: type, isCertain: true };
    }
  }
  const [, stem = bare, typed = ''] = /^(.+)\.([^.]+)$/.exec(bare) ?? /^(\d+)[-_](.+)$/.exec(bare) ?? [];
  const near = typed && (matchType(typed, types) ?? nearestName(typed, types) ?? closestName(typed, types));
  return { stem, typed: near === '' || near === undefined ? (types[0] ?? '') : near, isCertain: false };
}

export function explainName(layout: Layout, path: string, taken: ReadonlySet<string>): Problem {
  const { settings } = layout;
  const types = [...settings.types.keys()];
  const folders = [...layout.folders.values()];
  const around = folders.filter((each) => isInside(each, path)).sort((left, right) => right.length - left.length);
  const folder = around[0] ?? folders[0] ?? '';
  const problem = (message: string, verb: string, to: string | undefined, isCertain: boolean): Problem => ({
    file: path,
    line: 1,
    message,
    hint: `${verb} it${to === undefined ? '' : ` to ${to}`}. ${OTHERWISE}`,
    fix: to !== undefined && isCertain ? { kind: 'rename', from: path, to } : undefined,
  });
  // With several sections, a stray subfolder may be a misspelt one.
  const isPlaced = sectionOf(layout, path) !== undefined || folders.length === 1;
  const parsed = parseName(nameOf(path), settings);
  if (parsed) {
    const message = `towncrier reads fragments only from ${listed(folders.map((each) => `${each}/`))}.`;
    return problem(message, 'Move', freePath(folder, parsed, taken), isPlaced);
  }
  const bare = nameOf(path).replace(/\.(rst|md|txt)$/i, '');
  const subfolders = folderOf(path).slice(folder.length).split('/');
  const { stem, typed: type, isCertain } = guessName(readingsOf(subfolders, bare), bare, types);
  const meant = parseName(`${stem}.${type}${extensionOf(layout)}`, settings);
  const [, last] = /^.+\.([^.\d][^.]*)$/.exec(bare) ?? [];
  const cause = last === undefined ? 'The name has no type after a dot' : `"${last}" is not a type of fragment`;
  const message = `${cause}, so the release would leave this file out. The types are ${listed(types)}.`;
  return problem(message, 'Rename', meant && freePath(folder, meant, taken), isCertain && isPlaced);
}
