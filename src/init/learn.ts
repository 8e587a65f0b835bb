// Which exemptions a project's own history bears out.
import type { TrainingExample } from './examples.js';
import { type Exemption, isExempt, possibleExemptions } from './exemptions.js';

/** With fewer entries than this, the history does not show where they belong. */
const FEWEST_ENTRIES = 5;
/** How many changes without an entry an exemption must let through to be worth its line. */
const LEAST_GAIN = { usual: 0, likely: 1, plausible: 2, doubtful: 5 };
/** The policy may miss a rare entry: this share of all at most, and one for so many changes that it lets through. */
const TOLERANCE = { share: 0.03, gainPerLoss: 3 };
/** It keeps the configuration short. */
const MOST_LEARNT = 15;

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

function touches({ paths, title }: TrainingExample, exemption: Exemption): boolean {
  return (exemption.key === 'ignore' ? paths : [title]).some((text) => exemption.matches(text));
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
  const waiting = new Set(
    possibleExemptions(examples, files).filter(
      (each) => each.prior !== 'doubtful' || !entries.some((entry) => touches(entry, each)),
    ),
  );
  const exemptions: Exemption[] = [];
  let [open, allowance] = [examples, Math.round(entries.length * TOLERANCE.share)];

  const effectOf = (exemption: Exemption): Effect => {
    const freed = (among: readonly TrainingExample[], withEntry: boolean): number =>
      among.filter((example) => example.hasEntry === withEntry && isExempt(example, [exemption])).length;
    // A default stands on its whole record, though another exemption may cover most of it: a bot that edits workflows.
    return { exemption, gain: freed(exemption.prior === 'usual' ? examples : open, false), loss: freed(open, true) };
  };
  const isSupported = ({ exemption, gain, loss }: Effect): boolean =>
    gain >= LEAST_GAIN[exemption.prior] && loss <= allowance && loss * TOLERANCE.gainPerLoss <= gain;

  while (exemptions.filter(({ prior }) => prior !== 'usual').length < MOST_LEARNT) {
    const [best] = [...waiting].map(effectOf).filter(isSupported).sort(bestFirst);
    if (!best) break;
    const { exemption, loss } = best;
    exemptions.push(exemption);
    waiting.delete(exemption);
    allowance -= loss;
    // What is ignored is gone from each change, so that two patterns together can let one through.
    const remains = (path: string): boolean => exemption.key !== 'ignore' || !exemption.matches(path);
    open = open
      .filter((each) => !isExempt(each, [exemption]))
      .map((each) => ({ ...each, paths: each.paths.filter(remains) }));
  }
  return { exemptions, rejected: [...waiting].filter(({ prior }) => prior === 'usual') };
}
