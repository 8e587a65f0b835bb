import { ancestorsOf, nameOf } from '../../common/paths.js';
import { hasManifest } from '../../project/manifests.js';
import type { Snapshot } from '../../repository/snapshot.js';

/** The nearest folder above `path` that is a project of its own. Docs may have a manifest, and are none. */
export function packageRootOf(snapshot: Snapshot, path: string): string {
  return ancestorsOf(path).find((folder) => !/^docs?$/i.test(nameOf(folder)) && hasManifest(snapshot, folder)) ?? '';
}
