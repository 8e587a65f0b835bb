// `check --pr`. Loaded only then, since Octokit is slow to load.
import { Octokit } from '@octokit/rest';
import { UserError } from '../common/errors.js';
import { GitHub, PLUGINS, clientOptions } from '../repository/github/client.js';
import { type Skipped, type PullRequest, openPullRequest } from '../repository/github/pull-request.js';
import { tell } from './terminal.js';

export function fetchPullRequest(name: string, env: NodeJS.ProcessEnv): Promise<PullRequest | Skipped> {
  const [, owner, repo, number] = /^([\w.-]+)\/([\w.-]+)#(\d{1,9})$/.exec(name) ?? [];
  if (!owner || !repo) throw new UserError(`--pr ${name} names no pull request. Write it as OWNER/REPO#NUMBER.`);
  const auth = [env.GITHUB_TOKEN, env.GH_TOKEN].find(Boolean);
  if (!auth) throw new UserError('--pr needs a token. Set GITHUB_TOKEN, for example to the output of "gh auth token".');
  const octokit = new (Octokit.plugin(...PLUGINS))({
    ...clientOptions(tell),
    auth,
    ...(env.GITHUB_API_URL && { baseUrl: env.GITHUB_API_URL }),
  });
  return openPullRequest(new GitHub(octokit, { owner, repo }), Number(number));
}
