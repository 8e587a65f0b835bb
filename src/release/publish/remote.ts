// The tags and releases that GitHub has.
import { type GitHub, unlessMissing } from '../../repository/github/client.js';
import { type DraftMarker, type Unfinished, readMarker } from './draft-marker.js';

export interface RemoteRelease {
  id: number;
  tag: string;
  isDraft: boolean;
  /** Absent where a person wrote it, and not a run of ours. */
  marker?: DraftMarker;
  /** The branch or commit that GitHub would tag. */
  target: string;
  uploadUrl: string;
  /** How many files it has, less those whose upload broke off. */
  assetCount: number;
}

export type UnfinishedDraft = RemoteRelease & { marker: Unfinished };

export const isUnfinished = (release: RemoteRelease): release is UnfinishedDraft => typeof release.marker === 'object';

export interface Remote {
  /** Each tag's commit. */
  tags: ReadonlyMap<string, string>;
  /** The newest, as far as GitHub lists them. */
  releases: readonly RemoteRelease[];
}

interface ReleaseAnswer {
  id: number;
  tag_name: string;
  draft: boolean;
  body?: string | null;
  target_commitish?: string;
  upload_url: string;
  assets: readonly { state: string }[];
}

const PAGE = 100;
/** GitHub refuses the page after these. */
const MOST_RELEASES = 1000;

export function releaseFrom(answer: ReleaseAnswer): RemoteRelease {
  const { id, tag_name: tag, draft: isDraft, body, target_commitish: target = '', upload_url: uploadUrl } = answer;
  const assetCount = answer.assets.filter(({ state }) => state === 'uploaded').length;
  return { id, tag, isDraft, marker: isDraft ? readMarker(body ?? '') : undefined, target, uploadUrl, assetCount };
}

async function listReleases({ octokit, repository }: GitHub): Promise<RemoteRelease[]> {
  const releases: RemoteRelease[] = [];
  const pages = octokit.paginate.iterator('GET /repos/{owner}/{repo}/releases', { ...repository, per_page: PAGE });
  for await (const { data } of pages) if (releases.push(...data.map(releaseFrom)) >= MOST_RELEASES) break;
  return releases;
}

export async function readRemote(github: GitHub): Promise<Remote> {
  const [tags, releases] = await Promise.all([
    github.octokit.paginate('GET /repos/{owner}/{repo}/tags', { ...github.repository, per_page: PAGE }),
    listReleases(github),
  ]);
  return { tags: new Map(tags.map(({ name, commit }) => [name, commit.sha])), releases };
}

/** Whether the tag has a release that is no draft. */
export async function isPublished(
  { octokit, repository }: GitHub,
  { releases }: Remote,
  tag: string,
): Promise<boolean> {
  if (releases.some((each) => each.tag === tag && !each.isDraft)) return true;
  if (releases.length < MOST_RELEASES) return false;
  const asked = octokit.request('GET /repos/{owner}/{repo}/releases/tags/{tag}', { ...repository, tag });
  return (await asked.catch(unlessMissing)) !== undefined;
}

export async function latestReleaseTag({ octokit, repository }: GitHub): Promise<string | undefined> {
  const answer = await octokit.request('GET /repos/{owner}/{repo}/releases/latest', repository).catch(unlessMissing);
  return answer?.data.tag_name;
}

/** Where the tag is at this moment. Undefined where there is none. */
export async function commitOfTag({ octokit, repository }: GitHub, tag: string): Promise<string | undefined> {
  const answer = await octokit
    .request('GET /repos/{owner}/{repo}/commits', { ...repository, sha: `refs/tags/${tag}`, per_page: 1 })
    .catch(unlessMissing);
  return answer?.data[0]?.sha;
}
