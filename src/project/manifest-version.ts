// The version that a package's manifest states. The gate reads no more than this; a release reads version-files.ts.
import { UserError } from '../common/errors.js';
import { joinPath } from '../common/paths.js';
import { readProjectFile } from '../repository/project-file.js';
import type { Snapshot } from '../repository/snapshot.js';
import type { Problem } from '../text/decode.js';

import { offsetOfKey } from '../text/toml.js';
import { type Place, languageOf, parseData } from './data-file.js';

export { BUMP_LEVELS, bump } from './bump.js';

/** Each file that may hold the version, and the tables that it may stand in. */
const MANIFESTS: [file: string, tables: string[][]][] = [
  ['config/extension.toml', [['package'], []]],
  ['pyproject.toml', [['project'], ['tool', 'poetry']]],
  ['package.json', [[]]],
];

export interface ManifestVersion {
  version: string;
  file: string;
  /** For a message. It is found by a search, since the parsers that the gate loads keep no places. */
  line: number;
  place: Place;
}

function offsetOf({ source, at }: Place): number {
  if (typeof at === 'number') return at;
  if (languageOf(source.path) !== 'toml') return Math.max(0, source.text.search(/"version"\s*:|^version:/m));
  return offsetOfKey(source, 'version', at.length > 1 ? offsetOfKey(source, at.slice(0, -1).join('.')) : 0);
}

export function manifestVersionAt(place: Place): ManifestVersion {
  const { source, text } = place;
  return { version: text, file: source.path, line: source.locate(offsetOf(place)).line, place };
}

/** Undefined where no file states a version; a problem where the file that would cannot be read. */
export async function readManifestVersion(
  snapshot: Snapshot,
  root: string,
): Promise<ManifestVersion | Problem | undefined> {
  const files = await Promise.all(MANIFESTS.map(([file]) => readProjectFile(snapshot, joinPath(root, file))));
  for (const [index, file] of files.entries()) {
    if (!file) continue;
    if (file.problem) return file.problem;
    try {
      const data = await parseData(file.source);
      const place = MANIFESTS[index]?.[1].map((table) => data.get(...table, 'version').place).find(Boolean);
      if (place) return manifestVersionAt(place);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { file: file.source.path, line: 1, message: `The package’s version cannot be read: ${error.message}` };
    }
  }
  return undefined;
}
