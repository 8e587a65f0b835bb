// What the gate will say of a fragment that is not written yet.
import { today } from '../../common/today.js';
import { type Corrected, correct } from '../../fix/correct.js';
import type { NewFragment } from '../../formats/types.js';
import { editBytes } from '../../repository/writer/edit-bytes.js';
import { withCorrectedFiles } from '../../fix/corrected-files.js';
import { judge } from '../../gate/gate.js';
import { findScope } from '../../gate/scope.js';
import type { Verdict } from '../../gate/verdict.js';
import type { Repository } from '../../repository/repository.js';
import { projectOptions } from '../selection.js';
import type { Task } from './request.js';

export interface Reviewed extends Corrected {
  /** With the corrections made. */
  corrected: NewFragment;
}

/** Judges the fragment as a change of its own, with the work tree as its base. */
export async function review({ checkout, project, flags, branch }: Task, fragment: NewFragment): Promise<Reviewed> {
  const { path, text } = fragment;
  const bytes = Buffer.from(text);
  const base = project.snapshot.files;
  const workTree = { ...checkout.store('HEAD'), base, changes: [{ path, before: base.get(path) }] };
  const change = withCorrectedFiles(workTree, [{ path, newPath: path, bytes }]);
  const judgeChange = async (repository: Repository): Promise<Verdict> => {
    const scope = await findScope(repository, projectOptions(checkout, flags));
    return judge(scope, { proposal: branch.proposal, skipLabels: [], date: today(process.env) });
  };
  const outcome = await correct(change, await judgeChange(change), { judge: judgeChange });
  const { newPath = path, rounds = [] } = outcome.corrections[0] ?? {};
  return { ...outcome, corrected: { ...fragment, path: newPath, text: rounds.reduce(editBytes, bytes).toString() } };
}
