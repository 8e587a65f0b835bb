// Setting fragments up in a project that has none.
import { UserError, fallBackTo } from '../common/errors.js';
import { folderOf } from '../common/paths.js';
import type { Package, ScaffoldInput } from '../formats/format.js';
import { FORMATS } from '../formats/list.js';
import { isFallback } from '../formats/discovery/packages.js';
import { displayName, withManifestName } from '../project/package-names.js';
import { readProjectFile } from '../repository/project-file.js';
import type { Snapshot } from '../repository/snapshot.js';
import { describeProblem } from '../text/decode.js';
import type { Source } from '../text/source.js';

const CHANGELOG = /^(docs?\/)?(change_?log|changes|history|news)(\.(md|rst|txt))?$/i;
const SPHINX_CONF = /^docs?\/(?:[^/]+\/)?conf\.py$/;

const hasRstDocs = (snapshot: Snapshot): boolean =>
  snapshot.named('conf.py').some((path) => SPHINX_CONF.test(path) && snapshot.files.has(`${folderOf(path)}/index.rst`));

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
  folderName: string,
): Promise<Source[]> {
  if (packages.some((each) => each.format === wanted)) return [];
  const settled = packages.find((each) => !isFallback(each));
  if (settled)
    throw new UserError(
      `This project keeps its changelog with ${settled.format} already, and init converts nothing. Leave out --format.`,
    );
  const format = FORMATS.find((each) => each.name === wanted);
  if (!format?.scaffold)
    throw new UserError(
      `init cannot start a changelog of the format ${wanted}. Set it up with its own tool, and run init again.`,
    );
  return format.scaffold({
    name: displayName(await withManifestName(snapshot, { name: folderName, root: '' })),
    docsMarkup: hasRstDocs(snapshot) ? 'rst' : 'markdown',
    changelog: await handKeptChangelog(snapshot, packages),
  });
}
