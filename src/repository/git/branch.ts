// The local branch as a proposed change.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../common/errors.js';
import type { Change, Entry, Repository, Uncommitted } from '../repository.js';
import { entryOf } from '../trees.js';
import type { Checkout } from './checkout.js';
import { UNTRACKED, diskEntry, inspect } from './disk.js';
import { explainFailure } from './base.js';
import { asRevision } from './git.js';

export { defaultBase } from './base.js';

export function readChanges(fields: readonly string[]): Map<string, Change> {
  const changes = new Map<string, Change>();
  for (let index = 0; index < fields.length; index += 2) {
    const [oldMode = '', newMode = '', oldId = '', newId = '', status] = fields[index]?.slice(1).split(' ') ?? [];
    const path = fields[index + 1] ?? '';
    if (status === 'U') throw new UserError(`${path} has an unresolved conflict. Resolve it and stage the file first.`);
    const after = entryOf(newMode, newId);
    changes.set(path, {
      path,
      before: entryOf(oldMode, oldId),
      after: after && /^0+$/.test(newId) ? diskEntry(path, after.kind) : after,
    });
  }
  return changes;
}

function mergeHeads({ gitFolder = '' }: Checkout): string[] {
  const file = join(gitFolder, 'MERGE_HEAD');
  return existsSync(file) ? (readFileSync(file, 'utf8').match(/^[\da-f]{40,64}$/gm) ?? []) : [];
}

async function uncommittedIn({ git }: Checkout, folders: readonly string[], staged: boolean): Promise<Uncommitted[]> {
  const list = (...options: string[]): Promise<string[]> =>
    git.fields(
      'ls-files',
      '-z',
      '--others',
      '--exclude-standard',
      ...options,
      '--',
      ...folders.map((each) => each || '.'),
    );
  const [ignored, unstaged] = folders.length ? await Promise.all([list('--ignored'), staged ? list() : []]) : [[], []];
  return [
    ...ignored.map((path) => ({ path, reason: 'ignored' }) as const),
    ...unstaged.map((path) => ({ path, reason: 'unstaged' }) as const),
  ];
}

/** From the output of `git ls-tree -r -z`. */
export function readTree(listing: readonly string[]): Map<string, Entry> {
  const tree = new Map<string, Entry>();
  for (const row of listing) {
    const tab = row.indexOf('\t');
    const entry = entryOf(row.slice(0, 6), row.slice(row.indexOf(' ', 7) + 1, tab));
    if (entry) tree.set(row.slice(tab + 1), entry);
  }
  return tree;
}

/** What the work tree, or the index, changes since it parted from `base`. */
export async function openBranch(checkout: Checkout, base: string, staged: boolean): Promise<Repository> {
  const { git, root } = checkout;
  const diff = [
    '--raw',
    '-z',
    '--no-renames',
    '--no-abbrev',
    '--ignore-submodules=dirty',
    ...(staged ? ['--cached'] : []),
  ];
  const changesSince = async (): Promise<string[]> => {
    // The commit that ends a merge has every merged head for a parent, so what they bring is not the branch's.
    const merged = mergeHeads(checkout);
    // `--merge-base` spares a process, but refuses a history with several, and git before 2.30 lacks it.
    const direct = merged.length
      ? undefined
      : await git.fields('diff', ...diff, '--merge-base', base, '--').catch(() => undefined);
    if (direct) return direct;
    const ancestor = await git.text('merge-base', base, 'HEAD', ...merged);
    return git.fields('diff', ...diff, ancestor.trim(), '--');
  };
  asRevision(base);
  const reading = Promise.all([
    changesSince(),
    git.fields('ls-tree', '-r', '-z', base),
    staged ? [] : git.fields('ls-files', '-z', ...UNTRACKED),
  ]);
  checkout.objects.warmUp();
  const [differences, listing, untracked] = await reading.catch(async (error: unknown) => {
    throw error instanceof UserError ? await explainFailure(checkout, base, error) : error;
  });
  const changes = readChanges(differences);
  for (const path of untracked.map((name) => name.replace(/\/$/, ''))) {
    changes.set(path, { path, before: changes.get(path)?.before, after: inspect(root, path) });
  }
  return {
    ...checkout.store(base),
    base: readTree(listing),
    changes: [...changes.values()],
    uncommittedIn: (folders) => uncommittedIn(checkout, folders, staged),
  };
}
