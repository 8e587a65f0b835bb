// The drafts that a run must not touch.
import { UserError } from '../../common/errors.js';
import type { Log } from './context.js';
import { type RemoteRelease, isUnfinished } from './remote.js';

/** Whether a run has left one of a version's drafts for a person to publish. */
export function waitsAsDraft({ say }: Log, name: string, drafts: readonly RemoteRelease[]): boolean {
  const ready = drafts.find(({ marker }) => marker === 'ready');
  if (ready) say(`${name} waits as the draft ${ready.tag}. Publish it on GitHub, or delete it to have it made again.`);
  return ready !== undefined;
}

export function refusePersonsDraft(drafts: readonly RemoteRelease[]): void {
  if (drafts[0] && !drafts.some(isUnfinished))
    throw new UserError(
      `Someone is drafting a release for ${drafts[0].tag}. Publish or delete that draft, and run this again.`,
    );
}
