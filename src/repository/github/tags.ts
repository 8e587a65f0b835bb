import type { GitHub } from './client.js';
import { objectIds } from './object-ids.js';

/** Listing takes a request for each 100 tags. Asking for the names in `among` takes one, however many tags there are. */
export async function readTagNames(github: GitHub, among?: readonly string[]): Promise<string[]> {
  if (among) return existingTags(github, among);
  const tags = await github.octokit.paginate('GET /repos/{owner}/{repo}/tags', { ...github.repository, per_page: 100 });
  return tags.map(({ name }) => name);
}

async function existingTags(github: GitHub, names: readonly string[]): Promise<string[]> {
  const ids = await objectIds(
    github,
    names.map((name) => `refs/tags/${name}`),
  );
  return names.filter((_, index) => ids[index]);
}
