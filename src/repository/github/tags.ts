import type { GitHub } from './client.js';

export async function readTagNames({ octokit, repository }: GitHub): Promise<string[]> {
  const tags = await octokit.paginate('GET /repos/{owner}/{repo}/tags', { ...repository, per_page: 100 });
  return tags.map(({ name }) => name);
}
