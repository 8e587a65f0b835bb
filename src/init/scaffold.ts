// Setting fragments up in a project that has none.
import { UserError, fallBackTo } from '../common/errors.js';
import { listed } from '../common/words.js';
import type { Package, ScaffoldInput } from '../formats/format.js';
import { FORMATS } from '../formats/list.js';
import { isFallback } from '../formats/discovery/packages.js';
import { readProjectFile } from '../repository/project-file.js';
import type { Snapshot } from '../repository/snapshot.js';
import { describeProblem } from '../text/decode.js';
import type { Source } from '../text/source.js';

const CHANGELOG = /^(docs?\/)?(change_?log|changes|history|news)(\.(md|rst|txt))?$/i;

async function handKeptChangelog(
  snapshot: Snapshot,
  packages: readonly Package[],
): Promise<ScaffoldInput['changelog']> {
  const opened = await packages
    .find(({ root }) => root === '')
    ?.open(snapshot)
    .catch(fallBackTo(undefined));
  const path =
    opened?.documents[0]?.path ?? [...snapshot.files.keys()].filter((each) => CHANGELOG.test(each)).sort()[0];
  const file = path === undefined ? undefined : await readProjectFile(snapshot, path);
  if (!file) return undefined;
  if (file.problem) throw new UserError(describeProblem(file.problem));
  return { source: file.source, markup: opened?.markup ?? (/\.md$/i.test(file.source.path) ? 'markdown' : 'rst') };
}

/** The files that give the project this format. `packages` are those that it has now. */
export async function scaffoldFor(
  snapshot: Snapshot,
  packages: readonly Package[],
  wanted: string,
  name: string,
): Promise<Source[]> {
  const format = FORMATS.find((each) => each.name === wanted);
  if (!format)
    throw new UserError(
      `"${wanted}" is no format. Use ${listed(
        FORMATS.map((each) => each.name),
        'or',
      )}.`,
    );
  if (packages.some((each) => each.format === wanted)) return [];
  const settled = packages.find((each) => !isFallback(each));
  if (settled)
    throw new UserError(
      `This project keeps its changelog with ${settled.format} already, and init converts nothing. Leave out --format.`,
    );
  if (!format.scaffold)
    throw new UserError(
      `init cannot start a changelog of the format ${wanted}. Set it up with its own tool, and run init again.`,
    );
  return format.scaffold({ name, changelog: await handKeptChangelog(snapshot, packages) });
}
