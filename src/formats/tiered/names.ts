import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import { SKIP_SUFFIX, slugFrom } from '../shared/fragment-files.js';
import type { BumpLevel } from '../../project/bump.js';

/** The longest first, since the longest that fits wins. */
const SUFFIXES = { minor: '.minor.rst', major: '.major.rst', skip: SKIP_SUFFIX, patch: '.rst' } as const;

export interface Name {
  slug: string;
  tier: BumpLevel | 'skip';
}

/** What git refuses in a branch's name. */
const SLUG_RULES: [RegExp, string][] = [
  [/^$/, 'be empty'],
  [/\//, 'hold "/", so a fragment cannot lie in a subfolder'],
  [/^[.-]/, 'start with "." or "-"'],
  [/\.(lock)?$/, 'end with "." or ".lock"'],
  [/\.\.|@\{/, 'hold ".." or "@{"'],
  [/[\p{Cc} ]/u, 'hold a space or a control character'],
  [/[~^:?*[\\]/, 'hold any of ~ ^ : ? * [ \\'],
];

function split(name: string): Name | undefined {
  const tier = (Object.keys(SUFFIXES) as Name['tier'][]).find((each) => name.endsWith(SUFFIXES[each]));
  return tier && { slug: name.slice(0, -SUFFIXES[tier].length), tier };
}

/** The parts of a name, or which rule it breaks. */
export function parseName(name: string): Name | string {
  const parts = split(name);
  if (!parts) return `A fragment’s name must end in ${listed(Object.values(SUFFIXES).toSorted(), 'or')}.`;
  const [, rule] = SLUG_RULES.find(([pattern]) => pattern.test(parts.slug)) ?? [];
  return rule ? `The slug, which is the name before "${SUFFIXES[parts.tier]}", may not ${rule}.` : parts;
}

/** The name that was most likely meant. */
export function repairName(name: string): Name {
  const cased = name.trim().replace(/(\.(minor|major))?\.(rst|skip)$/i, (suffix) => suffix.toLowerCase());
  const { slug, tier } = split(cased) ??
    split(`${cased.replace(/\.(txt|md|rest|rts)$/i, '')}.rst`) ?? { slug: '', tier: 'patch' };
  return { slug: slugFrom(slug), tier };
}

/** Slugs that differ only in case would collide on macOS and Windows. */
export const slugKey = (slug: string): string => slug.normalize('NFC').toLowerCase();

export function freePath(folder: string, { slug, tier }: Name, taken: ReadonlySet<string>): string {
  // A slug such as `x.minor` would change the tier.
  const stem = slug.replace(/\.(minor|major)$/, '-$1');
  let free = stem;
  for (let count = 2; taken.has(slugKey(free)); count++) free = `${stem}-${count}`;
  return joinPath(folder, free + SUFFIXES[tier]);
}

export const nameWithin = (folder: string, path: string): string =>
  folderOf(path) === folder ? nameOf(path) : path.slice(folder.length + 1);
