// Attaching files to a draft.
import { createHash } from 'node:crypto';
import { groupBy, uniqueBy } from '../../common/collections.js';
import { UserError } from '../../common/errors.js';
import { type GitHub, ONCE, statusOf, unlessMissing } from '../../repository/github/client.js';
import type { RemoteRelease } from './remote.js';

export interface Asset {
  /** In the workspace. */
  path: string;
  name: string;
  read(): Buffer;
}

interface RemoteAsset {
  id: number;
  name: string;
  size: number;
  state: string;
  digest?: string | null;
}

/** Sends a write, once GitHub's limit on them allows it. */
export type Pace = <Answer>(write: () => Promise<Answer>) => Promise<Answer>;

const MOST_ASSETS = 1000;

/** GitHub respells the characters that it does not allow in a name, and drops the dots at its ends. */
const storedName = (name: string): string => name.replace(/[^\w@+-]+/g, '.').replace(/^\.|\.$/g, '');

/** The assets of one release, each file once. Throws UserError where GitHub would not take them together. */
export function checkedAssets(given: readonly Asset[]): Asset[] {
  const assets = uniqueBy(given, ({ path }) => path);
  const namesakes = [...groupBy(assets, ({ name }) => storedName(name)).values()].find(({ length }) => length > 1);
  if (namesakes)
    throw new UserError(
      `${namesakes.map(({ path }) => path).join(' and ')} would be assets of the same name. Rename one, or narrow the input "assets".`,
    );
  if (assets.length > MOST_ASSETS)
    throw new UserError(
      `${assets.length} files are over GitHub’s limit of 1,000 for a release. Narrow the input "assets".`,
    );
  return assets;
}

function hasContents({ size, digest }: RemoteAsset, bytes: Buffer): boolean {
  return digest ? digest === `sha256:${createHash('sha256').update(bytes).digest('hex')}` : size === bytes.length;
}

export class Uploader {
  constructor(
    private readonly github: GitHub,
    private readonly pace: Pace,
    private readonly draft: RemoteRelease,
  ) {}

  /** `isNew` says that the draft has no files yet. */
  async attach(assets: readonly Asset[], isNew: boolean): Promise<void> {
    const present = isNew ? [] : await this.#removeBroken();
    for (const asset of assets) {
      try {
        await this.#upload(asset, present);
      } catch (error) {
        if ((statusOf(error) ?? 0) < 500) throw error;
        await this.#upload(asset, await this.#removeBroken());
      }
    }
  }

  /** Gives the whole ones. An upload that broke off keeps its name taken, and shows only in this list. */
  async #removeBroken(): Promise<RemoteAsset[]> {
    const { octokit, repository } = this.github;
    const all: RemoteAsset[] = await octokit.paginate('GET /repos/{owner}/{repo}/releases/{release_id}/assets', {
      ...repository,
      release_id: this.draft.id,
      per_page: 100,
    });
    for (const asset of all) if (asset.state !== 'uploaded') await this.#remove(asset);
    return all.filter(({ state }) => state === 'uploaded');
  }

  async #remove({ id }: RemoteAsset): Promise<void> {
    const { octokit, repository } = this.github;
    await this.pace(() =>
      octokit.request('DELETE /repos/{owner}/{repo}/releases/assets/{asset_id}', { ...repository, asset_id: id }),
    ).catch(unlessMissing);
  }

  async #upload(asset: Asset, present: readonly RemoteAsset[]): Promise<void> {
    const [{ name }, data] = [asset, asset.read()];
    const existing = present.find((each) => storedName(each.name) === storedName(name));
    if (existing && hasContents(existing, data)) return;
    if (existing) await this.#remove(existing);
    const headers = { 'content-type': 'application/octet-stream' };
    const url = this.draft.uploadUrl;
    await this.pace(() => this.github.octokit.request({ method: 'POST', url, name, data, headers, ...ONCE }));
  }
}
