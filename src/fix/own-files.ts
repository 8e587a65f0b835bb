// A fix may touch only what the change itself wrote.
import { LIMITS } from '../common/limits.js';
import { folderOf, joinPath } from '../common/paths.js';
import type { Finding } from '../gate/verdict.js';
import type { Entry, Repository } from '../repository/repository.js';
import { decode } from '../text/decode.js';
import type { Fix } from '../text/fix.js';
import type { Source } from '../text/source.js';
import { rebaser } from './rebase.js';

/** A plain file as the change has it: not merged with the base's tip. */
export interface OwnFile {
  bytes: Buffer;
  source: Source;
}

export const fileOf = (fix: Fix): string => (fix.kind === 'edit' ? fix.source.path : fix.from);

async function readEntries(repository: Repository, entries: [string, Entry][]): Promise<[string, Buffer][]> {
  const results = await repository.read(entries.map(([path, entry]) => ({ path, entry, limit: LIMITS.fileBytes })));
  return entries.flatMap(([path], index): [string, Buffer][] => {
    const bytes = results[index];
    return Buffer.isBuffer(bytes) ? [[path, bytes]] : [];
  });
}

function changedEntries({ changes }: Repository, kind: Entry['kind']): [string, Entry][] {
  return changes.flatMap(({ path, after }): [string, Entry][] => (after?.kind === kind ? [[path, after]] : []));
}

/** Those of `paths` that the change wrote, less symlinks and what is not UTF-8. */
export async function readOwnFiles(repository: Repository, paths: ReadonlySet<string>): Promise<Map<string, OwnFile>> {
  const wanted = changedEntries(repository, 'file').filter(([path]) => paths.has(path));
  return new Map(
    (await readEntries(repository, wanted)).flatMap(([path, bytes]): [string, OwnFile][] => {
      const { source, problem } = decode(path, bytes);
      return problem ? [] : [[path, { bytes, source }]];
    }),
  );
}

/** The files that the change's symlinks lead to. Renaming one would break its link. */
async function linkedFiles(repository: Repository): Promise<Set<string>> {
  const links = await readEntries(repository, changedEntries(repository, 'symlink'));
  return new Set(links.map(([path, target]) => joinPath(folderOf(path), target.toString())));
}

/** The same findings, each with its fix only where that can be applied to the change's own text, and made for it. */
export async function withOwnFixes(findings: readonly Finding[], repository: Repository): Promise<Finding[]> {
  const fixes = findings.flatMap(({ fix, isInherited }) => (fix && !isInherited ? [fix] : []));
  const [files, linked] = await Promise.all([
    readOwnFiles(repository, new Set(fixes.map(fileOf))),
    fixes.some(({ kind }) => kind === 'rename') ? linkedFiles(repository) : undefined,
  ]);
  const changed = new Map(repository.changes.map(({ path, after }) => [path, after]));
  const exists = (path: string): boolean => Boolean(changed.has(path) ? changed.get(path) : repository.base.get(path));
  const rebasers = new Map<Source, ReturnType<typeof rebaser>>();
  const asOwn = (fix: Fix): Fix | undefined => {
    const file = files.get(fileOf(fix));
    if (!file) return undefined;
    if (fix.kind === 'rename') return exists(fix.to) || linked?.has(fix.from) ? undefined : fix;
    const rebase = rebasers.get(fix.source) ?? rebaser(fix.source.text, file.source.text);
    rebasers.set(fix.source, rebase);
    const edits = rebase(fix.edits);
    return edits && { kind: 'edit', source: file.source, edits };
  };
  return findings.map((finding) =>
    finding.fix ? { ...finding, fix: finding.isInherited ? undefined : asOwn(finding.fix) } : finding,
  );
}
