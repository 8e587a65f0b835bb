// The names that resolve though no directive gives them.
import { mayBeThere } from '../../presence.js';
import { type Objects, lastPart } from './objects.js';

/** Autodoc also records a class under the name of the place where it is defined. `member` starts with its dot. */
async function isHomeOfClass(objects: Objects, name: string, member = ''): Promise<boolean> {
  const definition = name.includes('.') ? await objects.source.resolve(name) : undefined;
  if (definition?.kind !== 'class' || definition.name !== name) return false;
  const automatic = (await objects.endingIn(lastPart(name))).filter((entry) => !objects.isByHand(entry.name));
  const found = await Promise.all(automatic.map((entry) => objects.find(entry.name + member)));
  return found.some(({ presence }) => mayBeThere(presence));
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
