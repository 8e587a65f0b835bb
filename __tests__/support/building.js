// A build of a repository held in memory.
import { openProject, packageNamed } from '../../src/formats/discovery/project.js';
import { buildOf } from '../../src/release/build.js';
import { planReleases } from '../../src/release/plan.js';
import { Snapshot } from '../../src/repository/snapshot.js';
import { scratchFolder } from './git.js';
import { repositoryOf } from './snapshot.js';

const root = scratchFolder();

/** A changelog kept by hand. Each release is its heading, the newest first. */
export function changelogOf(pending, ...releases) {
  const entries = (releases.length ? releases : ['1.0.0 - 2026-01-01']).map(
    (heading) => `## ${heading}\n\n- Valves.\n`,
  );
  return `# Changelog\n\n## Unreleased\n\n${pending && `${pending}\n\n`}${entries.join('\n')}`;
}

/** The branch contains the `merged` tags, and not those `elsewhere`. */
export async function build(files, { merged = [], elsewhere = [], package: name, ...request }) {
  const repository = repositoryOf([files], {}, [...merged, ...elsewhere]);
  // As in a work tree, where no file is left out of the checkout.
  const onDisk = new Map(Array.from(repository.base, ([path, entry]) => [path, { ...entry, id: `disk:${path}` }]));
  const read = (requests) => repository.read(requests.map(({ path }) => ({ entry: repository.base.get(path) })));
  const project = await openProject(new Snapshot(onDisk, { ...repository, read }));
  const options = { date: '2026-05-06', movesVersion: 'bump' in request || 'pre' in request, ...request };
  const packages = name ? [packageNamed(project, name)] : project.packages;
  const early = [];
  const git = { attempt: async () => merged.join('\n') };
  const plans = await planReleases(git, project, packages, options, (warning) => early.push(warning));
  const releasing = plans.filter((plan) => plan.hasEntries);
  const { released, writes, warnings } = await buildOf(project, { root, git }, plans, releasing, options);
  return {
    version: released[0]?.version,
    released,
    reason: releasing[0]?.reason,
    texts: Object.fromEntries(Array.from(writes, ([path, bytes]) => [path, bytes.toString()])),
    warnings: [...early, ...warnings].join('\n'),
  };
}
