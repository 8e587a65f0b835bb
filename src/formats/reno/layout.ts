// Where a project keeps its notes, and reno's settings.
import { readSource } from '../../project/data-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { PathRole } from '../format.js';

export interface Layout {
  /** The folder of the notes. */
  folder: string;
  settingsPaths: readonly string[];
  roleOf: (path: string) => PathRole;
}

/** Those of the first file that exists. Throws UserError where it is malformed. */
export async function readSettings(snapshot: Snapshot, paths: readonly string[]): Promise<unknown> {
  const path = paths.find((each) => snapshot.files.has(each));
  const source = path === undefined ? undefined : await readSource(snapshot, path);
  return source && (await import('../../languages/yaml/index.js')).yamlData(source);
}
