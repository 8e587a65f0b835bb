// The words with which a heading says that its release is still to come.
import { findBlankDate } from '../../text/dates.js';
import { nearestName } from '../../text/nearest.js';

/** "Unreleased" and "Next version" in other languages. */
const TRANSLATED = [
  'non[- ]publiée?s?|à venir|prochaine version',
  'unveröffentlicht|(?:noch )?nicht veröffentlicht|in entwicklung|nächste version',
  '(?:sin|por) (?:publicar|liberar|lanzar)|no (?:publicado|liberado)|próxima vers(?:ión|ão)|não (?:publicado|lançado)',
  'non (?:rilasciato|pubblicato)|prossima versione',
  '(?:nog )?niet (?:uitgebracht|gepubliceerd)|onuitgebracht',
  'outgive[nt]|opublicerat|ej släppt|ikke (?:udgivet|utgitt)|julkaisematon',
  'nieopublikowan[ea]|niewydan[ea]|nevyd[aá]n[oé]|nezveřejněno|kiadatlan',
  'не ?(?:выпущен|опубликован|випущен|опублікован)[а-я]{1,3}|в разработке',
  'yay[ıi][mn]lanma(?:dı|mış)|belum dirilis|chưa phát hành',
  '尚?[未待][发發][布佈行]|[开開][发發]中|未リリース|未公開|미배포|미출시',
].join('|');
const UNRELEASED = `un-?released?|not[- ](?:yet[- ])?released|${TRANSLATED}`;
const NOT_YET = `${UNRELEASED}|(?:in|under)[- ](?:development|progress)|upcoming|pending|forthcoming|anticipated|to be (?:released|determined|announced|decided)|tb[acd]|wip`;
const BRANCH = 'next|latest|dev|devel|develop|development|master|main|trunk|head|git|current|future|nightly|vnext';
const FILLER = '(?:the|changes?|in|on|for|version|release|branch)';

const asWord = (words: string): string => String.raw`(?<![a-z\d])(?:${words})(?![a-z\d])`;

const MARK = new RegExp(String.raw`${asWord(`${NOT_YET}|next|dev|development|future`)}(?![-.]\w)`, 'i');
const MARK_BESIDE_DATE = new RegExp(
  String.raw`${asWord(`${UNRELEASED}|anticipated|expected|planned|scheduled`)}|\d{4} release candidate\)`,
  'i',
);
const COMING_TITLE = new RegExp(
  `^(?:${FILLER} ){0,3}(?:${asWord(NOT_YET)}(?! (?:deprec|remov|break)).{0,60}|(?:${BRANCH})(?: (?:${BRANCH}|${FILLER})){0,2}(?: [-–—(/].{0,60})?)$`,
  'i',
);
/** As in "2.x (unreleased)" or "Rover X.Y.Z - TBD". */
const MARKED_TITLE = new RegExp(
  `^.{0,40}[-–—(/:] ?(?:${NOT_YET})\\)?$|^(?:${FILLER} )?v?x\\.[xy](?:\\.[xz])?\\b|^(?:unreleased )?changes since`,
  'i',
);
const MARK_ALONE = new RegExp(`^(?:${NOT_YET})(?: yet)?[.)]*$`, 'i');
const UNMISTAKABLE = new RegExp(asWord(`${UNRELEASED}|head|master|next release`), 'i');

const isMisspelt = (words: string): boolean => /^u/i.test(words) && nearestName(words, ['unreleased']) !== undefined;

/** Whether a title with no version heads a coming release. */
export const saysComing = (words: string): boolean =>
  COMING_TITLE.test(words.replace(/:$/, '')) || MARKED_TITLE.test(words) || isMisspelt(words);

/** Whether it could not be a category, as "Development" could, nor the file's title, as "Latest changes" could. */
export const isUnmistakable = (words: string): boolean => UNMISTAKABLE.test(words) || MARK_ALONE.test(words);

/** For the words around a version. Beside a date, fewer words say that the release is not out. */
export const hasMark = (words: string, isDated: boolean): boolean => (isDated ? MARK_BESIDE_DATE : MARK).test(words);

export const isMarkAlone = (words: string): boolean =>
  MARK_ALONE.test(words) || findBlankDate(words) === words.replace(/[.)]+$/, '');

export const withoutMark = (words: string): string => words.replace(MARK, '');

/** A coming heading's words, with `date` in the place of what says that there is none. */
export function withDateForMark(words: string, date: string): string {
  const blank = findBlankDate(words);
  if (blank === undefined) return words.replace(MARK, () => date);
  return words.replace(blank, () => (blank.startsWith('(') ? `(${date})` : date));
}
