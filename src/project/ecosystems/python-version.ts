// Where a Python package writes its own version. Its code is read as text, and never run.
import { isPresent } from '../../common/collections.js';
import { fallBackTo } from '../../common/errors.js';
import { joinPath, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Source } from '../../text/source.js';
import { type Data, type Place, readSource, versionAfter } from '../data-file.js';

type Finder = (source: Source) => Place | undefined;

const after =
  (opening: string): Finder =>
  (source) =>
    versionAfter(source, opening);
const assignedTo = (name: string): Finder => after(`^${name}(?:: ?[\\w.[\\]]+)? ?= ?(?:\\w+ = )?["']`);
const IN_MODULE = assignedTo('__version__');
/** A module that is named for holding the version may call it otherwise. */
const IN_VERSION_MODULE = assignedTo('(?:__version__|VERSION|version)');
const IN_TEXT_FILE = after('^(?<![^])');
/** Sphinx's `version` is often cut to two numbers on purpose. */
const IN_FULL_IN_CONF = after(`^version ?= ?(?:release ?= ?)?["'](?=\\d+\\.\\d+\\.\\d)`);
const SPHINX_CONFS = ['docs', 'doc', 'docs/source', 'doc/source'].map((folder) => `${folder}/conf.py`);
const VERSION_MODULE =
  /^(?:src\/|lib\/)?(?!tests?\/|docs?\/)(\w+)\/(?:__init__|_?version|__version__|__about__|__pkginfo__)\.py$/;
/** The tools that derive a version from tags. */
const FROM_TAGS =
  /setuptools[-_]scm|hatch[-_]vcs|flit[-_]scm|versioningit|versioneer|dynamic[-_]versioning|^(scm|vcs)$/i;
const TOKEN =
  /#.*|("""|''')[^]*?(?:\1|$)|(["'])(?:\\.|[^\\\n])*?(?:\2|\n|$)|\b(?<call>setup\s*\()|[([{]|[)\]}]|\bversion\s*=\s*(?<name>[A-Za-z_]\w*(?=\s*[,)]))?/g;

/** The argument of `setup()`, or the name that it is given by. Without such a call, a `dict()` may gather the arguments. */
function inSetupScript(source: Source): Place | undefined {
  let depth = 0;
  for (const { 0: token, index, groups = {} } of source.text.matchAll(TOKEN)) {
    if (groups.call && !depth) depth = 1;
    else if (depth && (groups.call ?? /^[([{]$/.test(token))) depth++;
    else if (depth && /^[)\]}]$/.test(token)) depth--;
    else if (depth === 1 && token.startsWith('version'))
      return groups.name ? assignedTo(groups.name)(source) : versionAfter(source, `["']`, index + token.length);
  }
  return versionAfter(source, `^[ \\t]{0,8}version ?= ?["']`);
}

/** Only what the build uses counts: such a tool may also be a dependency of the tests. */
function takesVersionFromTags(pyproject: Data): boolean {
  return [
    ...pyproject.get('build-system', 'requires').texts,
    ...pyproject.get('tool').children.map(({ key }) => key),
    ...['hatch', 'pdm'].map((tool) => pyproject.get('tool', tool, 'version', 'source').text ?? ''),
  ].some((name) => FROM_TAGS.test(name));
}

/** The files that pyproject.toml tells the build backend to read the version from. */
function filesNamedBy(pyproject: Data): string[] {
  const texts = (...keys: string[]): string[] => {
    const setting = pyproject.get('tool', ...keys);
    return setting.text === undefined ? setting.texts : [setting.text];
  };
  const modules = texts('setuptools', 'dynamic', 'version', 'attr').map((attr) =>
    attr.split('.').slice(0, -1).join('/'),
  );
  return [
    ...texts('hatch', 'version', 'path'),
    ...texts('pdm', 'version', 'path'),
    ...texts('setuptools', 'dynamic', 'version', 'file'),
    ...modules.flatMap((module) =>
      ['', 'src/'].flatMap((base) => [`${base}${module}.py`, `${base}${module}/__init__.py`]),
    ),
  ];
}

/** `own` is what the package is built with. It is absent where that comes from tags, or from code. */
export async function versionPlacesAt(
  snapshot: Snapshot,
  folder: string,
  pyproject: Data | undefined,
  name = nameOf(folder),
): Promise<{ own: Place | undefined; all: Place[] }> {
  const find = async (path: string, finder: Finder): Promise<Place | undefined> => {
    const source = await readSource(snapshot, joinPath(folder, path)).catch(fallBackTo(undefined));
    return source && finder(source);
  };
  const modules = snapshot
    .filesBelow(folder)
    .map((path) => VERSION_MODULE.exec(folder ? path.slice(folder.length + 1) : path))
    .filter((match) => match !== null);
  const isMain = ([, module = '']: RegExpExecArray): boolean =>
    modules.every(([, other]) => other === module) || name.toLowerCase().replace(/\W/g, '_') === module.toLowerCase();
  const named = pyproject ? filesNamedBy(pyproject) : [];
  const [leading, copies] = await Promise.all([
    Promise.all([
      ...named.map((path) => find(path, path.endsWith('.py') ? IN_VERSION_MODULE : IN_TEXT_FILE)),
      find('setup.cfg', after('^version ?= ?')),
      find('setup.py', inSetupScript),
      ...modules.filter(isMain).map(([path]) => find(path, IN_MODULE)),
    ]),
    Promise.all([
      ...modules.filter((each) => !isMain(each)).map(([path]) => find(path, IN_MODULE)),
      ...['pyproject.toml', 'setup.cfg', '.bumpversion.cfg', '.bumpversion.toml'].map((path) =>
        find(path, after(`^current_version ?= ?["']?`)),
      ),
      ...SPHINX_CONFS.flatMap((path) => [find(path, assignedTo('release')), find(path, IN_FULL_IN_CONF)]),
    ]),
  ]);
  const [project, poetry] = [['project'], ['tool', 'poetry']].map((table) => pyproject?.get(...table, 'version').place);
  const isStatic = !pyproject || !takesVersionFromTags(pyproject);
  return {
    own: project ?? (isStatic ? [poetry, ...leading].find(isPresent) : undefined),
    all: [project, poetry, ...leading, ...copies].filter(isPresent),
  };
}
