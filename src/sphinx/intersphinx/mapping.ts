// The projects of `intersphinx_mapping`. An inventory in the repository is read. No other is fetched, so of those
// only the names and the URLs are known.
import { joinPath } from '../../common/paths.js';
import { Dict, List, type Value, isText } from '../../languages/python/values.js';
import type { Build } from '../build.js';
import type { Suggestion } from '../reference.js';
import { PYTHON_ROLES } from '../reference-uses.js';
import { looseSpelling, typoCorrections } from '../spelling.js';
import { type Inventory, keyFor, readInventories } from './inventory.js';
import { hasStdlibTarget, isStdlibName } from './stdlib.js';

const IN_ANY_URL = /^(https?|docs?|readthedocs|github|projects|reference|stable|latest|objects|intersphinx|data)$/;
/** How the labels of Python's manual often start. It covers those that are newer than our list. */
const PYTHON_LABEL = /^(tut|using|whatsnew|types\w*|datamodel|bltin|built|async|debug|c|stable|except)$/;

interface MappedProject {
  /** In lower case. */
  name: string;
  urls: string[];
  /** The first of its locations that is a file of the repository. */
  path?: string;
  inventory?: Inventory;
  /** Whether the build uses that very inventory. A file that follows a URL is only a fallback, and may be stale. */
  isComplete: boolean;
}

/** An entry is `(URL, LOCATIONS)`, and a location of None means the objects.inv below the URL. */
function projectOf({ files, folder }: Build, name: string, entry: Value): MappedProject {
  const [url = name, locations = null] = entry instanceof List ? entry.items : [undefined, entry];
  const paths = (locations instanceof List ? locations.items : [locations]).map((each) => {
    const location = each === null && isText(url) ? `${url}/objects.inv` : each;
    if (!isText(location) || location.includes('://')) return undefined;
    return location.startsWith('/') ? joinPath(`.${location}`) : joinPath(folder, location);
  });
  const path = paths.find((each) => each !== undefined && files.has(each));
  const isFirst = path === paths[0] && !(locations instanceof List && !locations.isExact);
  return {
    name: name.toLowerCase(),
    urls: [url, locations].filter(isText),
    path,
    isComplete: isFirst,
  };
}

/** In `https://docs.example.org/projects/NAME`, the host is that of a parent project. */
const wordsOf = (url: string): string[] => url.replace(/^.*\/projects\//, '').split(/[/.:]/);

/** A target may start with the name of its inventory and a colon. */
const prefixOf = ({ name }: MappedProject, target: string): string =>
  target.toLowerCase().startsWith(`${name}:`) ? target.slice(0, name.length + 1) : '';

export class Intersphinx {
  /** Whether references may lead into an inventory that was not read. */
  readonly hasUnread: boolean;
  readonly #projects: readonly MappedProject[];
  readonly #unread: readonly MappedProject[];
  /** Of the names and URLs of the unread ones. */
  readonly #words: string[];

  /** `isPartial` tells that there may be more projects than conf.py shows. */
  private constructor(
    projects: readonly MappedProject[],
    readonly isPartial: boolean,
    private readonly ownName: string | undefined,
  ) {
    this.#projects = projects;
    this.#unread = projects.filter(({ isComplete }) => !isComplete);
    this.hasUnread = isPartial || this.#unread.length > 0;
    this.#words = this.#unread
      .flatMap(({ name, urls }) => [name, ...urls.flatMap(wordsOf)])
      .map(looseSpelling)
      .filter((word) => !IN_ANY_URL.test(word));
  }

  static async read(build: Build): Promise<Intersphinx> {
    const { conf, registry } = build;
    const isLoaded =
      registry.loads('sphinx.ext.intersphinx') || conf.texts('extensions').isPartial || registry.runsUnknownCode;
    if (!isLoaded) return new Intersphinx([], false, undefined);
    const mapping = conf.value('intersphinx_mapping');
    const entries = mapping instanceof Dict ? [...mapping.entries] : [];
    // Of a mapping that conf.py chooses by a condition, we may see another entry than the build does.
    const isExact = mapping instanceof Dict && !mapping.isConditional;
    const listed = entries.map(([name, entry]) => projectOf(build, name, entry));
    const inventories = await readInventories(
      build.files.snapshot,
      listed.flatMap(({ path }) => path ?? []),
    );
    const projects = listed.map((project) => {
      const inventory = inventories.get(project.path ?? '');
      return { ...project, inventory, isComplete: project.isComplete && isExact && inventory !== undefined };
    });
    const isPartial =
      conf.texts('intersphinx_mapping').isPartial ||
      registry.code.some((text) => /config\.intersphinx_mapping/.test(text));
    return new Intersphinx(projects, isPartial, conf.likelyText('intersphinx_resolve_self'));
  }

  get isEmpty(): boolean {
    return !this.hasUnread && !this.#projects.length;
  }

  /** Whether our list of the standard library applies. */
  get mayMapPython3(): boolean {
    return this.hasUnread && !this.#unread.some(({ urls }) => urls.some((url) => url.includes('docs.python.org/2')));
  }

  /** Whether an inventory that was read has the target. */
  has(role: string, target: string): boolean {
    return this.#projects.some((project) =>
      project.inventory?.get(role)?.has(keyFor(role, target.slice(prefixOf(project, target).length))),
    );
  }

  /** What the inventories that were read have in place of a target that they lack: another role, or another spelling. */
  corrections(role: string, target: string): Suggestion[] {
    const otherRole = role.startsWith('py:') ? PYTHON_ROLES.find((each) => this.has(`py:${each}`, target)) : undefined;
    if (otherRole) return [{ target, role: `py:${otherRole}`, reason: 'role' }];
    return this.#projects.flatMap((project) => {
      const prefix = prefixOf(project, target);
      const names = typoCorrections(keyFor(role, target.slice(prefix.length)), project.inventory?.get(role) ?? []);
      return names.map((name): Suggestion => ({ target: prefix + name, reason: 'spelling' }));
    });
  }

  /** Whether a complete inventory documents this package, and no unread one seems to. */
  coversPackage(top: string): boolean {
    const hasIt = ({ isComplete, inventory }: MappedProject): boolean =>
      isComplete && inventory?.get('py:mod')?.has(top) === true;
    return this.#projects.some(hasIt) && !this.isPartial && !this.suggests(top) && !isStdlibName(top);
  }

  /** The target less a prefix that means this project. Undefined where its prefix may name an unread inventory. */
  localTarget(target: string): string | undefined {
    const colon = target.indexOf(':');
    if (colon < 0) return target;
    const prefix = target.slice(0, colon);
    if (prefix === this.ownName) return target.slice(colon + 1);
    return this.isPartial || this.#unread.some(({ name }) => name === prefix.toLowerCase()) ? undefined : target;
  }

  /** Whether it is one of Python's, where an unread inventory may be that of Python. */
  isPythonTarget(type: Parameters<typeof hasStdlibTarget>[0], name: string): boolean {
    return this.hasUnread && hasStdlibTarget(type, name);
  }

  /** Whether a label looks like one of another project's: they often start with the name of a module. */
  mayHaveLabel(label: string): boolean {
    const [first = ''] = label.split(/[-_. :]/, 1);
    return isStdlibName(first) || this.isNamed(first) || PYTHON_LABEL.test(first);
  }

  /** Whether a word or a phrase may be a term, a keyword or a label of another project. */
  mayHaveWord(word: string): boolean {
    const isPythons = this.isPythonTarget('label', word) || this.isPythonTarget('term', word);
    return this.hasUnread && (!/^\w+$/.test(word) || this.suggests(word) || isPythons);
  }

  /** Whether an unread inventory has the very name of this package. */
  isNamed(top: string): boolean {
    return this.#unread.some(({ name }) => looseSpelling(name) === looseSpelling(top));
  }

  /** Whether the name or the URL of an unread inventory suggests that it holds this package. */
  suggests(top: string): boolean {
    const word = looseSpelling(top);
    return this.isNamed(top) || (word.length > 3 && this.#words.some((each) => each.includes(word)));
  }
}
