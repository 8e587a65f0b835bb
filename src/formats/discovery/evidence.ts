// Which of a package's possible changelogs is in use: the one where its recent entries went.
import { ancestorsOf } from '../../common/paths.js';
import { isFarBehind } from '../../project/distance.js';
import { compareVersions, isSameScheme } from '../../project/versions.js';
import type { Package, Usage } from '../format.js';

export type Candidate = Package & { usage: Usage };

const TWO_YEARS = 2 * 365 * 86_400_000;

const isByHand = ({ fragmentFolders }: Candidate): boolean => !fragmentFolders.length;
const strengthOf = ({ usage }: Candidate): number => Number(usage.pending > 0) + Number(usage.toolSign !== undefined);
/** A fragment folder that is kept while it is empty waits for entries, as an empty "Unreleased" does. */
const isOpen = (each: Candidate): boolean => each.usage.hasComing === true || !isByHand(each);

/** Whether the change writes an entry there, or edits one. */
export const isWrittenTo = (each: Candidate, changed: ReadonlySet<string>): boolean =>
  [...changed].some((path) => ['changelog', 'fragment'].includes(each.roleOf(path)));

/** The two versions, where they are numbered alike. */
function versionsOf({ usage: left }: Candidate, { usage: right }: Candidate): [string, string] | undefined {
  const [own, other] = [left.version, right.version];
  return own !== undefined && other !== undefined && isSameScheme(own, other) ? [own, other] : undefined;
}

const ageGap = (left: Candidate, right: Candidate): number =>
  Date.parse(right.usage.date ?? '') - Date.parse(left.usage.date ?? '');

function isLongBehind(left: Candidate, right: Candidate): boolean {
  const versions = versionsOf(left, right);
  return versions ? isFarBehind(...versions) : ageGap(left, right) > TWO_YEARS;
}

/** A fragment folder names no coming version, so it is never just one release behind. */
function isBehind(left: Candidate, right: Candidate): boolean {
  const versions = versionsOf(left, right);
  return isByHand(left) && isByHand(right) && (versions ? compareVersions(...versions) < 0 : ageGap(left, right) > 0);
}

/** Whether the settings of a tool name the other as the file that it writes, perhaps in a second markup too. */
const compiles = (tool: Candidate, { usage }: Candidate): boolean =>
  tool.settingsFiles.length > 0 &&
  ['$&', '.md', '.rst'].some((suffix) => tool.roleOf(usage.place.replace(/\.\w+$/, suffix)) === 'changelog');

/** Why `rival` is not in use if `chosen` is there, to follow "since". Undefined where that does not show. */
export function reasonAgainst(rival: Candidate, chosen: Candidate): string | undefined {
  const { place, version, date } = rival.usage;
  const stops = `${place} stops at ${(versionsOf(rival, chosen) ? version : date) ?? ''}`;
  if (isLongBehind(rival, chosen)) return stops;
  if (isLongBehind(chosen, rival) || isBehind(chosen, rival) || compiles(rival, chosen)) return undefined;
  if (compiles(chosen, rival)) return `${chosen.settingsFiles[0] ?? ''} shows that a tool writes ${place}`;
  if (strengthOf(chosen) > strengthOf(rival))
    return chosen.usage.toolSign === undefined
      ? `no entries wait in ${place}`
      : `${chosen.usage.toolSign} shows that fragments are in use`;
  if (strengthOf(rival) > 0) return undefined;
  if (isBehind(rival, chosen)) return stops;
  return isOpen(chosen) && !isOpen(rival) ? `${place} has no place for the coming release` : undefined;
}

/** Those that nothing speaks against, the likeliest first. More than one means that nothing decides. */
export function contendersAmong(candidates: readonly Candidate[]): Candidate[] {
  const unbeaten = candidates.filter((each) => !candidates.some((other) => reasonAgainst(each, other) !== undefined));
  const depthOf = ({ usage }: Candidate): number => ancestorsOf(usage.place).length;
  return (unbeaten.length ? unbeaten : [...candidates]).sort(
    (left, right) =>
      strengthOf(right) - strengthOf(left) ||
      Number(isByHand(right)) - Number(isByHand(left)) ||
      depthOf(left) - depthOf(right),
  );
}
