// Which exemptions a project's own history bears out.
import type { TrainingExample, TrainingSet } from './examples.js';
import { type Exemption, isExempt, isSource, possibleExemptions } from './exemptions.js';

/** With fewer entries than this, the history does not show where they belong. */
const FEWEST_ENTRIES = 5;
/** How many changes without an entry an exemption must let through to be worth its line. */
const LEAST_GAIN = { usual: 0, likely: 1, plausible: 2 };
/** A long history holds more such changes by chance, so that number is for so many changes. */
const GAIN_SPAN = 125;
/** The policy may miss a rare entry: this share of all at most, and one for so many changes that it lets through. */
const TOLERANCE = { share: 0.01, gainPerLoss: 20 };
/** A default is dropped only on stronger evidence, since bots would then be blocked. */
const DEFAULT_TOLERANCE = { share: 0.03, gainPerLoss: 8 };
/** It keeps the configuration short. */
const MOST_LEARNT = 15;

/** It takes so many changes to the source, and under this share of them with an entry, to say that nobody writes one. */
const AT_RELEASE = { changes: 10, share: 0.1 };

export interface LearntPolicy {
  exemptions: Exemption[];
  /** The usual ones that this project does write entries for. */
  rejected: Exemption[];
}

/** What an exemption lets through: changes that came with no entry, and changes that came with one. */
interface Effect {
  exemption: Exemption;
  gain: number;
  loss: number;
}

/** The greatest gain first, the usual ones before all, and of equals the shorter pattern, which is the more general. */
function bestFirst(left: Effect, right: Effect): number {
  const isUsual = ({ exemption }: Effect): number => Number(exemption.prior === 'usual');
  const worth = ({ gain, loss }: Effect): number => gain - loss;
  return (
    isUsual(right) - isUsual(left) ||
    worth(right) - worth(left) ||
    left.exemption.pattern.length - right.exemption.pattern.length
  );
}

/** Undefined where the history is too short to tell. `files` are those that the repository has now. */
export function learn(examples: readonly TrainingExample[], files: readonly string[]): LearntPolicy | undefined {
  const entries = examples.filter(({ hasEntry }) => hasEntry);
  if (entries.length < FEWEST_ENTRIES) return undefined;
  const waiting = new Set(possibleExemptions(examples, files));
  const exemptions: Exemption[] = [];
  let [open, lost] = [examples, 0];

  const effectOf = (exemption: Exemption): Effect => {
    const freed = (among: readonly TrainingExample[], withEntry: boolean): number =>
      among.filter((example) => example.hasEntry === withEntry && isExempt(example, [exemption])).length;
    // A default stands on its whole record, though another exemption may cover most of it: a bot that edits workflows.
    return { exemption, gain: freed(exemption.prior === 'usual' ? examples : open, false), loss: freed(open, true) };
  };
  const isSupported = ({ exemption: { prior }, gain, loss }: Effect): boolean => {
    const { share, gainPerLoss } = prior === 'usual' ? DEFAULT_TOLERANCE : TOLERANCE;
    const isTolerated = !loss || (lost + loss <= Math.round(entries.length * share) && loss * gainPerLoss <= gain);
    return isTolerated && gain >= LEAST_GAIN[prior] * Math.max(1, examples.length / GAIN_SPAN);
  };

  while (exemptions.filter(({ prior }) => prior !== 'usual').length < MOST_LEARNT) {
    const [best] = [...waiting].map(effectOf).filter(isSupported).sort(bestFirst);
    if (!best) break;
    const { exemption, loss } = best;
    exemptions.push(exemption);
    waiting.delete(exemption);
    lost += loss;
    // What is ignored is gone from each change, so that two patterns together can let one through.
    const remains = (path: string): boolean => exemption.key !== 'ignore' || !exemption.matches(path);
    open = open
      .filter((each) => !isExempt(each, [exemption]))
      .map((each) => ({ ...each, paths: each.paths.filter(remains) }));
  }
  return { exemptions, rejected: [...waiting].filter(({ prior }) => prior === 'usual') };
}

/** Whether releases write the changelog, and contributors do not. */
export function isWrittenAtRelease({ examples, releaseCount }: TrainingSet): boolean {
  const toSource = examples.filter(({ paths }) => paths.some(isSource));
  // The newest count on their own, since a project may have begun to ask for entries.
  const isRare = (changes: readonly TrainingExample[]): boolean =>
    changes.filter(({ hasEntry }) => hasEntry).length <= changes.length * AT_RELEASE.share;
  const newest = toSource.slice(0, AT_RELEASE.changes * 3);
  return releaseCount > 0 && toSource.length >= AT_RELEASE.changes && isRare(toSource) && isRare(newest);
}
