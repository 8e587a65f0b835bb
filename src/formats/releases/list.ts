// The changelog's bullet list: its changes and its releases.
import { listed } from '../../common/words.js';
import { nearestName } from '../../text/nearest.js';
import type { Source } from '../../text/source.js';
import { baseFragment } from '../shared/fragment-files.js';
import { type Item, itemText, splitItems, startsItem } from '../shared/items.js';
import type { Fragment } from '../types.js';
import { KINDS, ROLES, misplacedRoleInItem } from './roles.js';
import { type Spec, parseSpec } from './specs.js';

const KEYWORDS = ['backported', 'major'];

export interface Change {
  /** Absent where the item has no role. */
  kind?: string;
  issue: string | null;
  keyword?: string;
  spec?: Spec;
  text: string;
}

export interface ReleaseItem {
  version: string;
  major: number;
  minor: number;
  isMajor: boolean;
  date: string;
  /** The issues that it is limited to. */
  only?: string[];
}

export interface ListItem extends Fragment {
  /** One that is wrong has neither. */
  change?: Change;
  cut?: ReleaseItem;
}

type Complaint = [message: string, hint: string];

function readCut(argument: string, rest: string): ReleaseItem | Complaint {
  const [, version, date = ''] = /^(\S+)\s*<(.*)>$/s.exec(argument) ?? [];
  if (version === undefined)
    return [
      'The release has no date.',
      `Write it as :release:\`${argument.split(/[\s<]/, 1).join('')} <YYYY-MM-DD>\`.`,
    ];
  const [, major, minor, patch] = /^(\d+)\.(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  if (major === undefined) return [`Releases cannot read the version "${version}".`, 'Write it as X.Y.Z, with no "v".'];
  const only = rest ? rest.split(',').map((issue) => issue.trim()) : undefined;
  return {
    version,
    major: Number(major),
    minor: Number(minor),
    isMajor: Number(minor) + Number(patch ?? 0) === 0,
    date,
    only,
  };
}

function readChange(kind: string, argument: string, text: string): Change | Complaint {
  const [number = '', ...words] = argument.split(/\s+/);
  const keywords = words.filter((word) => KEYWORDS.includes(word));
  const specs = words.filter((word) => !KEYWORDS.includes(word));
  if (keywords.length > 1)
    return [
      `The item has two keywords, ${listed(keywords)}.`,
      'Keep one: "major" is for a bug, and "backported" for a feature or support item.',
    ];
  const parsed = specs.map((word) => parseSpec(word.replace(/^\((.*)\)$/, '$1')));
  const stray = specs[parsed.indexOf(undefined)];
  if (stray !== undefined) {
    const keyword = nearestName(stray, KEYWORDS);
    return [
      `"${stray}" is neither a keyword nor a spec.`,
      keyword
        ? `Did you mean "${keyword}"?`
        : 'After the number come "backported" or "major", and a spec with no spaces, such as (1.3+) or (>=1.0,<3.1).',
    ];
  }
  if (specs.length > 1) return ['The item has two specs.', 'Join them with a comma, as in (>=1.0,<3.1).'];
  return { kind, issue: number === '-' || number === '0' ? null : number, keyword: keywords[0], spec: parsed[0], text };
}

function readItem(text: string): Change | ReleaseItem | Complaint {
  const [opening = '', typed = '', argument = ''] = /^:([\w-]+):`([^`]+)`/.exec(text) ?? [];
  const [role, rest] = [typed.toLowerCase(), text.slice(opening.length).trim()];
  if (role === 'release') return readCut(argument.trim(), rest);
  if (KINDS.includes(role)) return readChange(role, argument.trim(), rest);
  // Any other role may open a sentence. One that is nearly ours and holds a number is a slip.
  const meant = /^(\d+|-)( |$)/.test(argument)
    ? (ROLES.find((each) => role.startsWith(each.slice(0, 3))) ??
      (role === 'fix' ? 'bug' : role.length > 3 ? nearestName(role, ROLES) : undefined))
    : undefined;
  if (meant)
    return [
      `":${typed}:" is not a role of Releases.`,
      `Did you mean :${meant}:? An item starts with ${listed(
        ROLES.map((each) => `:${each}:`),
        'or',
      )}.`,
    ];
  return text ? { issue: null, text } : ['The item is empty.', 'Describe the change, or remove the bullet.'];
}

/** The items of the first top-level list, which is the only one that the extension reads. Another bullet ends it. */
function firstList(source: Source): Item[] {
  const blocks = splitItems(source.text.split('\n'));
  const bulletOf = ({ lines: [line = ''] }: Item): string | undefined =>
    startsItem(line) ? line.charAt(0) : undefined;
  const start = blocks.findIndex(bulletOf);
  const [first] = start < 0 ? [] : blocks.slice(start, start + 1);
  const end = blocks.findIndex((block, index) => first && index > start && bulletOf(block) !== bulletOf(first));
  return first ? blocks.slice(start, end < 0 ? undefined : end) : [];
}

/** Newest first, as written. */
export function readList(source: Source): ListItem[] {
  const { path } = source;
  const known = new Set<string | null>();
  const majors = new Set<number>();
  const read = (item: Item): ListItem => {
    const line = item.index + 1;
    const fragment: ListItem = baseFragment(
      path,
      'entry',
      source.text.slice(source.lineStart(line), source.lineStart(line + item.lines.length)).trimEnd(),
    );
    fragment.line = line;
    const wrong = ([message, hint]: Complaint): ListItem =>
      Object.assign(fragment, { contentProblems: [{ file: path, line, message, hint }] });
    const text = itemText(item);
    const meaning = readItem(text);
    if (Array.isArray(meaning)) return wrong(meaning);
    if (!('version' in meaning)) {
      known.add(meaning.issue);
      const stray = misplacedRoleInItem(text);
      if (stray) wrong(stray);
      return Object.assign(fragment, {
        change: meaning,
        issue: meaning.issue === null ? undefined : { id: meaning.issue },
      });
    }
    if (meaning.isMajor || !majors.size) majors.add(meaning.major);
    if (!majors.has(meaning.major)) {
      return wrong([
        `Releases fails on ${meaning.version}, since no ${meaning.major}.0.0 stands below it.`,
        'Correct the version, or add that release.',
      ]);
    }
    const absent = meaning.only?.filter((issue) => !known.has(issue)) ?? [];
    if (!absent.length) return Object.assign(fragment, { cut: meaning });
    return wrong([
      `The release is limited to "${absent.join(', ')}", but no item below it has that number.`,
      'Only issue numbers, with commas between them, may follow a release.',
    ]);
  };
  return firstList(source).reverse().map(read).reverse();
}
