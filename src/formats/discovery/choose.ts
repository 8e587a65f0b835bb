// One changelog for each package, among those that the fallback formats found.
import { groupBy, isPresent, uniqueBy } from '../../common/collections.js';
import { ancestorsOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { type Package, isChangelogFile } from '../format.js';
import { type Candidate, contendersAmong, isWrittenTo, reasonAgainst } from './evidence.js';
import { refuseGenerated } from './generators.js';

export interface Choice {
  /** Its rivals' files are its companions, so that editing one calls for no entry. */
  package: Package;
  chosen: Candidate;
  /** The others that may be in use just as well. With any, the choice is a guess. */
  tied: readonly Candidate[];
  /** Those that are not in use. */
  beaten: readonly Candidate[];
}

const isCandidate = (each: Package): each is Candidate => each.usage !== undefined;

const twinOf = (wanted: Candidate, among: readonly Candidate[]): Candidate | undefined =>
  among.find(({ format, usage }) => format === wanted.format && usage.place === wanted.usage.place);

function choiceOf([chosen, ...tied]: readonly Candidate[], all: readonly Candidate[]): Choice | undefined {
  if (!chosen) return undefined;
  const rivals = all.filter((each) => each !== chosen);
  const roleOf: Package['roleOf'] = (path) => {
    const role = chosen.roleOf(path);
    return role === 'other' && rivals.some((each) => isChangelogFile(each, path)) ? 'companion' : role;
  };
  const open: Package['open'] = async (state) =>
    (await Promise.all([chosen.open(state), refuseGenerated(state, chosen)]))[0];
  return { package: { ...chosen, roleOf, open }, chosen, tied, beaten: rivals.filter((each) => !tied.includes(each)) };
}

/** A tool compiles the changelogs below it too, or leaves them out on purpose. */
function byRoot(found: readonly Package[]): Map<string, Candidate[]> {
  // Where two formats offer one place, the earlier in the list has it.
  const distinct = uniqueBy(found.filter(isCandidate), ({ root, usage }) => `${root}\0${usage.place}`);
  const groups = groupBy(distinct, ({ root }) => root);
  const hasTool = (each: Candidate): boolean => each.usage.toolSign !== undefined;
  const tools = [...groups.values()].flatMap((group) => contendersAmong(group).filter(hasTool));
  const served = new Set(tools.map(({ workspace, root }) => workspace ?? root));
  const isServed = (root: string): boolean => [root, ...ancestorsOf(root)].some((folder) => served.has(folder));
  return new Map([...groups].filter(([root, group]) => group.some(hasTool) || !isServed(root)));
}

/**
 * The base's choice holds, so that a change cannot turn it. Only a place that the change brings may take over, as when
 * it adopts a tool or writes the first fragment after a release.
 */
function following(earlier: Choice, candidates: readonly Candidate[], { changed }: Snapshot): Candidate[] {
  const before = [earlier.chosen, ...earlier.tied];
  const known = [...before, ...earlier.beaten];
  const newcomers = candidates.filter((each) => !twinOf(each, known));
  const victors = newcomers.filter((each) => before.every((old) => reasonAgainst(old, each) !== undefined));
  // A release may take the last fragment, and the folder with it.
  const isEmptied = ({ fragmentFolders, usage }: Candidate): boolean =>
    fragmentFolders.length > 0 && usage.toolSign === undefined && !newcomers.length;
  const kept = before.map((old) => twinOf(old, candidates) ?? (isEmptied(old) ? old : undefined)).filter(isPresent);
  if (victors.length || !kept.length) return contendersAmong(victors.length ? victors : candidates);
  return kept.sort((left, right) => Number(isWrittenTo(right, changed)) - Number(isWrittenTo(left, changed)));
}

/** `earlier` are the base's choices, where `snapshot` is a change to it. */
export function choose(snapshot: Snapshot, found: readonly Package[], earlier: readonly Choice[]): Choice[] {
  const onBase = new Map(earlier.map((each) => [each.chosen.root, each]));
  return [...byRoot(found)].flatMap(([root, candidates]) => {
    const before = onBase.get(root);
    return choiceOf(before ? following(before, candidates, snapshot) : contendersAmong(candidates), candidates) ?? [];
  });
}
