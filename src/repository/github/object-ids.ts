import type { GitHub } from './client.js';

/** What each name, such as `COMMIT:PATH`, stands for, from one query. Undefined where there is no such object. */
export async function objectIds(github: GitHub, names: readonly string[]): Promise<(string | undefined)[]> {
  const field = (name: string): string => `object(expression: ${name}) { oid }`;
  const objects = await github.queryEach<{ oid: string }>({ alias: 'e', type: 'String!', field }, names);
  return objects.map((object) => object?.oid);
}
