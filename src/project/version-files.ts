// Every place where a package writes its version. The gate reads only the manifests; a release needs them all.
import { isPresent } from '../common/collections.js';
import { valueAt } from '../common/data.js';
import { UserError, fallBackTo } from '../common/errors.js';
import { joinPath, nameOf } from '../common/paths.js';
import type { PackageName } from './tags.js';
import { isSameVersion, isVersion, numbersOf } from './versions.js';
import { type ManifestVersion, locateVersion, parseManifest, versionAt } from './manifest-version.js';
import { readProjectFile } from '../repository/project-file.js';
import type { Snapshot } from '../repository/snapshot.js';
import type { Source } from '../text/source.js';

type Finder = (source: Source) => ManifestVersion | undefined;

interface Place {
  path: string;
  find: Finder;
  /** Whether it is the package's version where no manifest states one. Otherwise it only follows. */
  leads: boolean;
}

/** What a package's changelog knows of its versions. */
interface KnownVersions {
  statedVersion?: ManifestVersion;
  releasedEntries(): Iterable<{ version: string }>;
}

export interface VersionFiles {
  /** The version that the package would be built with. Absent where it comes from tags, or from code. */
  stated: Pick<ManifestVersion, 'version' | 'file'> | undefined;
  /** What each place says. */
  all: readonly ManifestVersion[];
  /** The files that state that version, with another. */
  movedTo(next: string): Source[];
}

function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

const inTable =
  (...table: string[]): Finder =>
  (source) =>
    unlessMalformed(() => locateVersion(source, [table]));

const after =
  (opening: string): Finder =>
  (source) => {
    const match = new RegExp(`(${opening})(\\d[\\w.+-]*)(?=["'\\s]|$)`, 'm').exec(source.text);
    return match ? versionAt(source, match.index + (match[1] ?? '').length, match[2] ?? '') : undefined;
  };

const assignedTo = (name: string): Finder => after(`^${name}(?:: ?\\w+)? ?= ?(?:\\w+ = )?["']`);
const IN_MODULE = assignedTo('__version__');
/** A module that is named for holding the version may call it otherwise. */
const IN_VERSION_MODULE = assignedTo('(?:__version__|VERSION|version)');
const IN_TEXT_FILE = after('^(?<![^])');
const SPHINX_CONFS = ['docs', 'doc', 'docs/source', 'doc/source'].map((folder) => `${folder}/conf.py`);
/** Sphinx's `version` is often cut to two numbers on purpose. */
const IN_FULL_IN_CONF = after(`^version ?= ?(?:release ?= ?)?["'](?=\\d+\\.\\d+\\.\\d)`);
const inLockFile = (name: string): Finder =>
  after(`^name = "${name.toLowerCase().replace(/[^a-z\d]+/g, '[-_.]')}"\\nversion = "`);
const VERSION_MODULE =
  /^(?:src\/|lib\/)?(?!tests?\/|docs?\/)(\w+)\/(?:__init__|_?version|__version__|__about__|__pkginfo__)\.py$/;
/** The tools that derive a version from tags. */
const FROM_TAGS =
  /setuptools[-_]scm|hatch[-_]vcs|flit[-_]scm|versioningit|versioneer|dynamic[-_]versioning|^(scm|vcs)$/i;

/** Only what the build uses counts: such a tool may also be a dependency of the tests. */
function takesVersionFromTags(pyproject: unknown): boolean {
  return [
    valueAt(pyproject, 'build-system', 'requires'),
    Object.keys(valueAt(pyproject, 'tool') ?? {}),
    ['hatch', 'pdm'].map((tool) => valueAt(pyproject, 'tool', tool, 'version', 'source')),
  ]
    .flat()
    .some((name) => typeof name === 'string' && FROM_TAGS.test(name));
}

/** The files that pyproject.toml tells the build backend to read the version from. */
function filesNamedBy(pyproject: unknown): string[] {
  const text = (...keys: string[]): string[] =>
    [valueAt(pyproject, 'tool', ...keys)].flat().filter((value) => typeof value === 'string');
  const modules = text('setuptools', 'dynamic', 'version', 'attr').map((attr) =>
    attr.split('.').slice(0, -1).join('/'),
  );
  return [
    ...text('hatch', 'version', 'path'),
    ...text('pdm', 'version', 'path'),
    ...text('setuptools', 'dynamic', 'version', 'file'),
    ...modules.flatMap((module) =>
      ['', 'src/'].flatMap((base) => [`${base}${module}.py`, `${base}${module}/__init__.py`]),
    ),
  ];
}

function placesOf(
  snapshot: Snapshot,
  { root, name }: PackageName,
  pyproject: Source | undefined,
  cargo: Source | undefined,
): Place[] {
  const [data, cargoData] = [pyproject, cargo].map((source) => source && unlessMalformed(() => parseManifest(source)));
  const nameIn = (table: unknown): string =>
    [valueAt(table, 'name')].find((value) => typeof value === 'string') ?? name;
  const [project, crate] = [nameIn(valueAt(data, 'project')), nameIn(valueAt(cargoData, 'package'))];
  const isStatic = !takesVersionFromTags(data);
  const at = (path: string, find: Finder, leads = false): Place => ({
    path: joinPath(root, path),
    find,
    leads: leads && isStatic,
  });
  const modules = snapshot
    .filesBelow(root)
    .map((path) => VERSION_MODULE.exec(root ? path.slice(root.length + 1) : path))
    .filter((match) => match !== null);
  const isMainModule = (module = ''): boolean =>
    modules.every(([, other]) => other === module) ||
    [project, name].some((each) => each.toLowerCase().replace(/\W/g, '_') === module.toLowerCase());
  return [
    at('config/extension.toml', inTable('package'), true),
    { ...at('pyproject.toml', inTable('project')), leads: true },
    at('pyproject.toml', inTable('tool', 'poetry'), true),
    at('package.json', inTable(), !pyproject),
    ...filesNamedBy(data).map((path) => at(path, path.endsWith('.py') ? IN_VERSION_MODULE : IN_TEXT_FILE, true)),
    at('setup.cfg', after('^version ?= ?'), true),
    at('setup.py', after(`\\bversion ?= ?["']`), true),
    ...modules.map(([path, module]) => at(path, IN_MODULE, isMainModule(module))),
    at('Cargo.toml', inTable('package'), !pyproject || pyproject.text.includes('maturin')),
    ...['towncrier.toml', 'pyproject.toml'].map((path) => at(path, inTable('tool', 'towncrier'), true)),
    ...['pyproject.toml', 'setup.cfg', '.bumpversion.cfg', '.bumpversion.toml'].map((path) =>
      at(path, after(`^current_version ?= ?["']?`)),
    ),
    ...SPHINX_CONFS.flatMap((path) => [at(path, assignedTo('release')), at(path, IN_FULL_IN_CONF)]),
    at('VERSION', IN_TEXT_FILE),
    at('CITATION.cff', after(`^version: ["']?`)),
    at('package-lock.json', inTable()),
    at('package-lock.json', inTable('packages', '')),
    // A workspace has one lock file for all its packages.
    ...Object.entries({ 'uv.lock': inLockFile(project), 'Cargo.lock': inLockFile(crate) }).flatMap(([path, find]) => [
      at(path, find),
      { path, find, leads: false },
    ]),
  ];
}

/** npm and Cargo take only three numbers, and a suffix as in 2.0.0-rc.1. */
function spelledFor(path: string, version: string): string {
  const isPythonic = /^\d+\.\d+(?:\.\d+)?(?:\.?[a-z]+\d*)?$/.test(version);
  if (!isPythonic || !/^(package(-lock)?\.json|Cargo\.(toml|lock))$/.test(nameOf(path))) return version;
  const [major, minor, patch = 0] = numbersOf(version);
  const suffix = /[a-z]+\d*$/.exec(version)?.[0].replace(/\d+$/, '.$&');
  return [[major, minor, patch].join('.'), suffix].filter(isPresent).join('-');
}

/** A Python project may have a package.json for its tools, with a version that it never released. */
function isOfTooling(changelog: KnownVersions, pyproject: Source | undefined): boolean {
  const { file = '', version = '' } = changelog.statedVersion ?? {};
  if (nameOf(file) !== 'package.json' || !/^\[project\]/m.test(pyproject?.text ?? '')) return false;
  return ![...changelog.releasedEntries()].some((entry) => isSameVersion(entry.version, version));
}

export async function readVersionFiles(
  snapshot: Snapshot,
  current: PackageName,
  changelog: KnownVersions,
): Promise<VersionFiles> {
  const read = async (path: string): Promise<Source | undefined> => {
    const file = await readProjectFile(snapshot, path).catch(fallBackTo(undefined));
    return file?.problem ? undefined : file?.source;
  };
  const [pyproject, cargo] = await Promise.all(
    ['pyproject.toml', 'Cargo.toml'].map((name) => read(joinPath(current.root, name))),
  );
  const places = placesOf(snapshot, current, pyproject, cargo);
  const sources = await Promise.all(places.map(({ path }) => read(path)));
  const found = places.flatMap((place, index) => {
    const source = sources[index];
    const own = source && place.find(source);
    return own && isVersion(own.version) ? [{ ...place, source, own }] : [];
  });
  const stated =
    (isOfTooling(changelog, pyproject) ? undefined : changelog.statedVersion) ?? found.find(({ leads }) => leads)?.own;
  const movedTo = (next: string): Source[] => {
    if (!stated) return [];
    const moved = new Map([[stated.file, stated.withVersion(spelledFor(stated.file, next))]]);
    // One file may state it twice, so each place is sought again in what the last left.
    for (const { source, find } of found) {
      const own = find(moved.get(source.path) ?? source);
      if (own && isSameVersion(own.version, stated.version))
        moved.set(own.file, own.withVersion(spelledFor(own.file, next)));
    }
    return [...moved.values()];
  };
  return { stated, all: found.map(({ own }) => own), movedTo };
}
