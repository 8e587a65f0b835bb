// The heading of a new release, written as the releases before it have theirs.
import { findVersion } from '../../project/find-version.js';
import { formatDate } from '../../text/dates.js';
import { firstHeading } from './add.js';
import type { Title } from './blocks.js';
import { type Step, endingAt, forVersion, withVersion } from './comparisons.js';
import type { Document, Release } from './document.js';
import { labelLike } from './links.js';
import { withDateForMark } from './marks.js';
import { retitled } from './style.js';

export type Model = Release & { title: Title; version: string };

export interface HeadingText {
  title: string;
  label?: string;
  status?: string;
}

const SAMPLED_DATES = 30;
const SAMPLED_HEADINGS = 4;
/** Stands for the date while versions are replaced, since the two can look alike. */
const DATE = '\0';
/** What ends the link, the emphasis or the brackets that a version or a date stands in. */
const CLOSERS = /^(?:\]\([^()]*\)|\]\[[^[\]]*\]| <[^<>]*>|[\])}*_`]|<\/\w+>)*/;
/** Words that lead to a date, and so belong to every release. */
const BEFORE_DATE = /^(?:released?|published|on|date|of)$/i;
/** After the signs that open it, a date in a spelling that we cannot read. */
const UNREAD_DATE =
  /^([^\p{L}\p{N}]*).*?(?:(?<!\d)(?:19|20)\d\d(?!\d)|\d\d?[-/. ](?:\d\d?|\p{L}{3,9})[-/. ]'?\d\d(?!\d))/u;

const closerOf = (text: string): string => (text.split('(').length > text.split(')').length ? ')' : '');

/** A heading's words: up to the end of its version and link, what leads from there to its date, and the rest. */
function partsOf({ title: { words }, version, dates: [date] }: Model): { name: string; toDate: string; rest: string } {
  const endOf = (text: string, index: number): number => index + (CLOSERS.exec(text.slice(index))?.[0].length ?? 0);
  const dateAt = date ? words.lastIndexOf(date.text) : -1;
  const versionEnd = words.includes(version) ? words.indexOf(version) + version.length : 0;
  // The versions of other modules may follow, as in 1.2.0/0.9.1. Their next ones are unknown.
  let after = words.slice(versionEnd);
  for (let other; (other = findVersion(after)) && /^(?:\/|, ?)v?$/.test(after.slice(0, other.start));)
    after = after.slice(other.end);
  const undated = date && dateAt >= versionEnd ? after.replace(date.text, DATE) : after;
  const nameEnd = endOf(undated, 0);
  const dateEnd = undated.includes(DATE) ? endOf(undated, undated.indexOf(DATE) + 1) : nameEnd;
  return {
    name:
      words.slice(0, versionEnd).replace(date && dateAt < versionEnd ? date.text : DATE, DATE) +
      undated.slice(0, nameEnd),
    toDate: undated.slice(nameEnd, dateEnd),
    rest: undated.slice(dateEnd),
  };
}

/** What leads to the date, less one release's own words, such as its code name. */
function withoutOwnWords(toDate: string, others: readonly string[]): string {
  const isShared = (word: string): boolean =>
    BEFORE_DATE.test(word) || (others.length > 0 && others.every((other) => other.includes(word)));
  const [lead = ''] = toDate.split(DATE);
  const own = [...lead.matchAll(/[\p{L}\p{N}]+/gu)].findLast(([word]) => !isShared(word));
  if (!own || /[<[]/.test(lead)) return toDate;
  const tail = toDate.slice(own.index + own[0].length).replace(/^[)"”'’»*_`,]*/, '');
  // The date may share its brackets with those words.
  return tail.includes(')') && !tail.includes('(') ? ` (${tail.trimStart()}` : tail;
}

/** The model's words with DATE for its date, and with nothing that is its own. */
function templateOf([model, ...older]: readonly [Model, ...Model[]]): string {
  const { name, toDate, rest } = partsOf(model);
  const others = older.slice(0, SAMPLED_HEADINGS).map(partsOf);
  const opener = model.dates.length ? undefined : UNREAD_DATE.exec(rest)?.[1];
  const date =
    opener === undefined
      ? withoutOwnWords(toDate, others.map((each) => each.toDate).filter(Boolean))
      : opener.replace(/["“'«*_]+$/, '') + DATE;
  const isLasting = rest === others[0]?.rest && !/\d|yanked/i.test(rest);
  const kept = name + date + (isLasting ? rest : '');
  return kept + closerOf(kept);
}

/** The newest, unless it lacks the date that those before it have. */
function inOrderOfUse(models: readonly Model[]): Model[] {
  const [first, second, third] = models.map(({ dates }) => dates.length > 0);
  return models.slice(!first && second && third !== false ? 1 : 0);
}

function headingLike(document: Document, models: readonly [Model, ...Model[]], step: Step, date: string): HeadingText {
  const [model] = models;
  const filled = (text: string): string => forVersion(text, model.version, step).replace(DATE, () => date);
  const [, reference] = /\]\[([^[\]]+)\]/.exec(model.title.words) ?? [];
  const words = filled(templateOf(models)).replace(/(?<=\]\[)[^[\]]+(?=\])/, () =>
    labelLike(reference ?? '', model.version, step.version, document),
  );
  const label = model.label && withVersion(model.label.text, model.version, step.version);
  const status = model.statusLine?.text.replace(model.dates[0]?.text ?? DATE, DATE).replace(/\0, .*/, DATE);
  return {
    title: retitled(model.title, words),
    label: label === model.label?.text ? undefined : label,
    status: status && filled(status),
  };
}

/** For a first release. */
function headingAfresh(document: Document, coming: Release | undefined, step: Step, date: string): HeadingText {
  const { version } = step;
  const { title, statusLine, version: own } = coming ?? {};
  if (!title) return { title: firstHeading(document, `${version} (${date})`) };
  if (own !== undefined) {
    const words = withDateForMark(withVersion(endingAt(title.words, step), own, version), date);
    return { title: retitled(title, words), status: statusLine && `Released ${date}` };
  }
  if (title.style === 'bold') return { title: `**${version}** (${date})` };
  const address = /https?:[^\s<>()]+/.exec(endingAt(title.words, step))?.[0];
  if (title.words.startsWith('['))
    return { title: retitled(title, `[${version}]${address ? `(${address})` : ''} - ${date}`) };
  const link = address ? `\`${version} <${address}>\`__` : `\`${version}\`_`;
  const isLink = document.markup === 'rst' && title.words.endsWith('_');
  return { title: retitled(title, `${isLink ? link : version} (${date})`) };
}

/** `models` are the releases that are out, from the top down. */
export function newHeading(
  document: Document,
  coming: Release | undefined,
  models: readonly Model[],
  step: Step,
  date: string,
): HeadingText {
  const earlier = models.slice(0, SAMPLED_DATES).flatMap(({ dates }) => (dates.length ? [dates] : []));
  const spelt = formatDate(date, earlier);
  const [model, ...older] = inOrderOfUse(models);
  return model ? headingLike(document, [model, ...older], step, spelt) : headingAfresh(document, coming, step, spelt);
}
