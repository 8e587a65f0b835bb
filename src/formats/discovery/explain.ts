// What a report says of the changelogs that were chosen, and which of them are too doubtful to require an entry.
import { groupBy } from '../../common/collections.js';
import { counted, listed } from '../../common/words.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Choice } from './choose.js';
import { reasonAgainst } from './evidence.js';
import { signOfFrozen } from './frozen.js';
import { tableFor } from './table.js';

export interface Explanation {
  remarks: string[];
  /** The roots of the packages whose changelog is a guess. */
  guessed: ReadonlySet<string>;
}

const MOST_NAMED = 5;

function someOf(places: readonly string[], conjunction?: 'or'): string {
  const rest = places.length - MOST_NAMED;
  return listed(rest > 1 ? [...places.slice(0, MOST_NAMED), counted(rest, 'other')] : places, conjunction);
}

async function doubtAbout({ chosen, tied }: Choice, base: Snapshot, configPath: string): Promise<string | undefined> {
  const table = `add a [[package]] table to ${configPath}, such as one with ${tableFor(chosen)}`;
  if (tied.length) {
    const places = [chosen, ...tied].map(({ usage }) => usage.place);
    return `The changelog may be ${someOf(places, 'or')}, and nothing shows which, so no entry is required. To settle it, ${table}.`;
  }
  const sign = await signOfFrozen(base, chosen);
  return (
    sign &&
    `${chosen.usage.place} seems to be out of use, since ${sign}, so no entry is required. To require one, ${table}.`
  );
}

function withRivals({ chosen, beaten }: Choice): string {
  const named = beaten.slice(0, MOST_NAMED);
  const reasons = new Set(named.flatMap((rival) => reasonAgainst(rival, chosen) ?? []));
  const since = reasons.size ? listed([...reasons]) : 'that is the one in use on the base branch';
  const rivals = beaten.map(({ usage }) => usage.place);
  return `Entries go into ${chosen.usage.place}, and not into ${someOf(rivals, 'or')}, since ${since}.`;
}

/** `choices` are those of the packages that a change to `base` touches. */
export async function explain(choices: readonly Choice[], base: Snapshot, configPath: string): Promise<Explanation> {
  const doubts = await Promise.all(choices.map((choice) => doubtAbout(choice, base, configPath)));
  const sure = choices.filter((_, index) => doubts[index] === undefined);
  // The members of a workspace share one place, and one sentence.
  const byPlace = [...groupBy(sure, ({ chosen }) => chosen.usage.place).values()].map(([first]) => first);
  const unrivalled = byPlace.filter(({ beaten }) => !beaten.length).map(({ chosen }) => chosen.usage.place);
  return {
    remarks: [
      ...doubts.flatMap((doubt) => doubt ?? []),
      ...byPlace.filter(({ beaten }) => beaten.length).map(withRivals),
      ...(unrivalled.length ? [`Entries go into ${someOf(unrivalled)}.`] : []),
    ],
    guessed: new Set(choices.filter((choice) => !sure.includes(choice)).map(({ chosen }) => chosen.root)),
  };
}
