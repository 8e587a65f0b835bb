// A tag and a GitHub release for each package's newest version. A release is made as a draft, filled, tagged and only
// then published, so a run that stops halfway leaves a draft that the next one completes.
import { UserError } from '../common/errors.js';
import { isPrerelease } from '../common/versions.js';
import type { Package, ReleasedEntry } from '../formats/format.js';
import type { Project } from '../formats/project.js';
import { versionTags } from '../formats/tags.js';
import { STYLES, rstToMarkdown } from '../markdown/from-rst.js';
import { withoutMentions } from '../markdown/inert.js';
import { type GitHub, ONCE, statusOf } from '../repository/github/client.js';
import { MARKER } from '../repository/github/comment.js';

export interface Asset {
  name: string;
  size: number;
  read(): Buffer;
}

export interface Published {
  package: string;
  version: string;
  tag: string;
  url: string;
}

interface Draft {
  id: number;
  upload_url: string;
  assets: { id: number; name: string; size: number; state: string }[];
}

const LONGEST_BODY = 120_000;

function bodyOf({ text, markup }: ReleasedEntry): string {
  const isCut = text.length > LONGEST_BODY / 2;
  const kept = isCut ? text.slice(0, text.lastIndexOf('\n', LONGEST_BODY / 2)) : text;
  const markdown = markup === 'rst' ? rstToMarkdown(kept, STYLES.published, 2) : withoutMentions(kept.trim());
  return `${markdown.slice(0, LONGEST_BODY)}${isCut ? '\n\nThe changelog has the rest.' : ''}\n\n${MARKER}`;
}

async function upload({ octokit, repository }: GitHub, draft: Draft, assets: readonly Asset[]): Promise<void> {
  // GitHub respells the characters that it does not allow in a name.
  const stored = (name: string): string => name.replace(/[^\w@+-]+/g, '.');
  for (const asset of assets) {
    const existing = draft.assets.find(({ name }) => stored(name) === stored(asset.name));
    if (existing?.state === 'uploaded' && existing.size === asset.size) continue;
    if (existing)
      await octokit.request('DELETE /repos/{owner}/{repo}/releases/assets/{asset_id}', {
        ...repository,
        asset_id: existing.id,
      });
    const headers = { 'content-type': 'application/octet-stream' };
    await octokit.request({
      method: 'POST',
      url: draft.upload_url,
      name: asset.name,
      data: asset.read(),
      headers,
      ...ONCE,
    });
  }
}

async function createTag({ octokit, repository }: GitHub, tag: string, sha: string): Promise<void> {
  try {
    await octokit.request('POST /repos/{owner}/{repo}/git/refs', { ...repository, ref: `refs/tags/${tag}`, sha });
  } catch (error) {
    // A first try may have made it, and lost its answer.
    if (statusOf(error) !== 422 || !(error instanceof UserError) || !/already exists/i.test(error.message)) throw error;
  }
}

export interface PublishOptions {
  packages: readonly Package[];
  /** The commit to tag. */
  sha: string;
  assetsOf(released: Package, version: string): readonly Asset[];
  onPublished(published: Published): void;
}

export async function publish(
  github: GitHub,
  { snapshot, packages: all }: Project,
  options: PublishOptions,
): Promise<void> {
  const { octokit, repository } = github;
  const [tagRows, releases, entries] = await Promise.all([
    octokit.paginate('GET /repos/{owner}/{repo}/tags', { ...repository, per_page: 100 }),
    octokit.paginate('GET /repos/{owner}/{repo}/releases', { ...repository, per_page: 100 }),
    Promise.all(
      options.packages.map(async (each) => {
        const [newest] = (await each.open(snapshot)).releasedEntries();
        return newest;
      }),
    ),
  ]);
  const names = tagRows.map(({ name }) => name);
  const work = options.packages.flatMap((each, index) => {
    const entry = entries[index];
    if (!entry) return [];
    // A plain tag in a monorepo is the whole repository's, and says nothing of one package.
    const isPlain = all.length === 1 || each.root === '';
    const tags = versionTags(names, each, all).filter(({ owner }) => owner || isPlain);
    const existing = tags.find(({ version }) => version === entry.version);
    const tag =
      existing?.name ??
      (tags.at(-1)?.prefix ?? (isPlain ? 'v' : `${each.name.replace(/[^\w./-]+/g, '-')}-v`)) + entry.version;
    const drafts = releases.filter((release) => release.draft && release.tag_name === tag);
    // The marker tells a draft of ours from one that a person is writing.
    const draft = drafts.find(({ body }) => body?.includes(MARKER));
    if (existing && !draft) return [];
    if (drafts.length && !draft)
      throw new UserError(
        `Someone is drafting a release for ${tag}. Publish or delete that draft, and run this again.`,
      );
    return [
      {
        each,
        entry,
        tag,
        draft,
        isTagged: existing !== undefined,
        title: isPlain ? entry.version : `${each.name} ${entry.version}`,
        assets: options.assetsOf(each, entry.version),
      },
    ];
  });

  for (const { each, entry, tag, draft: unfinished, isTagged, title, assets } of work) {
    const fields = {
      ...repository,
      tag_name: tag,
      name: title,
      body: bodyOf(entry),
      prerelease: isPrerelease(entry.version),
    };
    const draft: Draft =
      unfinished ??
      (
        await octokit.request('POST /repos/{owner}/{repo}/releases', {
          ...fields,
          target_commitish: options.sha,
          draft: true,
          ...ONCE,
        })
      ).data;
    await upload(github, draft, assets);
    if (!isTagged) await createTag(github, tag, options.sha);
    const { data } = await octokit.request('PATCH /repos/{owner}/{repo}/releases/{release_id}', {
      ...fields,
      release_id: draft.id,
      draft: false,
    });
    options.onPublished({ package: each.name, version: entry.version, tag, url: data.html_url });
  }
}
