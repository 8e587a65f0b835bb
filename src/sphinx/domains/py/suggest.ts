// The documented name that an unresolved one was meant to be.
import type { Suggestion } from '../../reference.js';
import { type Definition, isBound } from '../../source/definition.js';
import { closeMatches } from '../../spelling.js';
import { type PythonObject, type PythonObjects, endsIn, firstPart, lastPart } from './objects.js';

const MOST = 3;

const namesOf = (entries: readonly PythonObject[]): string[] =>
  entries.flatMap(({ name, likelihood, isAlias }) => (likelihood === 'present' && !isAlias ? name : []));
const as = (reason: Suggestion['reason'], names: readonly string[]): Suggestion[] =>
  names.slice(0, MOST).map((target) => ({ target, reason }));

/** The documented names that end in this one. */
async function completions(objects: PythonObjects, role: string, name: string): Promise<Suggestion[]> {
  const isBareMember = (role === 'meth' || role === 'attr') && !name.includes('.');
  const found = [
    ...(await objects.findBySuffix(name)),
    ...(isBareMember ? await objects.findMembersBySuffix(name) : []),
  ];
  return as(
    'prefix',
    [...new Set(namesOf(found))].filter((each) => each !== name),
  );
}

/** The names under which the same object is documented, or else others that end as this one does. */
async function otherPaths(
  objects: PythonObjects,
  name: string,
  definition: Definition | undefined,
): Promise<Suggestion[]> {
  const parts = name.split('.');
  if (parts.length < 2) return [];
  const classAt = parts.findIndex((part) => /^_?[A-Z]/.test(part));
  const candidates = namesOf(await objects.findBySuffix(parts.slice(classAt).join('.')));
  if (!isBound(definition)) return as('spelling', candidates);
  const definitions = await Promise.all(candidates.map((candidate) => objects.source.resolve(candidate)));
  const isSame = (other: Definition | undefined): boolean => isBound(other) && other.name === definition.name;
  return as(
    'path',
    candidates.filter((_, index) => isSame(definitions[index])),
  );
}

async function membersOf({ source }: PythonObjects, name: string): Promise<string[]> {
  const owner = await source.resolve(name);
  return owner?.kind === 'class' || owner?.kind === 'module' ? source.namesIn(owner) : [];
}

/** The typo may be in any part. Each is compared with what stands in its place among the known names. */
async function respellings(objects: PythonObjects, name: string): Promise<Suggestion[]> {
  const parts = name.split('.');
  const described = objects.descriptions.flatMap((each) => (each.isAlias ? [] : each.name));
  for (let index = parts.length - 1; index >= 0; index--) {
    const before = parts.slice(0, index);
    const siblings = described.filter((each) => endsIn(each, [...before, lastPart(each)].join('.'))).map(lastPart);
    const others = index ? await membersOf(objects, before.join('.')) : objects.packages;
    const near = closeMatches(parts[index] ?? '', [...siblings, ...others]);
    const found = await Promise.all(near.map((part) => objects.findBySuffix(parts.with(index, part).join('.'))));
    const names = namesOf(found.flat());
    if (names.length) return as('spelling', names);
  }
  return [];
}

/** `definition` is what the name stands for in the source. A real object's name is no misspelling. */
export async function suggestionsFor(
  objects: PythonObjects,
  role: string,
  name: string,
  definition: Definition | undefined,
): Promise<Suggestion[]> {
  const steps = [
    () => (objects.packages.has(firstPart(name)) ? [] : completions(objects, role, name)),
    () => (definition ? [] : respellings(objects, name)),
    () => otherPaths(objects, name, definition),
  ];
  for (const step of steps) {
    const suggestions = await step();
    if (suggestions.length) return suggestions;
  }
  return [];
}
