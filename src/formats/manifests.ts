import { joinPath } from '../common/paths.js';
import type { Snapshot } from '../repository/snapshot.js';

const MANIFESTS = [
  'pyproject.toml',
  'setup.py',
  'setup.cfg',
  'package.json',
  'Cargo.toml',
  'go.mod',
  'config/extension.toml',
];

/** Whether the folder is a project of its own. `except` is a file that is known not to say so. */
export function hasManifest(snapshot: Snapshot, folder: string, except?: string): boolean {
  return MANIFESTS.map((name) => joinPath(folder, name)).some((path) => path !== except && snapshot.files.has(path));
}
