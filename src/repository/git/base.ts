// The branch that a local change would go to, and what to fetch where a clone lacks it.
import { UserError } from '../../common/errors.js';
import type { Checkout } from './checkout.js';

const USUAL_NAMES = ['main', 'master', 'trunk', 'develop'];
const IN_ACTIONS = 'In GitHub Actions, give actions/checkout "fetch-depth: 0" instead.';

/** A CI clone follows one branch, so a plain `git fetch` would not bring another. `*` stands for all. */
function fetchAdvice({ isShallow }: Checkout, branch: string): string {
  const command = `git fetch${isShallow ? ' --unshallow' : ''} origin '+refs/heads/${branch}:refs/remotes/origin/${branch}'`;
  return `${isShallow ? 'This clone is shallow. ' : ''}Run "${command}". ${IN_ACTIONS}`;
}

/** The target of the pull request that a CI job runs for. */
function targetInCi(env: NodeJS.ProcessEnv): string | undefined {
  const name = [env.GITHUB_BASE_REF, env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME].find(Boolean);
  return name !== undefined && /^\w[\w./-]*$/.test(name) ? name : undefined;
}

/** A fork's `upstream` knows better than its `origin`. */
export async function defaultBase(checkout: Checkout, env: NodeJS.ProcessEnv = process.env): Promise<string> {
  const target = targetInCi(env);
  const names = target === undefined ? USUAL_NAMES : [target];
  const remoteNames = target === undefined ? ['HEAD', ...names] : names;
  const candidates = [
    ...['upstream', 'origin'].flatMap((remote) => remoteNames.map((name) => `refs/remotes/${remote}/${name}`)),
    ...names.map((name) => `refs/heads/${name}`),
  ];
  const rows = (await checkout.git.text('for-each-ref', '--format=%(refname) %(symref)', ...candidates)).split('\n');
  const existing = new Map(rows.map((row) => row.split(' ')).map(([name = '', link = '']) => [name, link || name]));
  const found = candidates.map((name) => existing.get(name)).find(Boolean);
  if (found) return found;
  const hasOrigin = (await checkout.git.attempt('config', 'remote.origin.url')) !== undefined;
  throw new UserError(
    `${target === undefined ? 'The default branch' : `The base branch ${target}`} is not in this clone. ` +
      `${hasOrigin ? `${fetchAdvice(checkout, target ?? '*')} ` : ''}Name it with --base if it is called otherwise.`,
  );
}

/** Why comparing with `base` failed. */
export async function explainFailure(checkout: Checkout, base: string, failure: UserError): Promise<UserError> {
  const { git, isShallow } = checkout;
  const branch = /^(?:refs\/remotes\/)?origin\/(\w[\w./-]*)$/.exec(base)?.[1];
  if ((await git.attempt('rev-parse', '--verify', '--quiet', `${base}^{commit}`)) === undefined) {
    const advice =
      branch === undefined
        ? `Name another with --base, or fetch it and pass it as origin/NAME. ${fetchAdvice(checkout, '*')}`
        : fetchAdvice(checkout, branch);
    return new UserError(`"${base}" is not a branch or commit in this clone. ${advice}`);
  }
  if ((await git.attempt('merge-base', base, 'HEAD')) !== undefined) return failure;
  const advice = isShallow ? fetchAdvice(checkout, branch ?? '*') : 'Name the right branch with --base.';
  return new UserError(`This branch and "${base}" have no commit in common. ${advice}`);
}
