// A branch's own commits on GitHub, from its tip backwards. Each is fetched only when it is asked for.
import { type GitHub, required } from '../../repository/github/client.js';
import { objectIds } from '../../repository/github/object-ids.js';

const PAGE = 100;
/** Most releases are among the last few commits. */
const FIRST_PAGE = 10;

/** Remembers the parents of commits, for every line that asks. */
export function parentReader({ octokit, repository }: GitHub): (commit: string) => Promise<readonly string[]> {
  const parents = new Map<string, string[]>();
  return async (commit) => {
    if (!parents.has(commit)) {
      const { data } = await octokit.request('GET /repos/{owner}/{repo}/commits', {
        ...repository,
        sha: commit,
        per_page: PAGE,
      });
      for (const each of data)
        parents.set(
          each.sha,
          each.parents.map(({ sha }) => sha),
        );
    }
    return required(parents.get(commit), `the commit ${commit}`);
  };
}

/** A commit is known by its depth, the number of first parents that lead to it from the tip. */
export class Mainline {
  readonly #commits: string[];
  readonly #fileIds = new Map<string, (string | undefined)[]>();

  constructor(
    private readonly github: GitHub,
    readonly parentsOf: (commit: string) => Promise<readonly string[]>,
    tip: string,
  ) {
    this.#commits = [tip];
  }

  from(tip: string): Mainline {
    return new Mainline(this.github, this.parentsOf, tip);
  }

  /** Undefined below the first commit. */
  async at(depth: number): Promise<string | undefined> {
    while (this.#commits.length <= depth) {
      const [parent] = await this.parentsOf(this.#commits.at(-1) ?? '');
      if (parent === undefined) break;
      this.#commits.push(parent);
    }
    return this.#commits[depth];
  }

  /** Equal for equal contents. Undefined where there is no such file or commit. */
  async fileId(path: string, depth: number): Promise<string | undefined> {
    const ids = this.#fileIds.get(path) ?? [];
    this.#fileIds.set(path, ids);
    while (ids.length <= depth && (await this.at(ids.length)) !== undefined) {
      const end = ids.length + (ids.length ? PAGE : FIRST_PAGE);
      await this.at(end - 1);
      const names = this.#commits.slice(ids.length, end).map((commit) => `${commit}:${path}`);
      ids.push(...(await objectIds(this.github, names)));
    }
    return ids[depth];
  }
}
