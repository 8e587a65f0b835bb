// A release is made as a draft, filled, tagged and only then published. So a run that stops halfway leaves a draft that
// the next one finishes, and a draft that has its tag has all its files.
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../common/errors.js';
import { type GitHub, ONCE, statusOf } from '../../repository/github/client.js';
import { defaultBranchOf } from './branches.js';
import { type RemoteRelease, releaseFrom } from './remote.js';

export interface Asset {
  name: string;
  read(): Buffer;
}

export interface Publication {
  tag: string;
  commit: string;
  title: string;
  body: string;
  isPrerelease: boolean;
  isLatest: boolean;
  isTagged: boolean;
  assets: readonly Asset[];
  draft?: RemoteRelease;
}

/** GitHub allows about 80. */
const WRITES_A_MINUTE = 70;

/** GitHub respells the characters that it does not allow in a name. */
export const storedName = (name: string): string => name.replace(/[^\w@+-]+/g, '.');

function isUploaded({ state, size, digest }: RemoteRelease['assets'][number], bytes: Buffer): boolean {
  const isSameFile = digest
    ? digest === `sha256:${createHash('sha256').update(bytes).digest('hex')}`
    : size === bytes.length;
  return state === 'uploaded' && isSameFile;
}

export class Publisher {
  readonly #writeTimes: number[] = [];

  constructor(private readonly github: GitHub) {}

  /** Gives the release's address. */
  async publish(publication: Publication): Promise<string> {
    const { octokit, repository } = this.github;
    const { tag, commit, title, body, isPrerelease, isLatest, isTagged, assets } = publication;
    // The job's token may not name a target whose workflows differ from the default branch's, so only the tag has the commit.
    const fields = { ...repository, tag_name: tag, name: title, body, prerelease: isPrerelease };
    const draft =
      publication.draft ??
      releaseFrom(
        (
          await this.#paced(() =>
            octokit.request('POST /repos/{owner}/{repo}/releases', { ...fields, draft: true, ...ONCE }),
          )
        ).data,
      );
    for (const asset of assets) await this.#upload(draft, asset);
    if (!isTagged) await this.#tag(tag, commit);
    const retarget = /^[\da-f]{40,}$/.test(draft.target) && { target_commitish: await defaultBranchOf(this.github) };
    const { data } = await this.#paced(() =>
      octokit.request('PATCH /repos/{owner}/{repo}/releases/{release_id}', {
        ...fields,
        ...retarget,
        release_id: draft.id,
        draft: false,
        make_latest: isLatest ? 'true' : 'false',
      }),
    );
    return data.html_url;
  }

  async discard({ id }: RemoteRelease): Promise<void> {
    const { octokit, repository } = this.github;
    await this.#paced(() =>
      octokit.request('DELETE /repos/{owner}/{repo}/releases/{release_id}', { ...repository, release_id: id }),
    );
  }

  async #upload(draft: RemoteRelease, asset: Asset): Promise<void> {
    const { octokit, repository } = this.github;
    const [{ name }, data] = [asset, asset.read()];
    const existing = draft.assets.find((each) => storedName(each.name) === storedName(name));
    if (existing && isUploaded(existing, data)) return;
    if (existing)
      await this.#paced(() =>
        octokit.request('DELETE /repos/{owner}/{repo}/releases/assets/{asset_id}', {
          ...repository,
          asset_id: existing.id,
        }),
      );
    const headers = { 'content-type': 'application/octet-stream' };
    await this.#paced(() => octokit.request({ method: 'POST', url: draft.uploadUrl, name, data, headers, ...ONCE }));
  }

  async #tag(tag: string, sha: string): Promise<void> {
    const { octokit, repository } = this.github;
    try {
      await this.#paced(() =>
        octokit.request('POST /repos/{owner}/{repo}/git/refs', { ...repository, ref: `refs/tags/${tag}`, sha }),
      );
    } catch (error) {
      // A first try may have made it, and lost its answer.
      if (statusOf(error) !== 422 || !/already exists/i.test(messageOf(error))) throw error;
    }
  }

  async #paced<Answer>(write: () => Promise<Answer>): Promise<Answer> {
    const earlier = this.#writeTimes.at(-WRITES_A_MINUTE);
    if (earlier !== undefined) await sleep(Math.max(0, earlier + 60_000 - Date.now()));
    this.#writeTimes.push(Date.now());
    return write();
  }
}
