// What git tells of the change that a fragment is for. Outside git, or with no base, it tells less.
import { fallBackTo } from '../../common/errors.js';
import type { Project } from '../../formats/discovery/project.js';
import { type EntrySuggestion, commitsIn, parseSubject } from '../../release/commits.js';
import { defaultBase, openBranch } from '../../repository/git/branch.js';
import type { Checkout } from '../../repository/git/checkout.js';

export interface Branch {
  name?: string;
  /** The files that it changes. */
  paths: string[];
  /** From its last commit. */
  wording?: EntrySuggestion;
  /** A short name for whoever works on it. */
  nick: string;
}

const NICK_SETTINGS = ['scriv.user-nick', 'github.user', 'user.email'];

async function readNick({ git }: Checkout): Promise<string> {
  const rows = (await git.attempt('config', '-z', '--list'))?.split('\0') ?? [];
  const settings = new Map(rows.map((row) => row.split('\n')).map(([key, value]) => [key, value]));
  const configured = NICK_SETTINGS.map((key) => settings.get(key)?.replace(/@.*/, ''));
  return [...configured, process.env.USER, process.env.USERNAME].find(Boolean) ?? 'somebody';
}

/** `given` is the base that the user named, which must work. */
export async function readBranch(checkout: Checkout, project: Project, given: string | undefined): Promise<Branch> {
  if (checkout.gitFolder === undefined) return { paths: [], nick: await readNick(checkout) };
  const base = given ?? (await defaultBase(checkout).catch(fallBackTo(undefined)));
  const opening = base === undefined ? undefined : openBranch(checkout, base, false);
  const [name, nick, repository, [last]] = await Promise.all([
    checkout.branch(),
    readNick(checkout),
    given === undefined ? opening?.catch(fallBackTo(undefined)) : opening,
    commitsIn(checkout.git, base === undefined ? 'HEAD' : `${base}..HEAD`, '-1').catch(fallBackTo([])),
  ]);
  return {
    name,
    nick,
    paths: repository?.changes.map(({ path }) => path) ?? [],
    wording: last && parseSubject(last.subject, project.config.commitPrefixes),
  };
}
