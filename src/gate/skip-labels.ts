// The labels with which projects say that a pull request needs no entry.
import { LIMITS } from '../common/limits.js';
import { fallBackTo } from '../common/errors.js';
import type { Snapshot } from '../repository/snapshot.js';

/** For the usual spellings and the project's own. */
export const AUTO = 'auto';
export const USUAL_SKIP_LABEL = 'skip-changelog';

const SUBJECT = '(?:change ?logs?|news|release ?notes?|whats ?new|chronographer|towncrier)';
const PIECE = '(?: ?(?:entry|entries|fragments?|files?|update|check|verification))*';
const NEEDED = '(?:needed|required|necessary)';
const WAIVES = new RegExp(
  [
    `(?:^| )(?:skip|no|ignore|omit|(?:exclude|omit) from) ?${SUBJECT}${PIECE}(?: ?${NEEDED})?(?= |$)`,
    `(?:^| )${SUBJECT}${PIECE} ?(?:skip|skipped|none|no|ignore|not ${NEEDED})$`,
    `(?:^| )(?:does not|doesnt) (?:need|require) (?:a )?${SUBJECT}`,
  ].join('|'),
);
/** As in `blocked: no changelog`, `no changelog yet` or `do not skip changelog`. */
const ASKS =
  /\b(needs?(?! no\b)|missing|yet|todo|blocked|blocker|waiting|awaiting|found|never|(do ?not|dont) (skip|merge))\b/;

export function isUsualSkipLabel(label: string): boolean {
  const words = label
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
  return WAIVES.test(words) && !ASKS.test(words.replace(/(does not|doesnt) need/, ''));
}

const CHRONOGRAPHER_FILES = ['.github/chronographer.yml', '.github/config.yml'];
const SKIP_KEY =
  /(?:^|[{,])[ \t]*["']?skip-changelog["']?:[ \t]*(?:[>|][-+]?[ \t]*\n[ \t]+)?(?:"([^"\n]+)"|'([^'\n]+)'|([^\n}]+))/m;

/** The one key is read by a pattern, since loading a YAML parser would cost more than the rest of the check. */
export async function chronographerLabel(snapshot: Snapshot): Promise<string | undefined> {
  const path = CHRONOGRAPHER_FILES.find((each) => snapshot.files.get(each)?.kind === 'file');
  const bytes = path && (await snapshot.read(path, LIMITS.fragmentBytes).catch(fallBackTo('')));
  const [, doubleQuoted, singleQuoted, bare] = SKIP_KEY.exec(String(bytes ?? '').replaceAll('\r', '')) ?? [];
  return doubleQuoted ?? singleQuoted ?? (bare?.replace(/(^|\s)#.*/, '').trim() || undefined);
}
