// What a package's manifest calls it. Its name in outputs comes from its folder or its changelog's settings.
import { fallBackTo } from '../common/errors.js';
import { joinPath } from '../common/paths.js';
import type { Snapshot } from '../repository/snapshot.js';
import { readData } from './data-file.js';
import { SIMPLE_MANIFESTS } from './manifests.js';

interface Named {
  name: string;
  root: string;
  manifestName?: string;
  tagPrefix?: string;
}

/** Each file that may hold the name, and the tables that it may stand in. */
const MANIFESTS: [file: string, tables: string[][]][] = [
  ['pyproject.toml', [['project'], ['tool', 'poetry']]],
  ['Cargo.toml', [['package']]],
  ...['package.json', ...SIMPLE_MANIFESTS].map((file): [string, string[][]] => [file, [[]]]),
];
/** Anything else would need escaping wherever it is shown. */
const PLAIN_NAME = /^[\w@][\w@./~-]{0,213}$/;

/** Adds the manifest's name, and for a Go module the start of its tags. A malformed manifest gives none. */
export async function withManifestName<Package extends Named>(snapshot: Snapshot, current: Package): Promise<Package> {
  const { root } = current;
  const declared = MANIFESTS.map(async ([file, tables]) => {
    const data = await readData(snapshot, joinPath(root, file)).catch(fallBackTo(undefined));
    const name = tables.map((table) => data?.get(...table, 'name').text).find(Boolean);
    return { name, isPrivate: Boolean(data?.get('private').value) };
  });
  const language = snapshot.files.has(joinPath(root, 'go.mod')) ? await import('./ecosystems/go.js') : undefined;
  const module = await language?.go.memberAt(snapshot, root).catch(fallBackTo(undefined));
  // A private package.json may only hold the project's tools.
  const [first] = [...(await Promise.all(declared)), ...(module ? [module] : [])]
    .filter(({ name = '' }) => PLAIN_NAME.test(name))
    .sort((left, right) => Number(left.isPrivate) - Number(right.isPrivate));
  const tagPrefix = module && first === module ? language?.tagPrefixOf(module) : undefined;
  return { ...current, manifestName: current.manifestName ?? first?.name, tagPrefix: current.tagPrefix ?? tagPrefix };
}

/** For text that people read. */
export const displayName = ({ name, manifestName }: Pick<Named, 'name' | 'manifestName'>): string =>
  manifestName ?? name;
