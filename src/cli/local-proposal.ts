// What git tells of the local branch, in place of a pull request's title, author and base.
import { fallBackTo } from '../common/errors.js';
import { lazy } from '../common/lazy.js';
import type { Checkout } from '../repository/git/checkout.js';
import { asRevision } from '../repository/git/git.js';
import type { LocalWork, Proposal } from '../repository/repository.js';

const NICK_SETTINGS = ['scriv.user-nick', 'github.user', 'user.email'];
const REF_PREFIX = /^(refs\/heads\/|(refs\/)?remotes\/[^/]+\/|origin\/|upstream\/)/;

async function readNick({ git }: Checkout): Promise<string> {
  const rows = (await git.attempt('config', '-z', '--list'))?.split('\0') ?? [];
  const settings = new Map(rows.map((row) => row.split('\n')).map(([key, value]) => [key, value]));
  const configured = NICK_SETTINGS.map((key) => settings.get(key)?.replace(/@.*/, ''));
  return [...configured, process.env.USER, process.env.USERNAME].find(Boolean) ?? 'somebody';
}

/** The newest first. With no base, only the last. */
async function readCommits({ git, gitFolder }: Checkout, base?: string): Promise<{ time: Date; subject: string }[]> {
  if (gitFolder === undefined) return [];
  const range = base === undefined ? ['-1', 'HEAD'] : ['-100', `${asRevision(base)}..HEAD`];
  const rows = await git.fields('log', '--no-merges', '-z', '--format=%ct %s', ...range, '--').catch(fallBackTo([]));
  return rows.map((row) => ({ time: new Date(parseInt(row) * 1000), subject: row.slice(row.indexOf(' ') + 1) }));
}

export async function localProposal(checkout: Checkout, base: string | undefined): Promise<Proposal> {
  const branch = await checkout.branch();
  const localWork = lazy(async (): Promise<LocalWork> => {
    const [nick, commits] = await Promise.all([readNick(checkout), readCommits(checkout, base)]);
    // By the last commit's time, `check` can name the very file that `create` will write.
    const time = commits[0]?.time ?? new Date();
    return { subjects: commits.map(({ subject }) => subject), author: { nick, branch, time } };
  });
  return {
    branch: branch ?? 'change',
    baseBranch: base?.replace(REF_PREFIX, ''),
    labels: [],
    fromFork: false,
    localWork,
  };
}
