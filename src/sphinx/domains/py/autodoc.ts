// Which members autodoc documents, given a directive's options.
import { Dict, isKnown, isText } from '../../../languages/python/values.js';
import type { Conf } from '../../conf/conf.js';
import { type Likelihood, leastLikely, mostLikely } from '../../likelihood.js';
import { type ClassDefinition, type Definition, type ModuleDefinition, isBound } from '../../source/definition.js';
import {
  type MemberFilter,
  type Owner,
  type Project,
  exportOf,
  inheritedOrDynamicMember,
  mayRewriteModuleName,
  namesIn,
} from './member-filter.js';

type Options = ReadonlyMap<string, string>;

/** A directive's options over those of conf.py. Undefined where conf.py does not show its own. */
function withDefaults(conf: Conf, own: Options): Options | undefined {
  const defaults = conf.value('autodoc_default_options') ?? new Dict();
  if (!(defaults instanceof Dict) || defaults.isPartial || ![...defaults.entries.values()].every(isKnown))
    return undefined;
  const options = new Map(conf.texts('autodoc_default_flags').texts.map((flag) => [flag, '']));
  for (const [name, value] of defaults.entries) {
    // Autodoc takes False for a flag's absence only in later versions, so such a flag may be on.
    if (name !== 'members' || value !== false) options.set(name, isText(value) ? value : '');
  }
  for (const name of own.keys()) if (name.startsWith('no-')) options.delete(name.slice('no-'.length));
  for (const [name, value] of own) {
    // Whether a directive's list replaces conf.py's or adds to it depends on the version.
    const inherited = name === 'exclude-members' ? undefined : options.get(name);
    const isEitherAll = inherited !== undefined && (!value || !inherited);
    options.set(name, isEitherAll ? '' : `${value.replace(/^\+/, '')} ${inherited ?? ''}`);
  }
  return options;
}

class Autodoc {
  constructor(
    private readonly project: Project,
    private readonly options: Options,
  ) {}

  async select(owner: Owner, name: string, depth: number): Promise<Likelihood> {
    const listed = this.#listed('members');
    const isNamed =
      !depth && [...listed, ...this.#listed('special-members'), ...this.#listed('private-members')].includes(name);
    const takesAll =
      depth > 0 || this.options.has('inherited-members') || (this.options.has('members') && !listed.length);
    const hasBareFlag = ['special-members', 'private-members'].some((flag) => this.options.has(flag)) && !listed.length;
    if (!isNamed && !takesAll && !hasBareFlag) return 'absent';
    const { registry } = this.project.build;
    // The project's own code may take any member that autodoc would leave out, but sees no other.
    const isOverruled = registry.events.has('autodoc-skip-member');
    if (!isOverruled && this.#listed('exclude-members').includes(name)) return 'absent';
    const found =
      owner.kind === 'module' ? await this.#inModule(owner, name, isNamed) : await this.#inClass(owner, name, isNamed);
    const [likelihood, member] = found;
    if (likelihood === 'absent' || !member) return likelihood;
    if (isOverruled) return leastLikely(likelihood, 'possible');
    const asked = isNamed || takesAll ? 'present' : 'unlikely';
    return leastLikely(
      likelihood,
      asked,
      isNamed ? 'present' : this.#visibility(name, member),
      await this.#text(owner, name, member),
    );
  }

  #listed(option: string): string[] {
    return namesIn(this.options.get(option));
  }

  async #inModule(module: ModuleDefinition, name: string, isNamed: boolean): Promise<[Likelihood, Definition?]> {
    const byAll = (): Likelihood | undefined =>
      this.options.has('ignore-module-all') ? undefined : exportOf(module, name);
    const exported = isNamed ? 'present' : byAll();
    if (exported === 'absent') return ['absent'];
    const member = await this.project.source.member(module, name);
    if (!member || member.kind === 'module') return ['absent'];
    const isImported = member.kind === 'external' || (isBound(member) && member.module !== module);
    if (exported || !isImported || this.options.has('imported-members')) return [exported ?? 'present', member];
    const mayCountAsLocal =
      mayRewriteModuleName(module) ||
      (isBound(member) && (member.binding.isComputed || mayRewriteModuleName(member.module)));
    return [mayCountAsLocal ? 'possible' : 'unlikely', member];
  }

  async #inClass(owner: ClassDefinition, name: string, isNamed: boolean): Promise<[Likelihood, Definition?]> {
    const { source } = this.project;
    const own = source.ownMember(owner, name);
    if (own) return ['present', own];
    const likelihood = await inheritedOrDynamicMember(
      this.project,
      owner,
      name,
      isNamed || this.options.has('inherited-members'),
    );
    return likelihood === 'present' ? [likelihood, await source.member(owner, name)] : [likelihood];
  }

  #visibility(name: string, member: Definition): Likelihood {
    const doc = isBound(member) ? member.binding.doc : undefined;
    if (!name.startsWith('_'))
      return doc?.includes(':meta private:') && !this.options.has('private-members') ? 'absent' : 'present';
    const flag = /^__\w+__$/.test(name) ? 'special-members' : 'private-members';
    const listed = this.#listed(flag);
    if (this.options.has(flag) && (!listed.length || listed.includes(name))) return 'present';
    const { conf } = this.project.build;
    const napoleon = ['init', 'private', 'special'].map((kind) =>
      conf.likelyValue(`napoleon_include_${kind}_with_doc`),
    );
    const isNapoleonOn = this.project.build.registry.loads('sphinx.ext.napoleon');
    // In some versions Napoleon takes special members unasked.
    const mayBeTaken = isNapoleonOn && (flag === 'special-members' || napoleon.some(Boolean));
    return mayBeTaken || doc?.includes(':meta public:') ? 'possible' : 'absent';
  }

  /** Whether the member has the docstring that it needs. */
  async #text(owner: Owner, name: string, member: Definition): Promise<Likelihood> {
    if (!isBound(member)) return 'possible';
    const isVariable = member.kind === 'variable' || member.kind === 'instance';
    const isElsewhere = isVariable && owner.kind === 'module' && member.module !== owner;
    if (member.binding.doc !== undefined) return isElsewhere ? 'possible' : 'present';
    if (this.options.has('undoc-members')) return isVariable ? 'possible' : 'present';
    const mayGain =
      member.binding.isComputed ||
      member.module.isStub ||
      (owner.kind === 'class' && /\.__doc__ *= *\w+\.__doc__/.test(member.module.text)) ||
      this.project.build.registry.events.has('autodoc-process-docstring');
    if (mayGain || (member.kind === 'class' && member.binding.bases.length)) return 'possible';
    if (owner.kind === 'module') return 'absent';
    const { source } = this.project;
    const { classes, hasExternalBase } = await source.hierarchy(owner);
    const inherited = classes.map((each) => source.ownMember(each, name)).filter(isBound);
    const hasDoc = inherited.some(({ binding }) => binding.doc !== undefined || binding.isComputed);
    return mostLikely([
      hasDoc || hasExternalBase || name.startsWith('__') ? 'possible' : 'absent',
      owner.binding.isComputed ? 'unlikely' : 'absent',
    ]);
  }
}

/** What conf.py most likely adds, where it does not show its options. */
const LIKELY_DEFAULTS = ['members', 'undoc-members', 'inherited-members', 'special-members'].map(
  (name) => [name, ''] as const,
);

export function autodocFilter(project: Project, own: Options): MemberFilter {
  const options = withDefaults(project.build.conf, own);
  const autodoc = new Autodoc(project, options ?? new Map([...own, ...LIKELY_DEFAULTS]));
  return async (owner, name, depth) => {
    const likelihood = await autodoc.select(owner, name, depth);
    return options ? likelihood : mostLikely([leastLikely(likelihood, 'possible'), 'unlikely']);
  };
}
