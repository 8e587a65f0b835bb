// What GitHub knows of the repository's branches.
import { type GitHub, unlessMissing } from '../../repository/github/client.js';

export async function defaultBranchOf({ octokit, repository }: GitHub): Promise<string> {
  return (await octokit.request('GET /repos/{owner}/{repo}', repository)).data.default_branch;
}

/** Undefined where GitHub lacks one of the two, or they have no commit in common. */
export async function mergeBaseOf(
  { octokit, repository }: GitHub,
  left: string,
  right: string,
): Promise<string | undefined> {
  // The first page carries the patches, and may time out.
  const answer = await octokit
    .request('GET /repos/{owner}/{repo}/compare/{basehead}', {
      ...repository,
      basehead: `${left}...${right}`,
      per_page: 1,
      page: 2,
    })
    .catch(unlessMissing);
  return answer?.data.merge_base_commit.sha;
}
