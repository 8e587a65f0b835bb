// Which of a folder's files is its changelog. The others only include it, point to it or hold old years.
import { isPresent } from '../../common/collections.js';
import { fallBackTo } from '../../common/errors.js';
import { isInside } from '../../common/paths.js';
import { compareVersions, isSameScheme } from '../../project/versions.js';
import { readProjectFile } from '../../repository/project-file.js';
import { FileTooLarge, type Snapshot } from '../../repository/snapshot.js';
import { Source } from '../../text/source.js';
import { dateOf } from './unreleased.js';
import { readDocument } from './document.js';
import { markupOf } from './files.js';

/** The newest versions stand at the top, so the rest is not read. */
const SAMPLE_CHARACTERS = 60_000;

interface Candidate {
  path: string;
  /** Absent where the file holds only what is coming. */
  version?: string;
  date?: string;
  hasComing?: boolean;
}

async function inspect(snapshot: Snapshot, root: string, path: string): Promise<Candidate | undefined> {
  try {
    const source = (await readProjectFile(snapshot, path))?.source;
    if (!source || !isInside(root, source.path)) return undefined;
    const top = new Source(source.path, source.text.slice(0, SAMPLE_CHARACTERS));
    const { releases } = readDocument(top, markupOf(top));
    const newest = releases.find(({ version }) => version !== undefined);
    const [first] = releases;
    return (
      first && {
        path: source.path,
        version: newest?.version,
        date: newest && dateOf(newest),
        hasComing: first.isMarked,
      }
    );
  } catch (error) {
    // Opening it says what is wrong.
    return fallBackTo(error instanceof FileTooLarge ? { path } : undefined)(error);
  }
}

function isNewer(left: Candidate, right: Candidate): boolean {
  if (left.version === undefined || right.version === undefined)
    return left.version === undefined && right.version !== undefined;
  if (!isSameScheme(left.version, right.version)) return (left.date ?? '9') > (right.date ?? '9');
  return (compareVersions(left.version, right.version) || Number(left.hasComing) - Number(right.hasComing)) > 0;
}

/** Undefined where none has a release's heading. */
export async function chooseChangelog(
  snapshot: Snapshot,
  root: string,
  paths: readonly string[],
): Promise<string | undefined> {
  const [first, ...others] = (await Promise.all(paths.map((path) => inspect(snapshot, root, path)))).filter(isPresent);
  return first && others.reduce((best, each) => (isNewer(each, best) ? each : best), first).path;
}
