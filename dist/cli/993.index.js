export const id = 993;
export const ids = [993];
export const modules = {

/***/ 3993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fetchPullRequest: () => (/* binding */ fetchPullRequest)
});

// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 21 modules
var dist_src = __webpack_require__(9988);
// EXTERNAL MODULE: ./src/common/errors.ts
var common_errors = __webpack_require__(1922);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(9735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(6856);
// EXTERNAL MODULE: ./src/common/data.ts
var common_data = __webpack_require__(1589);
;// CONCATENATED MODULE: ./src/repository/github/client.ts
// Octokit, set up so that a request gives a whole answer or a clear error.




/** GitHub itself gives up after 10 seconds. */
const ANSWER_MILLISECONDS = 12_000;
const UPLOAD_MILLISECONDS = 600_000;
const LONGEST_WAIT_SECONDS = 60;
const RETRIES = 2;
/** For a request that may have taken effect though it failed: repeating a POST can post twice. */
const ONCE = { request: { retries: 0 } };
function statusOf(error) {
    const cause = error instanceof common_errors/* ReadFailure */.lm ? error.cause : error;
    return (0,common_data/* isRecord */.u)(cause) && typeof cause.status === 'number' ? cause.status : undefined;
}
/** Innermost, so that each attempt has its own time limit, and an answer that is not whole is tried again. */
function wholeAnswers({ hook }) {
    hook.wrap('request', async (request, options) => {
        const retriable = (message) => Object.assign(new Error(message), { status: 500, request: options });
        options.headers['x-github-api-version'] = '2022-11-28';
        options.request.signal = AbortSignal.timeout('data' in options ? UPLOAD_MILLISECONDS : ANSWER_MILLISECONDS);
        const response = await request(options);
        const data = response.data;
        if (response.status !== 204 && (typeof data !== 'object' || data === null))
            throw retriable('the answer was cut off');
        const errors = (0,common_data/* valueAt */.f)(data, 'errors');
        if (Array.isArray(errors) && errors.length && !errors.some((each) => (0,common_data/* valueAt */.f)(each, 'type')))
            throw retriable((0,common_errors/* messageOf */.bD)(errors[0]));
        return response;
    });
    // The throttling plugin misses a `retry-after` that comes with other words than it expects.
    hook.error('request', (error) => {
        const isLimit = [403, 429].includes(statusOf(error) ?? 0) && (0,common_data/* valueAt */.f)(error, 'response', 'headers', 'retry-after');
        if (isLimit && !/secondary rate/i.test(error.message))
            error.message += ' (secondary rate limit)';
        throw error;
    });
}
function explainFailure(error, request) {
    const reason = (0,common_errors/* messageOf */.bD)(error).replace(/^Request failed due to following response errors:\s+- /, '');
    const status = statusOf(error);
    const advice = /rate limit/i.test(reason)
        ? 'The token has reached its rate limit. Run the job again later.'
        : status === 401
            ? 'The token is not valid. Check "github-token", or GITHUB_TOKEN for the command line.'
            : status === 403 || status === 404 || /not accessible|could not resolve/i.test(reason)
                ? 'Check the token’s permissions: the gate needs "contents: read" and "pull-requests: write", and a release "contents: write".'
                : 'This is probably passing trouble at GitHub. Run the job again.';
    return new common_errors/* ReadFailure */.lm(`GitHub did not serve ${request}: ${reason.slice(0, 500).replace(/\.$/, '')}. ${advice}`, {
        cause: error,
    });
}
function clearErrors({ hook }) {
    hook.error('request', (error, { method, url }) => {
        throw explainFailure(error, `${method} ${url.replace(/^https?:\/\/[^/]+/, '')}`);
    });
}
/** From the innermost to the outermost. */
const PLUGINS = [wholeAnswers, dist_bundle/* retry */.L, plugin_throttling_dist_bundle/* throttling */.A, clearErrors];
/** `warn` hears of each wait for a rate limit. */
function clientOptions(warn) {
    const waitsFor = (seconds, _options, _octokit, waits) => {
        const worthWaiting = seconds <= LONGEST_WAIT_SECONDS && waits < RETRIES;
        if (worthWaiting)
            warn(`GitHub asks for a pause of ${seconds} s. Waiting.`);
        return worthWaiting;
    };
    // The plugin would put a second between any two POSTs, and GraphQL reads are POSTs. A run writes too little to matter.
    const unspaced = { key: () => ({ schedule: () => Promise.resolve() }) };
    const silent = () => undefined;
    return {
        userAgent: 'changelog-gate',
        log: { debug: silent, info: silent, warn: silent, error: silent },
        retry: { retries: RETRIES, retryAfterBaseValue: 400, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
        throttle: {
            onRateLimit: waitsFor,
            onSecondaryRateLimit: waitsFor,
            fallbackSecondaryRateRetryAfter: LONGEST_WAIT_SECONDS + 1,
            write: unspaced,
            notifications: unspaced,
        },
    };
}
/** One repository on GitHub. */
class GitHub {
    octokit;
    repository;
    constructor(octokit, repository) {
        this.octokit = octokit;
        this.repository = repository;
    }
    /** Asks for fields of the repository. Every value travels as a variable, so none can change the query. */
    async query(fields, variables = {}) {
        const all = Object.entries({
            ...variables,
            owner: ['String!', this.repository.owner],
            repo: ['String!', this.repository.repo],
        });
        const query = `query(${all.map(([name, [type]]) => `$${name}: ${type}`).join(', ')}) { repository(owner: $owner, name: $repo) { ${fields} } }`;
        const answer = await this.octokit
            .graphql(query, Object.fromEntries(all.map(([name, [, value]]) => [name, value])))
            .catch((error) => {
            throw error instanceof common_errors/* ReadFailure */.lm ? error : explainFailure(error, 'a GraphQL query');
        });
        return required(answer?.repository, 'the repository');
    }
}
/** Incomplete data never gives a verdict. */
function required(value, what) {
    if (value === null || value === undefined)
        throw new common_errors/* ReadFailure */.lm(`GitHub’s answer lacks ${what}. Run the job again.`);
    return value;
}

// EXTERNAL MODULE: ./src/repository/trees.ts
var repository_trees = __webpack_require__(585);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/repository/github/blobs.ts



/** GraphQL cuts a text a little above this. */
const LONGEST_TEXT = 500_000;
/** What one query can read well within GitHub's time limit. */
const QUERY = { blobs: 250, bytes: 4_000_000 };
function hashesTo(id, bytes) {
    return ((0,external_node_crypto_.createHash)(id.length > 40 ? 'sha256' : 'sha1')
        .update(`blob ${bytes.length}\0`)
        .update(bytes)
        .digest('hex') === id);
}
async function readExactly({ octokit, repository }, { path, entry }) {
    const { data } = await octokit.request('GET /repos/{owner}/{repo}/git/blobs/{file_sha}', {
        ...repository,
        file_sha: entry.id,
    });
    const bytes = Buffer.from(required(data.content, `the contents of ${path}`), 'base64');
    if (!hashesTo(entry.id, bytes))
        throw new common_errors/* ReadFailure */.lm(`GitHub sent other contents for ${path} than git has. Run the job again.`);
    return bytes;
}
async function readTexts(github, batch) {
    const answer = await github.query(batch.map((_, index) => `b${index}: object(oid: $b${index}) { ... on Blob { text } }`).join(' '), Object.fromEntries(batch.map(({ entry }, index) => [`b${index}`, ['GitObjectID!', entry.id]])));
    const verify = async (request, index) => {
        // GraphQL does not say what it makes of other encodings, so only a text that hashes right is the file.
        const text = answer[`b${index}`]?.text ?? '';
        const bytes = [text, `\uFEFF${text}`]
            .map((each) => Buffer.from(each))
            .find((each) => hashesTo(request.entry.id, each));
        return [request, bytes ?? (await readExactly(github, request))];
    };
    return Promise.all(batch.map(verify));
}
async function readBlobs(github, requests) {
    const large = [];
    const batches = [];
    let room = 0;
    for (const request of requests) {
        const { size = 1 } = request.entry;
        if (size === 0 || size > request.limit)
            continue;
        if (size > LONGEST_TEXT) {
            large.push(request);
            continue;
        }
        if (size > room || batches.at(-1)?.length === QUERY.blobs) {
            batches.push([]);
            room = QUERY.bytes;
        }
        batches.at(-1)?.push(request);
        room -= size;
    }
    const [texts, blobs] = await Promise.all([
        Promise.all(batches.map((batch) => readTexts(github, batch))),
        Promise.all(large.map(async (request) => [request, await readExactly(github, request)])),
    ]);
    const contents = new Map([...texts.flat(), ...blobs]);
    return requests.map((request) => contents.get(request) ?? (request.entry.size ? { size: request.entry.size } : Buffer.alloc(0)));
}

// EXTERNAL MODULE: ./src/common/collections.ts
var collections = __webpack_require__(4832);
;// CONCATENATED MODULE: ./src/repository/github/landing.ts
// When files landed on a branch, from GraphQL's history.


const FILES_A_QUERY = 50;
const EDITS_A_FILE = 10;
/** How far back merges are followed. Before that, a file landed when it was committed. */
const MOST_PAGES = 5;
async function onCommit(github, tip, fields, variables) {
    const answer = await github.query(`object(oid: $tip) { ... on Commit { ${fields} } }`, {
        ...variables,
        tip: ['GitObjectID!', tip],
    });
    return required(answer.object, 'the base branch’s history');
}
/** The commits that changed each path, newest first. */
async function historiesOf(github, tip, paths) {
    const answer = await onCommit(github, tip, paths
        .map((_, index) => `p${index}: history(path: $p${index}, first: ${EDITS_A_FILE}) { nodes { oid committedDate } }`)
        .join(' '), Object.fromEntries(paths.map((path, index) => [`p${index}`, ['String!', path]])));
    return paths.map((path, index) => [path, required(answer[`p${index}`], `the history of ${path}`).nodes]);
}
/** The commit that added each path. A name may be used again after a release removed it, so older ones do not count. */
async function additions(github, histories) {
    const doubtful = histories.flatMap(([path, commits]) => commits.length > 2 ? commits.map(({ oid }) => `${oid}:${path}`) : []);
    const removals = new Set();
    const probe = async (names) => {
        const answer = await github.query(names.map((_, index) => `e${index}: object(expression: $e${index}) { oid }`).join(' '), Object.fromEntries(names.map((name, index) => [`e${index}`, ['String!', name]])));
        for (const [index, name] of names.entries())
            if (!answer[`e${index}`])
                removals.add(name);
    };
    await Promise.all((0,collections/* inChunks */.mk)(doubtful, FILES_A_QUERY * 4).map(probe));
    return new Map(histories.map(([path, commits]) => {
        const removal = commits.findIndex(({ oid }) => removals.has(`${oid}:${path}`));
        return [path, commits.at(removal < 0 ? -1 : removal - 1)];
    }));
}
/** For each commit in reach, how many steps back on the branch itself it arrived: with itself, or with a merge. */
function arrivals(tip, commits) {
    const parentsOf = new Map(commits.map(({ oid, parents }) => [oid, parents.nodes.map((parent) => parent.oid)]));
    const mainline = [];
    for (let oid = tip; oid !== undefined && parentsOf.has(oid); oid = parentsOf.get(oid)?.[0])
        mainline.push(oid);
    const steps = new Map();
    for (const [step, start] of [...mainline.entries()].reverse()) {
        const brought = [start];
        for (const oid of brought) {
            if (steps.has(oid) || !parentsOf.has(oid))
                continue;
            steps.set(oid, step);
            brought.push(...(parentsOf.get(oid) ?? []));
        }
    }
    return steps;
}
async function landingOrder(github, tip, paths) {
    const fields = 'history(first: 100, after: $after) { nodes { oid committedDate parents(first: 10) { nodes { oid } } } pageInfo { hasNextPage endCursor } }';
    const pageAfter = async (cursor) => (await onCommit(github, tip, fields, { after: ['String', cursor] })).history;
    const [first, ...histories] = await Promise.all([
        pageAfter(null),
        ...(0,collections/* inChunks */.mk)(paths, FILES_A_QUERY).map((chunk) => historiesOf(github, tip, chunk)),
    ]);
    const added = await additions(github, histories.flat());
    const recent = [...first.nodes];
    let steps = arrivals(tip, recent);
    const mayHideMerges = () => recent.some(({ parents }) => parents.nodes.length > 1) &&
        [...added.values()].some((commit) => commit && !steps.has(commit.oid));
    for (let page = first, pages = 1; page.pageInfo.hasNextPage && pages < MOST_PAGES && mayHideMerges(); pages++) {
        page = await pageAfter(page.pageInfo.endCursor);
        recent.push(...page.nodes);
        steps = arrivals(tip, recent);
    }
    const rankOf = (commit) => {
        const step = commit && steps.get(commit.oid);
        return step === undefined ? Date.parse(commit?.committedDate ?? '') || 0 : Number.MAX_SAFE_INTEGER - step;
    };
    return new Map([...added].map(([path, commit]) => [path, rankOf(commit)]));
}

;// CONCATENATED MODULE: ./src/repository/github/trees.ts



/** Lists every file of a commit. A tree that several commits share is fetched once. */
function trees_treeReader({ octokit, repository }) {
    const trees = new Map();
    const list = async (sha, recursive) => {
        const { data } = await octokit.request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', {
            ...repository,
            tree_sha: sha,
            ...(recursive && { recursive: '1' }),
        });
        if (data.truncated)
            return undefined;
        const files = new Map();
        const folders = [];
        for (const { path, mode, type, sha: id, size } of required(data.tree, 'the list of files')) {
            const entry = type === 'tree' ? undefined : (0,repository_trees/* entryOf */.Ms)(mode, id, size);
            if (entry)
                files.set(path, entry);
            else
                folders.push([path, id]);
        }
        return { files, folders };
    };
    const fetch = async (sha) => {
        const whole = await list(sha, true);
        if (whole)
            return whole.files;
        const top = await list(sha, false);
        if (!top)
            throw new common_errors/* UserError */.yo('A folder has more files than GitHub lists. Run "changelog-gate check" in a checkout instead.');
        const add = async ([folder, id]) => {
            for (const [path, entry] of await read(id))
                top.files.set(`${folder}/${path}`, entry);
        };
        await Promise.all(top.folders.map(add));
        return top.files;
    };
    const read = (sha) => {
        const tree = trees.get(sha) ?? fetch(sha);
        trees.set(sha, tree);
        return tree;
    };
    return read;
}

;// CONCATENATED MODULE: ./src/repository/github/pull-request.ts





/** Read live: a re-run replays the old event, with the labels of that time. */
async function factsOf(github, number) {
    const { pullRequest } = await github.query(`pullRequest(number: $number) {
      author { __typename login } isCrossRepository headRefName headRefOid headRepository { nameWithOwner }
      baseRef { target { oid } } baseRefOid labels(first: 100) { nodes { name } }
    }`, { number: ['Int!', number] });
    return required(pullRequest, `pull request ${number}`);
}
function describe(number, facts, head) {
    const { author, headRefName: branch, isCrossRepository: fromFork } = facts;
    const labels = required(facts.labels, 'the labels').nodes.map(({ name }) => name);
    const login = author?.__typename === 'Bot' ? `${author.login}[bot]` : author?.login;
    return {
        proposal: { number, branch, author: login, labels, fromFork },
        head,
        isOutdated: head !== facts.headRefOid,
        headRepository: facts.headRepository?.nameWithOwner,
    };
}
function storeAt(github, tip) {
    return {
        read: (requests) => readBlobs(github, requests),
        landingOrder: (_folder, paths) => landingOrder(github, tip, paths),
    };
}
async function compare({ octokit, repository }, base, head) {
    const { data } = await octokit.request('GET /repos/{owner}/{repo}/compare/{basehead}', {
        ...repository,
        basehead: `${base}...${head}`,
        per_page: 1,
    });
    return {
        tip: required(data.base_commit, 'the base commit').sha,
        ancestor: required(data.merge_base_commit, 'the merge base').sha,
    };
}
/** `known` comes from the event. It names the commit to judge, and saves a round trip. */
async function openPullRequest(github, number, known) {
    const treeOf = trees_treeReader(github);
    const [facts, guess] = await Promise.all([
        factsOf(github, number),
        // The event's base branch may be gone since. If the failure has another cause, the second try shows it.
        known && compare(github, known.baseBranch, known.head).catch(() => undefined),
        known && treeOf(known.head),
    ]);
    const head = known?.head ?? facts.headRefOid;
    const tip = facts.baseRef?.target.oid ?? facts.baseRefOid;
    const { ancestor } = guess?.tip === tip ? guess : await compare(github, tip, head);
    const [base, before, after] = await Promise.all([treeOf(tip), treeOf(ancestor), treeOf(head)]);
    return {
        ...describe(number, facts, head),
        repository: { ...storeAt(github, tip), base, changes: (0,repository_trees/* changesBetween */.iv)(before, after) },
    };
}
/** A pull request in the merge queue: `head` is `base` with its changes. */
async function openQueued(github, number, commits) {
    const treeOf = treeReader(github);
    const [facts, base, merged] = await Promise.all([
        factsOf(github, number),
        treeOf(commits.base),
        treeOf(commits.head),
    ]);
    return {
        ...describe(number, facts, commits.head),
        repository: { ...storeAt(github, commits.base), base, changes: changesBetween(base, merged) },
    };
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/pull-request.ts
// `check --pr`. Loaded only then, since Octokit is slow to load.





function fetchPullRequest(name, env) {
    const [, owner, repo, number] = /^([\w.-]+)\/([\w.-]+)#(\d{1,9})$/.exec(name) ?? [];
    if (!owner || !repo)
        throw new common_errors/* UserError */.yo(`--pr ${name} names no pull request. Write it as OWNER/REPO#NUMBER.`);
    const auth = [env.GITHUB_TOKEN, env.GH_TOKEN].find(Boolean);
    if (!auth)
        throw new common_errors/* UserError */.yo('--pr needs a token. Set GITHUB_TOKEN, for example to the output of "gh auth token".');
    const octokit = new (dist_src/* Octokit */.E.plugin(...PLUGINS))({
        ...clientOptions(terminal/* tell */.qz),
        auth,
        ...(env.GITHUB_API_URL && { baseUrl: env.GITHUB_API_URL }),
    });
    return openPullRequest(new GitHub(octokit, { owner, repo }), Number(number));
}


/***/ })

};
