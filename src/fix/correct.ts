// Applies fixes and judges again until none is left. Nothing here writes.
import { structuredPatch } from 'diff';
import { groupBy } from '../common/collections.js';
import type { Correction } from '../gate/correction.js';
import type { Finding, Verdict } from '../gate/verdict.js';
import type { Repository } from '../repository/repository.js';
import { decode } from '../text/decode.js';
import type { Edit, Fix } from '../text/fix.js';
import { editBytes } from '../repository/writer/edit-bytes.js';
import { type CorrectedFile, withCorrectedFiles } from './corrected-files.js';
import { type OwnFile, fileOf, readOwnFiles, withOwnFixes } from './own-files.js';

const MOST_ROUNDS = 25;
const DIFF_MILLISECONDS = 2000;

export interface Corrector {
  judge(repository: Repository): Promise<Verdict>;
  /** Whether this file, which the change has with this text, may be written. */
  mayWrite?(path: string, text: string): boolean;
  mayRename?(from: string, to: string): boolean;
}

export interface Corrected {
  corrections: Correction[];
  /** On the change with the corrections made. */
  verdict: Verdict;
}

type Fixable = Finding & { fix: Fix };

/** The fixes that can be made together. One that meets an earlier one waits for the next round, if it is still needed. */
function compatible(findings: readonly Fixable[], { source }: OwnFile): Fixable[] {
  const taken = new Uint8Array(source.text.length + 1);
  return findings.filter(({ fix }) => {
    if (fix.kind !== 'edit') return false;
    const isIdle = fix.edits.every(({ start, end, text }) => source.text.slice(start, end) === text);
    if (isIdle || fix.edits.some(({ start, end }) => taken.subarray(start, end + 1).includes(1))) return false;
    for (const { start, end } of fix.edits) taken.fill(1, start, end + 1);
    return true;
  });
}

/** One round for one file. Gives whether it changed. */
function advance(
  draft: CorrectedFile,
  file: OwnFile,
  findings: readonly Fixable[],
  isFree: (to: string) => boolean,
): boolean {
  const editing = compatible(findings, file);
  const edits = editing.flatMap(({ fix }): readonly Edit[] => (fix.kind === 'edit' ? fix.edits : []));
  if (edits.length) {
    draft.bytes = editBytes(draft.bytes, edits);
    draft.rounds.push(edits);
  }
  const renaming = findings.find(({ fix }) => fix.kind === 'rename' && isFree(fix.to));
  if (renaming?.fix.kind === 'rename') draft.newPath = renaming.fix.to;
  draft.mended = draft.mended.concat(editing, renaming ?? []);
  return editing.length > 0 || renaming !== undefined;
}

/** Brings `drafts` one round further, and gives those that changed. */
async function runRound(
  repository: Repository,
  { findings }: Verdict,
  drafts: Set<CorrectedFile>,
  corrector: Corrector,
): Promise<CorrectedFile[]> {
  const fixable = (await withOwnFixes(findings, repository)).filter((each): each is Fixable => each.fix !== undefined);
  const byFile = groupBy(fixable, ({ fix }) => fileOf(fix));
  const byName = new Map(Array.from(drafts, (draft) => [draft.newPath, draft]));
  const changed: CorrectedFile[] = [];
  for (const [path, file] of await readOwnFiles(repository, new Set(byFile.keys()))) {
    const { bytes, source } = file;
    if (!byName.has(path) && corrector.mayWrite?.(path, source.text) === false) continue;
    const draft = byName.get(path) ?? { path, newPath: path, original: source.text, bytes, rounds: [], mended: [] };
    const isFree = (to: string): boolean => !byName.has(to) && corrector.mayRename?.(draft.path, to) !== false;
    if (!advance(draft, file, byFile.get(path) ?? [], isFree)) continue;
    byName.set(draft.newPath, draft);
    drafts.add(draft);
    changed.push(draft);
  }
  return changed;
}

function asCorrection({ bytes, ...draft }: CorrectedFile): Correction {
  const corrected = decode(draft.path, bytes).source.text;
  const patch = structuredPatch('', '', draft.original, corrected, '', '', { context: 1, timeout: DIFF_MILLISECONDS });
  const rows = (patch?.hunks ?? []).flatMap(({ oldStart, lines }) => [
    ...(oldStart > 1 ? [`@@ line ${oldStart} @@`] : []),
    ...lines.filter((line) => !line.startsWith('\\')),
  ]);
  return { ...draft, diff: rows.join('\n') };
}

/** `first` is the verdict on `repository` as it is. */
export async function correct(repository: Repository, first: Verdict, corrector: Corrector): Promise<Corrected> {
  const drafts = new Set<CorrectedFile>();
  let [current, verdict] = [repository, first];
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const changed = await runRound(current, verdict, drafts, corrector);
    if (!changed.length) break;
    // Fixes that never settle are not to be trusted.
    if (round === MOST_ROUNDS) for (const draft of changed) drafts.delete(draft);
    current = withCorrectedFiles(repository, [...drafts]);
    verdict = await corrector.judge(current);
  }
  const findings = await withOwnFixes(verdict.findings, current);
  return { corrections: Array.from(drafts, asCorrection), verdict: { ...verdict, findings } };
}
