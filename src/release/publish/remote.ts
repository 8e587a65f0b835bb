// The tags and releases that GitHub has.
import type { GitHub } from '../../repository/github/client.js';
import { MARKER } from '../../repository/github/comment.js';

export interface RemoteRelease {
  id: number;
  tag: string;
  isDraft: boolean;
  /** Whether a run of ours wrote it, and not a person. */
  isOurs: boolean;
  /** The branch or commit that GitHub would tag. */
  target: string;
  uploadUrl: string;
  assets: readonly { id: number; name: string; size: number; state: string; digest?: string | null }[];
}

export interface Remote {
  /** Each tag's commit. */
  tags: ReadonlyMap<string, string>;
  releases: readonly RemoteRelease[];
}

interface ReleaseAnswer {
  id: number;
  tag_name: string;
  draft: boolean;
  body?: string | null;
  target_commitish?: string;
  upload_url: string;
  assets: RemoteRelease['assets'];
}

export function releaseFrom({
  id,
  tag_name: tag,
  draft,
  body,
  target_commitish: target = '',
  upload_url: uploadUrl,
  assets,
}: ReleaseAnswer): RemoteRelease {
  return { id, tag, isDraft: draft, isOurs: body?.includes(MARKER) === true, target, uploadUrl, assets };
}

export async function readRemote({ octokit, repository }: GitHub): Promise<Remote> {
  const [tags, releases] = await Promise.all([
    octokit.paginate('GET /repos/{owner}/{repo}/tags', { ...repository, per_page: 100 }),
    octokit.paginate('GET /repos/{owner}/{repo}/releases', { ...repository, per_page: 100 }),
  ]);
  return { tags: new Map(tags.map(({ name, commit }) => [name, commit.sha])), releases: releases.map(releaseFrom) };
}
