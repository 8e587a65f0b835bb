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

export const headRepositoryOf = ({ fromFork }) => (fromFork ? 'visitor/rover' : 'acme/rover');

function pullRequest({ pull, objects }, { afterLabel }) {
  const tip = objects.resolve(pull.base);
  const labels = pull.labels.map((name) => ({ name }));
  return {
    author: { __typename: pull.author.endsWith('[bot]') ? 'Bot' : 'User', login: pull.author.replace('[bot]', '') },
    title: pull.title ?? 'Fix the gripper',
    body: pull.description ?? '',
    baseRefName: pull.base,
    closed: pull.state !== 'open',
    merged: pull.state === 'merged',
    isCrossRepository: pull.fromFork,
    headRefName: pull.branch,
    headRefOid: objects.resolve(pull.branch),
    headRepository: { nameWithOwner: headRepositoryOf(pull) },
    baseRef: { target: { oid: tip } },
    baseRefOid: tip,
    labels: page(labels, afterLabel),
  };
}

function repositoryLabels({ labels = ['bug', 'skip-changelog'] }, { afterLabel }) {
  return page(
    labels.map((name) => ({ name })),
    afterLabel,
  );
}

function review({ threads }, { afterThread }) {
  const rows = threads.map(({ id, path, line, body, author = BOT, isResolved = false, replies = 0 }) => ({
    path,
    line,
    isResolved,
    comments: {
      totalCount: 1 + replies,
      nodes: [{ fullDatabaseId: String(id), body, viewerDidAuthor: author === BOT }],
    },
  }));
  return { reviewThreads: page(rows, afterThread) };
}

function conversation({ comments, pull, objects }, { afterComment }) {
  const rows = comments.map(({ id, body, author }) => ({
    fullDatabaseId: String(id),
    body,
    viewerDidAuthor: author === BOT,
  }));
  return {
    headRefOid: objects.resolve(pull.branch),
    closed: pull.state !== 'open',
    comments: page(rows, afterComment),
  };
}

/** A query is told by its variables. The one for the comments may travel with any other. */
export function answerQuery(github, { variables }) {
  const { objects } = github;
  const ancestors = (head) => (objects.resolve(head) ? { history: page(objects.history(head)) } : null);
  return {
    ...(variables.pull && { conversation: conversation(github, variables) }),
    ...(variables.number && { pullRequest: pullRequest(github, variables) }),
    ...('afterLabel' in variables && !variables.number && { labels: repositoryLabels(github, variables) }),
    ...(variables.reviewed && { review: review(github, variables) }),
    ...(variables.head && { head: ancestors(variables.head) }),
    ...gitObjects(github, variables),
  };
}

function gitObjects({ objects }, variables) {
  const numbered = (letter) => Object.entries(variables).filter(([name]) => new RegExp(`^${letter}\\d+$`).test(name));
  const each = (letter, answer) =>
    Object.fromEntries(numbered(letter).map(([name, value], index) => [name, answer(value, index)]));
  if (variables.b0) {
    const blobs = objects.blobs(numbered('b').map(([, id]) => id));
    return each('b', (_, index) => ({
      text: blobs[index].includes(0) ? null : blobs[index].toString('utf8', 0, LONGEST_TEXT),
    }));
  }
  if (variables.e0) return each('e', (name) => (objects.resolve(name) ? { oid: objects.resolve(name) } : null));
  if (variables.p0) return { object: each('p', (path) => page(objects.history(variables.tip, path), 0, 10)) };
  return variables.tip && { object: { history: page(objects.history(variables.tip), variables.after) } };
}
