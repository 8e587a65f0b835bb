// What the generators of API pages have in common in choosing members.
import type { Build } from '../../build.js';
import { type Likelihood, leastLikely } from '../../likelihood.js';
import type { ClassDefinition, Definition, ModuleDefinition } from '../../source/definition.js';
import type { SourceTree } from '../../source/tree.js';

export type Owner = ModuleDefinition | ClassDefinition;

/** Whether a member is documented with its owner. `depth` is 0 for the object that the directive names. */
export type MemberFilter = (owner: Owner, name: string, depth: number) => Promise<Likelihood>;

export interface Project {
  build: Build;
  source: SourceTree;
  /** Whether a generator's directive names this very module. */
  hasPageFor(module: string): boolean;
}

export const namesIn = (list: string | undefined): string[] => list?.match(/[^\s,]+/g) ?? [];

/** Whether `__all__` lists a name. Undefined where the module has none. */
export function exportOf(module: ModuleDefinition, name: string): Likelihood | undefined {
  const { exports } = module.outline();
  if (!exports) return undefined;
  if (exports.names.has(name)) return 'present';
  return exports.isPartial ? 'possible' : 'absent';
}

/** Whether the module may give what it imports a new `__module__`, so that it counts as its own. */
export const mayRewriteModuleName = ({ text }: ModuleDefinition): boolean =>
  /__module__|module_metadata|set_module/.test(text);

/** Whether a class has a name that its body does not bind. `inherits` tells whether those of its bases count. */
export async function inheritedOrDynamicMember(
  { source }: Project,
  owner: ClassDefinition,
  name: string,
  inherits: boolean,
): Promise<Likelihood> {
  const { classes, hasExternalBase } = await source.hierarchy(owner);
  const inherited = classes.map((each) => source.ownMember(each, name)).find((each) => each !== undefined);
  if (inherits && inherited) return 'present';
  if ((inherits && hasExternalBase) || owner.binding.isDynamic) return 'possible';
  const customizesSubclasses = ({ binding }: ClassDefinition): boolean =>
    binding.hasMetaclass || binding.members.has('__init_subclass__');
  const setsAttributes = ({ module }: ClassDefinition): boolean => /\bsetattr\(\s*(?!self\b)/.test(module.text);
  const setsOnSubclass = ({ module }: ClassDefinition): boolean => /\bsetattr\(\s*cls\b/.test(module.text);
  const customizers = classes.filter(
    (each) => each.name === owner.name || customizesSubclasses(each) || setsOnSubclass(each),
  );
  // Such code copies descriptors down to a subclass, or makes members of its own. It seldom copies methods.
  if (
    customizers.some((each) => setsAttributes(each) || (customizesSubclasses(each) && inherited?.kind === 'variable'))
  ) {
    return inherited?.kind === 'function' ? 'unlikely' : 'possible';
  }
  if (owner.binding.isComputed && /^__\w+__$/.test(name)) return 'possible';
  const isPlain =
    !hasExternalBase && !owner.binding.isComputed && !owner.module.isStub && !classes.some(customizesSubclasses);
  return isPlain ? 'absent' : 'unlikely';
}

/** For a template or a generator that we do not follow: whatever exists may be documented. */
export function anyMember(project: Project): MemberFilter {
  return async (owner, name) => {
    const member: Definition | undefined = await project.source.member(owner, name);
    if (member) return 'possible';
    const likelihood = owner.kind === 'class' ? await inheritedOrDynamicMember(project, owner, name, true) : 'absent';
    return likelihood === 'absent' ? 'unlikely' : leastLikely(likelihood, 'possible');
  };
}
