// The REST routes that the product uses. Each takes the state, the request and the groups of its pattern.
import { BOT } from './graphql.js';

const refusal = (status, message) => ({ status, body: { message } });
const MISSING = refusal(404, 'Not Found');

const writing =
  (answer) =>
  (github, request, ...groups) => {
    if (github.isReadOnly) return refusal(403, 'Resource not accessible by integration');
    return request.body?.body?.length > 65_536 && request.url.pathname.includes('comments')
      ? refusal(422, 'Body is too long')
      : answer(github, request, ...groups);
  };

function paged({ url }, rows) {
  const [size, number] = [Number(url.searchParams.get('per_page') ?? 30), Number(url.searchParams.get('page') ?? 1)];
  const next = new URL(url);
  next.searchParams.set('page', number + 1);
  return {
    body: rows.slice((number - 1) * size, number * size),
    headers: number * size < rows.length ? { link: `<${next}>; rel="next"` } : {},
  };
}

const withLinks = (release, { url }) => ({
  ...release,
  assets: release.assets.filter(({ state }) => state !== 'starter'),
  html_url: `https://github.example/acme/rover/releases/tag/${release.tag_name}`,
  upload_url: `${url.origin}/repos/acme/rover/releases/${release.id}/assets{?name,label}`,
});
const withId = (rows, id) => rows.find((row) => row.id === Number(id));
const without = (rows, id) => rows.filter((row) => row.id !== Number(id));

/** Those of the git repository, and those that were made through the API. */
const tagsOf = ({ objects, tags }) => ({ ...objects.tags(), ...tags });

const RESTRICTED = 'Cannot create ref due to creations being restricted.';
const isRestricted = ({ protectedTags, spentTags }, tag) => [...protectedTags, ...spentTags].includes(tag);

function changesWorkflows({ objects, pull }, commit) {
  const workflowsAt = (name) => objects.resolve(`${objects.resolve(name)}:.github/workflows`);
  return commit !== pull.base && workflowsAt(commit) !== workflowsAt(pull.base);
}

function releaseOf({ releases }, request, tag) {
  const release = releases.find((each) => each.tag_name === tag && !each.draft);
  return release ? { body: withLinks(release, request) } : MISSING;
}

function saveRelease(github, request, release) {
  const { objects, releases } = github;
  const { make_latest: makeLatest = 'true', ...fields } = request.body;
  const { target_commitish: target, tag_name: tag, draft, prerelease } = { ...release, ...fields };
  if (changesWorkflows(github, target)) return MISSING;
  if (!draft && !tagsOf(github)[tag] && isRestricted(github, tag)) {
    const spent = github.spentTags.includes(tag) ? [{ message: 'tag_name was used by an immutable release' }] : [];
    return { status: 422, body: { message: 'Validation Failed', errors: [{ message: RESTRICTED }, ...spent] } };
  }
  if (!draft && releases.some((other) => other !== release && !other.draft && other.tag_name === tag))
    return refusal(422, 'Validation Failed: already_exists');
  Object.assign(release, fields);
  if (!releases.includes(release)) releases.push(release);
  if (!draft && !tagsOf(github)[tag]) github.tags[tag] = objects.resolve(target);
  if (!draft && !prerelease && makeLatest === 'true') github.latest = tag;
  return { body: withLinks(release, request) };
}

export const ROUTES = {
  'GET /compare/(.+)\\.\\.\\.(.+)': ({ objects }, _, base, head) =>
    objects.resolve(base) && objects.resolve(head)
      ? {
          body: {
            base_commit: { sha: objects.resolve(base) },
            merge_base_commit: { sha: objects.text('merge-base', base, head) },
          },
        }
      : MISSING,
  'GET /git/trees/(\\w+)': ({ objects, mostTreeEntries }, { url }, sha) => {
    if (!objects.resolve(sha)) return MISSING;
    const recursive = url.searchParams.has('recursive');
    const tree = objects.tree(sha, recursive);
    const truncated = recursive && tree.length > mostTreeEntries;
    return { body: { sha, truncated, tree: truncated ? tree.slice(0, mostTreeEntries) : tree } };
  },
  'GET /git/blobs/(\\w+)': ({ objects }, _, sha) => ({
    body: { sha, encoding: 'base64', content: objects.blobs([sha])[0].toString('base64') },
  }),
  'POST /issues/7/comments': writing((github, { body }) => {
    github.comments.push({ id: github.nextId++, author: BOT, body: body.body });
    return { status: 201, body: github.comments.at(-1) };
  }),
  'PATCH /issues/comments/(\\d+)': writing(({ comments }, { body }, id) => ({
    body: Object.assign(withId(comments, id), body),
  })),
  'DELETE /issues/comments/(\\d+)': writing((github, _, id) => {
    github.comments = without(github.comments, id);
    return { status: 204 };
  }),
  'POST /pulls/7/reviews': writing((github, { body }) => {
    if (body.comments.some(({ path }) => github.pathsOutsideDiff.includes(path))) return refusal(422, 'No diff');
    github.reviews.push(body);
    github.threads.push(...body.comments.map((comment) => ({ ...comment, id: github.nextId++ })));
    return { body: { id: 1 } };
  }),
  'DELETE /pulls/comments/(\\d+)': writing((github, _, id) => {
    github.threads = without(github.threads, id);
    return { status: 204 };
  }),
  'GET ': ({ pull }) => ({ body: { default_branch: pull.base } }),
  'GET /commits': (github, request) => {
    const name = request.url.searchParams.get('sha');
    const tip = name.startsWith('refs/tags/') ? tagsOf(github)[name.replace('refs/tags/', '')] : name;
    if (!tip) return MISSING;
    const commits = github.objects.history(tip);
    return paged(
      request,
      commits.map(({ oid, parents }) => ({ sha: oid, parents: parents.nodes.map((parent) => ({ sha: parent.oid })) })),
    );
  },
  'GET /tags': (github, request) =>
    paged(
      request,
      Object.entries(tagsOf(github)).map(([name, sha]) => ({ name, commit: { sha } })),
    ),
  'POST /git/refs': (github, { body }) => {
    const name = body.ref.replace('refs/tags/', '');
    if (tagsOf(github)[name]) return refusal(422, 'Reference already exists');
    if (isRestricted(github, name)) return refusal(422, RESTRICTED);
    if (github.guardsWorkflows && changesWorkflows(github, body.sha))
      return refusal(403, 'Resource not accessible by integration');
    github.tags[name] = body.sha;
    return { status: 201, body };
  },
  'GET /releases': ({ releases }, request) =>
    request.url.searchParams.get('page') > 10
      ? refusal(422, 'Only the first 1000 results are available.')
      : paged(
          request,
          releases.toReversed().map((release) => withLinks(release, request)),
        ),
  'GET /releases/latest': (github, request) => releaseOf(github, request, github.latest),
  'GET /releases/tags/(.+)': releaseOf,
  'GET /releases/(\\d+)/assets': ({ releases }, request, id) => paged(request, withId(releases, id).assets),
  'POST /releases': (github, request) =>
    saveRelease(github, request, { id: github.nextId++, assets: [], target_commitish: github.pull.base }),
  'PATCH /releases/(\\d+)': (github, request, id) => saveRelease(github, request, withId(github.releases, id)),
  'DELETE /releases/(\\d+)': (github, _, id) => {
    github.releases = without(github.releases, id);
    return { status: 204 };
  },
  'POST /releases/(\\d+)/assets': (github, { url, bytes }, id) => {
    const [{ assets }, name] = [withId(github.releases, id), url.searchParams.get('name')];
    if (!bytes.length) return refusal(422, 'Validation Failed: size must be greater than or equal to 1');
    if (assets.some((asset) => asset.name === name)) return refusal(422, 'Validation Failed: already_exists');
    assets.push({ id: github.nextId++, name, size: bytes.length, state: 'uploaded', text: bytes.toString() });
    if (github.brokenUploads-- <= 0) return { status: 201, body: assets.at(-1) };
    Object.assign(assets.at(-1), { size: 0, state: 'starter', text: '' });
    return refusal(502, 'Bad Gateway');
  },
  'DELETE /releases/assets/(\\d+)': ({ releases }, _, id) => {
    for (const release of releases) release.assets = without(release.assets, id);
    return { status: 204 };
  },
};
