// What intersphinx may bring from other projects. Their inventories are not fetched: only their names are known.
import { Dict, List, isText } from '../../languages/python/values.js';
import type { Build } from '../build.js';
import { isStdlibName } from '../domains/py/stdlib.js';
import { looseSpelling } from '../spelling.js';

const IN_ANY_ADDRESS = /^(https?|docs?|readthedocs|github|projects|reference|stable|latest|objects|intersphinx|data)$/;
const PYTHON_LABEL =
  /^(tut|using|whatsnew|types\w*|datamodel|bltin|built|async|context|debug|old|f|format\w+|c|stable|except|testcase)$/;
/** Keywords and common terms of Python's glossary. */
const PYTHON_WORDS =
  `and as assert async await break class continue def del elif else except finally for from global if import
  in is lambda match nonlocal not or pass raise return try while with yield annotation argument attribute awaitable
  bytecode callback decorator descriptor dictionary docstring expression finder hashable immutable importer iterable
  loader mapping metaclass mutable namespace package parameter statement`.split(/\s+/);

export class Intersphinx {
  /** Whether references may lead to other projects at all. */
  readonly isEnabled: boolean;
  /** Whether there may be more of them than conf.py shows. */
  readonly isPartial: boolean;
  readonly #names: string[];
  /** Of their names and addresses. */
  readonly #words: string[];
  readonly #self: string | undefined;

  constructor({ conf, registry }: Build) {
    const mapping = conf.value('intersphinx_mapping');
    const { texts, isPartial } = conf.texts('intersphinx_mapping');
    const isLoaded = registry.loads('sphinx.ext.intersphinx') || conf.texts('extensions').isPartial;
    const isComputed = registry.code.some((text) => /config\.intersphinx_mapping/.test(text));
    const entries = mapping instanceof Dict ? [...mapping.entries.values()] : [];
    this.isPartial = isPartial || isComputed;
    this.#names = texts.map((name) => name.toLowerCase());
    const addresses = entries.flatMap((entry) => (entry instanceof List ? entry.items : [])).filter(isText);
    this.#words = [...texts, ...addresses.flatMap((address) => address.split(/[/.:]/))]
      .map(looseSpelling)
      .filter((word) => !IN_ANY_ADDRESS.test(word));
    this.#self = conf.likelyText('intersphinx_resolve_self');
    this.isEnabled = (isLoaded || registry.runsUnknownCode) && (texts.length > 0 || this.isPartial);
  }

  /** The target less a prefix that means this project. Undefined where its prefix may name another's inventory. */
  localTarget(target: string): string | undefined {
    const colon = target.indexOf(':');
    if (colon < 0 || !this.isEnabled) return target;
    const prefix = target.slice(0, colon);
    if (prefix === this.#self) return target.slice(colon + 1);
    return this.isPartial || this.#names.includes(prefix.toLowerCase()) ? undefined : target;
  }

  /** Whether a label looks like one of another project's: they often start with the name of a module. */
  mayHaveLabel(label: string): boolean {
    const [first = ''] = label.split(/[-_. :]/, 1);
    return isStdlibName(first) || this.isNamed(first) || PYTHON_LABEL.test(first);
  }

  /** Whether a word or a phrase may be a term, a keyword or a label of another project. */
  mayHaveWord(word: string): boolean {
    return this.isEnabled && (!/^\w+$/.test(word) || this.suggests(word) || PYTHON_WORDS.includes(word));
  }

  /** Whether an inventory has the very name of this package. */
  isNamed(name: string): boolean {
    return this.isEnabled && this.#names.some((each) => looseSpelling(each) === looseSpelling(name));
  }

  /** Whether the name or the address of some inventory suggests that it holds this package. */
  suggests(name: string): boolean {
    const word = looseSpelling(name);
    return this.isNamed(name) || (this.isEnabled && word.length > 3 && this.#words.some((each) => each.includes(word)));
  }
}
