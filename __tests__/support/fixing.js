import { applyEdits } from '../../src/text/fix.js';

const MOST_ROUNDS = 20;
const touch = (left, right) => left.start <= right.end && right.start <= left.end;

/** Applies corrections until none is left. `fixesIn` gives the edits of each. Throws where that never happens. */
export async function fixFully(given, fixesIn) {
  let text = given;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const taken = [];
    for (const edits of await fixesIn(text)) {
      if (edits && !edits.some((edit) => taken.some((other) => touch(edit, other)))) taken.push(...edits);
    }
    if (!taken.length) return text;
    text = applyEdits(text, taken);
  }
  throw new Error(`The corrections of ${JSON.stringify(given)} do not end.`);
}
