// The local branch as a proposed change.
import { UserError } from '../../common/errors.js';
import type { Change, Entry, Repository } from '../repository.js';
import { entryOf } from '../trees.js';
import type { Checkout } from './checkout.js';
import { diskEntry, inspect } from './disk.js';
import { GitFailure, asRevision } from './git.js';

const DEEPEN = 'This clone is shallow. Run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0".';

/** The branch that a pull request would go to. A fork's `upstream` knows better than its `origin`. */
export async function defaultBase({ git, isShallow }: Checkout): Promise<string> {
  const names = ['HEAD', 'main', 'master', 'trunk', 'develop'];
  const candidates = [
    ...['upstream', 'origin'].flatMap((remote) => names.map((name) => `refs/remotes/${remote}/${name}`)),
    ...names.slice(1).map((name) => `refs/heads/${name}`),
  ];
  const rows = (await git.text('for-each-ref', '--format=%(refname) %(symref)', ...candidates)).split('\n');
  const existing = new Map(rows.map((row) => row.split(' ')).map(([name = '', target = '']) => [name, target || name]));
  const found = candidates.map((name) => existing.get(name)).find(Boolean);
  if (found) return found;
  const fetch = isShallow
    ? ' This clone is shallow and may lack it: fetch it first, or give actions/checkout "fetch-depth: 0".'
    : '';
  throw new UserError(`The default branch was not found. Name it with --base, as in "--base origin/main".${fetch}`);
}

async function explainFailure({ git, isShallow }: Checkout, base: string, failure: GitFailure): Promise<UserError> {
  if ((await git.attempt('rev-parse', '--verify', `${base}^{commit}`)) === undefined) {
    return new UserError(
      `"${base}" is not a branch or commit in this clone. Fetch it, or name another with --base.${isShallow ? ` ${DEEPEN}` : ''}`,
    );
  }
  if ((await git.attempt('merge-base', base, 'HEAD')) !== undefined) return failure;
  return new UserError(
    `This branch and "${base}" have no commit in common. ${isShallow ? DEEPEN : 'Name the right branch with --base.'}`,
  );
}

function readChanges(fields: readonly string[]): Map<string, Change> {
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
    try {
      return await git.fields('diff', ...diff, '--merge-base', base, '--');
    } catch (error) {
      // `--merge-base` refuses a history with several, and git before 2.30 lacks it.
      const ancestor = await git.attempt('merge-base', base, 'HEAD');
      if (ancestor === undefined) throw error;
      return git.fields('diff', ...diff, ancestor, '--');
    }
  };
  asRevision(base);
  const reading = Promise.all([
    changesSince(),
    git.fields('ls-tree', '-r', '-z', base),
    staged ? [] : git.fields('ls-files', '-z', '--others', '--exclude-standard'),
  ]);
  checkout.objects.warmUp();
  const [differences, listing, untracked] = await reading.catch(async (error: unknown) => {
    throw error instanceof GitFailure ? await explainFailure(checkout, base, error) : error;
  });
  const tree = new Map<string, Entry>();
  for (const row of listing) {
    const tab = row.indexOf('\t');
    const entry = entryOf(row.slice(0, 6), row.slice(row.indexOf(' ', 7) + 1, tab));
    if (entry) tree.set(row.slice(tab + 1), entry);
  }
  const changes = readChanges(differences);
  for (const path of untracked.map((name) => name.replace(/\/$/, ''))) {
    changes.set(path, { path, before: changes.get(path)?.before, after: inspect(root, path) });
  }
  return { ...checkout.store(base), base: tree, changes: [...changes.values()] };
}
