// A package's own version, and the tiers that bump it.
import { valueAt } from '../common/data.js';
import { UserError } from '../common/errors.js';
import { joinPath } from '../common/paths.js';
import type { Snapshot } from '../repository/snapshot.js';
import type { Problem } from '../text/decode.js';
import { Source } from '../text/source.js';
import { parseToml } from '../text/toml.js';
import { readProjectFile } from '../repository/project-file.js';

export { BUMP_LEVELS, type BumpLevel, bump } from './bump.js';

/** Each file that may hold the version, and the tables that it may stand in. */
const PLACES: [file: string, tables: string[][]][] = [
  ['config/extension.toml', [['package'], []]],
  ['pyproject.toml', [['project'], ['tool', 'poetry']]],
  ['package.json', [[]]],
];

/** Each costs a parse of the file. */
const MOST_CANDIDATES = 50;

export interface ManifestVersion {
  version: string;
  /** Where it is written. */
  file: string;
  line: number;
  /** The file with that version changed, and nothing else. */
  withVersion(next: string): Source;
}

export const parseManifest = (source: Source): unknown =>
  source.path.endsWith('.json') ? JSON.parse(source.text) : parseToml(source);

function versionIn(source: Source, tables: string[][]): string | undefined {
  const data = parseManifest(source);
  return tables.map((table) => valueAt(data, ...table, 'version')).find((value) => typeof value === 'string');
}

/** The version that is written at an offset. */
export function versionAt(source: Source, start: number, version: string): ManifestVersion {
  const withVersion = (next: string): Source =>
    new Source(source.path, source.text.slice(0, start) + next + source.text.slice(start + version.length));
  return { version, file: source.path, line: source.locate(start).line, withVersion };
}

/** The key `version` in the first of these tables of a TOML or JSON file that has it. */
export function locateVersion(source: Source, tables: string[][]): ManifestVersion | undefined {
  const version = versionIn(source, tables);
  if (version === undefined) return undefined;
  // A dependency may have the same version. The package's own is the one whose change the parser sees.
  return Array.from(source.text.matchAll(/\bversion["']?\s*[=:]\s*["']+/g), ({ index, 0: key }) => index + key.length)
    .filter((start) => source.text.startsWith(version, start))
    .slice(0, MOST_CANDIDATES)
    .map((start) => versionAt(source, start, version))
    .find((each) => versionIn(each.withVersion(`${version}0`), tables) !== version);
}

/** Undefined where no file states a version; a problem where the file that would cannot be read. */
export async function readManifestVersion(
  snapshot: Snapshot,
  root: string,
): Promise<ManifestVersion | Problem | undefined> {
  const files = await Promise.all(PLACES.map(([file]) => readProjectFile(snapshot, joinPath(root, file))));
  for (const [index, file] of files.entries()) {
    if (!file) continue;
    if (file.problem) return file.problem;
    try {
      const found = locateVersion(file.source, PLACES[index]?.[1] ?? []);
      if (found) return found;
    } catch (error) {
      if (!(error instanceof UserError || error instanceof SyntaxError)) throw error;
      return { file: file.source.path, line: 1, message: `The package’s version cannot be read: ${error.message}` };
    }
  }
  return undefined;
}
