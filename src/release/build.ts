import { UserError } from '../common/errors.js';
import type { Project } from '../formats/project.js';
import { type Finding, errorsFirst } from '../gate/verdict.js';
import { bytesOf, fileIn } from './files.js';
import { restored } from './line-ends.js';
import { type Plan, requireVersion } from './plan.js';
import type { Changes, Released } from './transaction.js';

export const SHALLOW_ORDER =
  'This clone is shallow, so fragments may not be in the order in which they landed. Run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0".';

export async function findingsOf(plans: readonly Plan[]): Promise<Finding[]> {
  return errorsFirst((await Promise.all(plans.map((plan) => plan.findings()))).flat());
}

/** Covers every plan that `changesOf` takes files from: a fragment of which nothing compiles must not just vanish. */
export function findingsBeforeWriting(plans: readonly Plan[], releasing: readonly Plan[]): Promise<Finding[]> {
  return findingsOf(plans.filter((plan) => releasing.includes(plan) || plan.changelog.fragments.length));
}

/** `releasing` get an entry. Of the other `plans`, only the skip markers go. */
export function changesOf(
  { snapshot }: Project,
  root: string,
  plans: readonly Plan[],
  releasing: readonly Plan[],
): Changes {
  const writes = new Map<string, Buffer>();
  const released = releasing.map((plan): Released => {
    const {
      package: { name },
      compiled,
      changelog: { statedVersion },
    } = plan;
    const version = requireVersion(plan);
    const [changelog] = compiled.documents;
    if (compiled.alreadyReleased)
      throw new UserError(
        `${changelog?.path ?? name} already has the version ${version}. Pass a new one with --version, or raise it in the project.`,
      );
    for (const { path, text } of [
      ...compiled.documents.map((document) => ({ path: document.path, text: document.text.text })),
      ...(compiled.setsVersion && statedVersion ? [statedVersion.withVersion(version)] : []),
    ]) {
      const stored = bytesOf(fileIn(root, path));
      const bytes = restored(stored, text);
      if (stored?.equals(bytes)) continue;
      if (writes.has(path))
        throw new UserError(`Two packages write to ${path}. Build them one after the other, with --package.`);
      if (stored && snapshot.files.get(path)?.kind !== 'file')
        throw new UserError(
          `${path} exists, but git ignores it or it is a broken symlink, so it would be overwritten unread. Add it to git.`,
        );
      writes.set(path, bytes);
    }
    return { package: name, version };
  });
  return { writes, released, removals: plans.flatMap(({ compiled }) => compiled.consumed) };
}
