// Answers the product's GraphQL queries. It has no dependency, so the demo can use it. A test checks the queries
// themselves against GitHub's schema.
export const BOT = 'github-actions[bot]';
const LONGEST_TEXT = 512_000;

function page(rows, after, size = 100) {
  const start = Number(after ?? 0);
  return {
    nodes: rows.slice(start, start + size),
    pageInfo: { hasNextPage: start + size < rows.length, endCursor: String(start + size) },
  };
}

function pullRequest({ pull, objects }) {
  const tip = objects.resolve(pull.base);
  return {
    author: { __typename: pull.author.endsWith('[bot]') ? 'Bot' : 'User', login: pull.author.replace('[bot]', '') },
    title: pull.title ?? 'Fix the gripper',
    isCrossRepository: pull.fromFork,
    headRefName: pull.branch,
    headRefOid: objects.resolve(pull.branch),
    headRepository: { nameWithOwner: pull.fromFork ? 'visitor/rover' : 'acme/rover' },
    baseRef: { target: { oid: tip } },
    baseRefOid: tip,
    labels: { nodes: pull.labels.map((name) => ({ name })) },
  };
}

export function answerQuery(github, { query, variables }) {
  const { objects } = github;
  const numbered = (letter) => Object.entries(variables).filter(([name]) => new RegExp(`^${letter}\\d+$`).test(name));
  const each = (letter, answer) =>
    Object.fromEntries(numbered(letter).map(([name, value], index) => [name, answer(value, index)]));
  if (query.includes('comments(')) {
    const rows = github.comments.map(({ id, body, author }) => ({
      fullDatabaseId: String(id),
      body,
      viewerDidAuthor: author === BOT,
    }));
    return { pullRequest: { comments: page(rows, variables.after) } };
  }
  if (query.includes('pullRequest(')) return { pullRequest: pullRequest(github) };
  if (variables.b0) {
    const blobs = objects.blobs(numbered('b').map(([, id]) => id));
    return each('b', (_, index) => ({
      text: blobs[index].includes(0) ? null : blobs[index].toString('utf8', 0, LONGEST_TEXT),
    }));
  }
  if (variables.e0) return each('e', (name) => (objects.resolve(name) ? { oid: objects.resolve(name) } : null));
  if (variables.p0) return { object: each('p', (path) => page(objects.history(variables.tip, path), 0, 10)) };
  return { object: { history: page(objects.history(variables.tip), variables.after) } };
}
