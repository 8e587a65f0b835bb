// The changes that landed on a branch, each as the pull request that it was, as far as git remembers.
import type { Change, Repository } from '../repository.js';
import { readChanges, readTree } from './branch.js';
import type { Checkout } from './checkout.js';
import type { Git } from './git.js';

export interface MergedChange {
  commit: string;
  /** YYYY-MM-DD */
  date: string;
  title: string;
  /** The login, where the commit shows it. */
  author?: string;
  changes: Change[];
}

interface Landed {
  commit: string;
  parents: readonly string[];
}

const NO_REPLY = /^(?:\d+\+)?([\w-]+(?:\[bot\])?)@users\.noreply\./;

function loginOf(name: string, email: string): string | undefined {
  return /^[\w-]+\[bot\]$/.test(name) ? name : NO_REPLY.exec(email)?.[1];
}

function titleOf(subject: string, body: string): string {
  const title = subject.startsWith('Merge pull request #') ? (body.trim().split('\n', 1)[0] ?? '') : subject;
  return title.replace(/ \(#\d+\)$/, '');
}

/** For each merge, the author of its branch's first commit. The last is often a bot's reformatting. */
async function readOpeners(git: Git, landed: readonly Landed[]): Promise<Map<string, string | undefined>> {
  const merges = landed.filter(({ parents }) => parents.length > 1);
  const [newest, before] = [merges[0]?.commit, landed.at(-1)?.parents[0]];
  if (newest === undefined || before === undefined) return new Map();
  const rows = await git.text('log', '--format=%H%x02%P%x02%an%x02%ae', `${before}..${newest}`, '--');
  const unclaimed = new Map(
    rows.split('\n').map((row) => {
      const [commit = '', parents = '', name = '', email = ''] = row.split('\x02');
      return [commit, { parent: parents.split(' ', 1)[0] ?? '', author: loginOf(name, email) }];
    }),
  );
  for (const { commit } of landed) unclaimed.delete(commit);
  const openers = new Map<string, string | undefined>();
  // The oldest first, since a branch may start from one that was merged before it.
  for (const merge of merges.toReversed()) {
    let commit = merge.parents[1] ?? '';
    for (let found = unclaimed.get(commit); found; found = unclaimed.get(commit)) {
      openers.set(merge.commit, found.author);
      unclaimed.delete(commit);
      commit = found.parent;
    }
  }
  return openers;
}

/** The newest first. A merge counts as one change. */
export async function readMerged({ git }: Checkout, branch: string, most: number): Promise<MergedChange[]> {
  const format = '--format=%x00%x01%H%x02%cs%x02%P%x02%an%x02%ae%x02%s%x02%b';
  const raw = ['--first-parent', '-m', '--raw', '-z', '--no-renames', '--no-abbrev'];
  const log = (await git.attempt('log', ...raw, format, `--max-count=${most}`, branch, '--')) ?? '';
  const records = log
    .split('\0\x01')
    .slice(1)
    .map((record) => {
      const [header = '', ...fields] = record.split('\0').filter(Boolean);
      const [commit = '', date = '', parents = '', name = '', email = '', subject = '', body = ''] =
        header.split('\x02');
      const changes = readChanges(fields.map((field, index) => (index % 2 ? field : field.trimStart())));
      return {
        commit,
        date,
        parents: parents.split(' ').filter(Boolean),
        author: loginOf(name, email),
        title: titleOf(subject, body),
        changes: [...changes.values()],
      };
    })
    .filter(({ parents }) => parents.length);
  const openers = await readOpeners(git, records);
  return records.map(({ commit, date, title, author, changes }) => ({
    commit,
    date,
    title,
    changes,
    author: openers.has(commit) ? openers.get(commit) : author,
  }));
}

/** The change, as it was proposed to its first parent. */
export async function openMerged(checkout: Checkout, { commit, changes }: MergedChange): Promise<Repository> {
  const parent = `${commit}^`;
  const base = readTree(await checkout.git.fields('ls-tree', '-r', '-z', parent));
  const tags = async (): Promise<string[]> =>
    (await checkout.git.text('tag', '--no-column', '--merged', parent)).split('\n').filter(Boolean);
  return { ...checkout.store(parent), tags, base, changes };
}
