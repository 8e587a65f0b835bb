// The changes that landed on a branch, each as the pull request that it was, as far as git remembers.
import type { Change, Repository } from '../repository.js';
import { readChanges, readTree } from './branch.js';
import type { Checkout } from './checkout.js';

export interface MergedChange {
  commit: string;
  title: string;
  /** The login, where the commit shows it. */
  author?: string;
  changes: Change[];
}

const NO_REPLY = /^(?:\d+\+)?([\w-]+(?:\[bot\])?)@users\.noreply\./;

function loginOf(name: string, email: string): string | undefined {
  return /^[\w-]+\[bot\]$/.test(name) ? name : NO_REPLY.exec(email)?.[1];
}

function titleOf(subject: string, body: string): string {
  const title = subject.startsWith('Merge pull request #') ? (body.trim().split('\n', 1)[0] ?? '') : subject;
  return title.replace(/ \(#\d+\)$/, '');
}

/** The newest first. A merge counts as one change, whose author is that of the branch's last commit. */
export async function readMerged({ git }: Checkout, branch: string, most: number): Promise<MergedChange[]> {
  const format = '--format=%x00%x01%H%x02%P%x02%an%x02%ae%x02%s%x02%b';
  const raw = ['--first-parent', '-m', '--raw', '-z', '--no-renames', '--no-abbrev'];
  const log = (await git.attempt('log', ...raw, format, `--max-count=${most}`, branch, '--')) ?? '';
  const records = log
    .split('\0\x01')
    .slice(1)
    .map((record) => {
      const [header = '', ...fields] = record.split('\0').filter(Boolean);
      const [commit = '', parents = '', name = '', email = '', subject = '', body = ''] = header.split('\x02');
      const changes = readChanges(fields.map((field, index) => (index % 2 ? field : field.trimStart())));
      return {
        commit,
        parents: parents.split(' ').filter(Boolean),
        author: loginOf(name, email),
        title: titleOf(subject, body),
        changes: [...changes.values()],
      };
    })
    .filter(({ parents }) => parents.length);
  const tips = records.flatMap(({ parents }) => parents.slice(1, 2));
  const rows = tips.length ? await git.text('log', '--no-walk', '--format=%H%x02%an%x02%ae', ...tips, '--') : '';
  const authors = new Map(
    rows
      .split('\n')
      .map((row) => row.split('\x02'))
      .map(([commit, name = '', email = '']) => [commit, loginOf(name, email)]),
  );
  return records.map(({ parents: [, tip], author, ...rest }) => ({
    ...rest,
    author: tip === undefined ? author : authors.get(tip),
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
