import type { GitHub } from './client.js';

/** Listing takes a request for each 100 tags. Asking for the names in `among` takes one, however many tags there are. */
export async function readTagNames(github: GitHub, among?: readonly string[]): Promise<string[]> {
  if (among) return existingTags(github, among);
  const tags = await github.octokit.paginate('GET /repos/{owner}/{repo}/tags', { ...github.repository, per_page: 100 });
  return tags.map(({ name }) => name);
}

async function existingTags(github: GitHub, names: readonly string[]): Promise<string[]> {
  if (!names.length) return [];
  const answer = await github.query<Record<string, { oid: string } | null>>(
    names.map((_, index) => `e${index}: object(expression: $e${index}) { oid }`).join(' '),
    Object.fromEntries(names.map((name, index) => [`e${index}`, ['String!', `refs/tags/${name}`]])),
  );
  return names.filter((_, index) => answer[`e${index}`]);
}
