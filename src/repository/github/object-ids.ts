import type { GitHub } from './client.js';

/** What each name, such as `COMMIT:PATH`, stands for, from one query. Undefined where there is no such object. */
export async function objectIds(github: GitHub, names: readonly string[]): Promise<(string | undefined)[]> {
  if (!names.length) return [];
  const answer = await github.query<Record<string, { oid: string } | null>>(
    names.map((_, index) => `e${index}: object(expression: $e${index}) { oid }`).join(' '),
    Object.fromEntries(names.map((name, index) => [`e${index}`, ['String!', name]])),
  );
  return names.map((_, index) => answer[`e${index}`]?.oid);
}
