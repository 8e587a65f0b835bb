// A class's canonical name is the path where it is defined. It resolves though no directive gives it.
import { mayExist } from '../../likelihood.js';
import { type PythonObjects, endsIn, lastPart } from './objects.js';

/** The names under which autodoc documents a class that ends in these parts. */
async function autodocNames(objects: PythonObjects, ending: string): Promise<string[]> {
  return (await objects.findBySuffix(ending)).flatMap(({ name }) => (objects.isOnlyDescribedByHand(name) ? [] : name));
}

/** Autodoc also records a class under the name of the place where it is defined. `member` starts with its dot. */
async function isCanonicalName(objects: PythonObjects, name: string, member = ''): Promise<boolean> {
  const definition = name.includes('.') ? await objects.source.resolve(name) : undefined;
  // Of a compiled module, we cannot see what it defines.
  const isCompiled = definition?.kind === 'unknown' && /\._\w+\.[A-Z]\w*$/.test(name);
  if (isCompiled && !member) return (await autodocNames(objects, lastPart(name))).length > 0;
  if (definition?.kind !== 'class' || definition.name !== name) return false;
  const inModule = name.slice(definition.module.name.length + 1);
  // A class beside it may have it as an attribute.
  const asAttribute = [...definition.module.outline().bindings].flatMap(([owner, binding]) =>
    binding.kind === 'class' && binding.members.has(inModule) ? `${owner}.${inModule}` : [],
  );
  const names = await Promise.all([inModule, ...asAttribute].map((ending) => autodocNames(objects, ending)));
  const found = await Promise.all(names.flat().map((each) => objects.find(each + member)));
  return found.some(({ likelihood }) => mayExist(likelihood));
}

/** Whether a search for this ending finds a class under the name of the place where it is defined. */
export async function endsCanonicalName(objects: PythonObjects, ending: string): Promise<boolean> {
  const parts = ending.split('.');
  const names = await Promise.all(
    parts.slice(1).map((_, index) => autodocNames(objects, parts.slice(index + 1).join('.'))),
  );
  const definitions = await Promise.all(names.flat().map((name) => objects.source.resolve(name)));
  return definitions.some((each) => each?.kind === 'class' && endsIn(each.name, ending));
}

/** The resolver that comes with automodapi does the same for a class's members, and lets any private name pass. */
function usesSmartResolver({ build }: PythonObjects, role: string): boolean {
  return build.registry.loads('sphinx_automodapi.smart_resolver') && ['obj', 'class', 'exc', 'meth'].includes(role);
}

export const isIgnoredAsPrivate = (objects: PythonObjects, role: string, name: string): boolean =>
  usesSmartResolver(objects, role) && /^_(?!_)/.test(lastPart(name));

export async function resolvesAsCanonicalName(
  objects: PythonObjects,
  role: string,
  names: readonly string[],
): Promise<boolean> {
  const takesMembers = usesSmartResolver(objects, role) && (role === 'obj' || role === 'meth');
  const answers = names.flatMap((name) => {
    const dot = Math.max(0, name.lastIndexOf('.'));
    return [
      isCanonicalName(objects, name),
      ...(takesMembers ? [isCanonicalName(objects, name.slice(0, dot), name.slice(dot))] : []),
    ];
  });
  return (await Promise.all(answers)).includes(true);
}
