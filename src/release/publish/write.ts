// A release is made as a draft, filled, tagged and only then published. So a run that stops halfway leaves a draft that
// the next one finishes.
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../../common/errors.js';
import { type GitHub, ONCE, statusOf, unlessMissing } from '../../repository/github/client.js';
import { defaultBranchOf } from './branches.js';
import { withMarker } from './draft-marker.js';
import { TagRefusal, explainRefusal } from './refusals.js';
import { type RemoteRelease, commitOfTag, releaseFrom } from './remote.js';
import { type Asset, type Pace, Uploader } from './upload.js';

export interface PlannedRelease {
  /** Several where packages share the tag. */
  versions: readonly { package: string; path: string; version: string }[];
  tag: string;
  commit: string;
  isTagged: boolean;
  title: string;
  notes: string;
  assets: readonly Asset[];
  isPrerelease: boolean;
  isLatest: boolean;
  /** Whether it is left for a person to publish. GitHub makes its tag then. */
  isDraft: boolean;
  /** What an earlier run began. */
  draft?: RemoteRelease;
  /** Set where it is an earlier run's release, whose refusal does not fail this one. */
  isLeftOver: boolean;
}

export interface PublishPlan {
  planned: PlannedRelease[];
  /** Drafts of ours to delete. */
  obsolete: RemoteRelease[];
}

/** GitHub allows about 80. */
const WRITES_A_MINUTE = 70;

function pacing(): Pace {
  const times: number[] = [];
  return async (write) => {
    const earlier = times.at(-WRITES_A_MINUTE);
    if (earlier !== undefined) await sleep(Math.max(0, earlier + 60_000 - Date.now()));
    times.push(Date.now());
    return write();
  };
}

class Publisher {
  readonly #pace = pacing();

  constructor(private readonly github: GitHub) {}

  /** It names no commit, since the job's token may not name one whose workflows differ from the default branch's. */
  async createDraft({
    tag,
    commit,
    title,
    notes,
    assets,
    isPrerelease,
    isDraft,
  }: PlannedRelease): Promise<RemoteRelease> {
    const { octokit, repository } = this.github;
    const body = withMarker(notes, { commit, assetCount: assets.length, staysDraft: isDraft });
    const fields = { ...repository, tag_name: tag, name: title, body, prerelease: isPrerelease, draft: true };
    const { data } = await this.#pace(() =>
      octokit.request('POST /repos/{owner}/{repo}/releases', { ...fields, ...ONCE }),
    );
    return releaseFrom(data);
  }

  /** Gives the release's address. Throws TagRefusal. */
  async finish(release: PlannedRelease, draft: RemoteRelease): Promise<string> {
    await new Uploader(this.github, this.#pace, draft).attach(release.assets, !release.draft);
    const needsTag = !release.isTagged && !release.isDraft;
    const refusals = needsTag ? await this.#createTag(release) : [];
    const hasTag = needsTag ? !refusals.length : release.isTagged;
    if (hasTag) {
      // The rule about workflows also holds for a target that an earlier run left, though GitHub no longer uses it.
      const namesCommit = /^[\da-f]{40,}$/.test(draft.target);
      return this.#update(release, draft, namesCommit ? await defaultBranchOf(this.github) : undefined);
    }
    // GitHub tags the target on publishing. Where it refuses that too, its answer tells a spent name from a ruleset.
    return this.#update(release, draft, release.commit).catch(async (error: unknown) => {
      if ((statusOf(error) ?? 500) >= 500) throw error;
      throw (await explainRefusal(this.github, release, [...refusals, error])) ?? error;
    });
  }

  async discard({ id }: RemoteRelease): Promise<void> {
    const { octokit, repository } = this.github;
    await this.#pace(() =>
      octokit.request('DELETE /repos/{owner}/{repo}/releases/{release_id}', { ...repository, release_id: id }),
    ).catch(unlessMissing);
  }

  async #update(release: PlannedRelease, { id }: RemoteRelease, target: string | undefined): Promise<string> {
    const { octokit, repository } = this.github;
    const { tag, title, notes, isPrerelease, isLatest, isDraft } = release;
    const { data } = await this.#pace(() =>
      octokit.request('PATCH /repos/{owner}/{repo}/releases/{release_id}', {
        ...repository,
        release_id: id,
        tag_name: tag,
        target_commitish: target,
        name: title,
        // With no marker, a release that a person turns back into a draft is theirs.
        body: isDraft ? withMarker(notes, 'ready') : notes,
        prerelease: isPrerelease,
        draft: isDraft,
        ...(!isDraft && { make_latest: isLatest ? 'true' : 'false' }),
      }),
    );
    return data.html_url;
  }

  /** Gives GitHub's refusal, if there is one. */
  async #createTag({ tag, commit }: PlannedRelease): Promise<unknown[]> {
    const { octokit, repository } = this.github;
    try {
      await this.#pace(() =>
        octokit.request('POST /repos/{owner}/{repo}/git/refs', { ...repository, ref: `refs/tags/${tag}`, sha: commit }),
      );
      return [];
    } catch (error) {
      if (![403, 404, 422].includes(statusOf(error) ?? 0)) throw error;
      // A first try may have made it, and lost its answer.
      const tagged = await commitOfTag(this.github, tag);
      if (tagged === undefined) return [error];
      if (tagged === commit) return [];
      throw new UserError(
        `Someone has just put the tag ${tag} on ${tagged}, and this run meant ${commit}. If that tag is right, run this again.`,
      );
    }
  }
}

/** A tag that GitHub refuses holds up no other release. It fails the run at the end, unless an earlier run began it. */
export async function publish(
  github: GitHub,
  { planned, obsolete }: PublishPlan,
  onPublished: (release: PlannedRelease, url: string) => void,
  warn: (message: string) => void,
): Promise<void> {
  const publisher = new Publisher(github);
  // The drafts come first, so that a later run knows all that this one meant to publish.
  const drafts = new Map<PlannedRelease, RemoteRelease>();
  for (const each of planned) drafts.set(each, each.draft ?? (await publisher.createDraft(each)));
  for (const draft of obsolete) await publisher.discard(draft);
  const failures: string[] = [];
  for (const [release, draft] of drafts) {
    try {
      onPublished(release, await publisher.finish(release, draft));
    } catch (error) {
      if (!(error instanceof TagRefusal)) throw error;
      if (error.isFinal) await publisher.discard(draft);
      if (release.isLeftOver) warn(error.message);
      else failures.push(error.message);
    }
  }
  if (failures.length) throw new UserError(failures.join('\n'));
}
