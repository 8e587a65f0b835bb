// The names that resolve though no directive gives them.
import { mayBeThere } from '../../likelihood.js';
import { type Objects, endsIn, lastPart } from './objects.js';

/** The names under which autodoc documents a class that ends in these parts. */
async function automaticNames(objects: Objects, ending: string): Promise<string[]> {
  return (await objects.endingIn(ending)).flatMap(({ name }) => (objects.isByHandAlone(name) ? [] : name));
}

/** Autodoc also records a class under the name of the place where it is defined. `member` starts with its dot. */
async function isHomeOfClass(objects: Objects, name: string, member = ''): Promise<boolean> {
  const definition = name.includes('.') ? await objects.source.resolve(name) : undefined;
  if (definition?.kind !== 'class' || definition.name !== name) return false;
  const names = await automaticNames(objects, name.slice(definition.module.name.length + 1));
  const found = await Promise.all(names.map((each) => objects.find(each + member)));
  return found.some(({ presence }) => mayBeThere(presence));
}

/** Whether a search for this ending finds a class under the name of the place where it is defined. */
export async function endsHomeOfClass(objects: Objects, ending: string): Promise<boolean> {
  const parts = ending.split('.');
  const names = await Promise.all(
    parts.slice(1).map((_, index) => automaticNames(objects, parts.slice(index + 1).join('.'))),
  );
  const definitions = await Promise.all(names.flat().map((name) => objects.source.resolve(name)));
  return definitions.some((each) => each?.kind === 'class' && endsIn(each.name, ending));
}

/** The resolver that comes with automodapi does the same for a class's members, and lets any private name pass. */
function isSmart({ build }: Objects, role: string): boolean {
  return build.additions.loads('sphinx_automodapi.smart_resolver') && ['obj', 'class', 'exc', 'meth'].includes(role);
}

export const passesAsPrivate = (objects: Objects, role: string, name: string): boolean =>
  isSmart(objects, role) && /^_(?!_)/.test(lastPart(name));

export async function hasSecondName(objects: Objects, role: string, names: readonly string[]): Promise<boolean> {
  const takesMembers = isSmart(objects, role) && (role === 'obj' || role === 'meth');
  const answers = names.flatMap((name) => {
    const dot = Math.max(0, name.lastIndexOf('.'));
    return [
      isHomeOfClass(objects, name),
      ...(takesMembers ? [isHomeOfClass(objects, name.slice(0, dot), name.slice(dot))] : []),
    ];
  });
  return (await Promise.all(answers)).includes(true);
}
