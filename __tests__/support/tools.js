// For the formats that another tool compiles.
import { openProject } from '../../src/formats/discovery/project.js';
import { applyEdits } from '../../src/text/fix.js';
import { findingsOn } from './gate.js';
import { snapshotOf } from './snapshot.js';

export async function changelogOf(files, index = 0) {
  const snapshot = snapshotOf(files);
  return (await openProject(snapshot)).packages[index].open(snapshot);
}

/** The file after the first finding's correction, or undefined where it has none. */
export async function correctedOn(base, changes) {
  const [{ fix }] = await findingsOn(base, changes);
  return fix && (fix.to ?? applyEdits(fix.source.text, fix.edits));
}
