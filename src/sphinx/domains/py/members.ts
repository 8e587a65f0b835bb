// Follows a dotted name down from the object that a generator's directive names.
import { type Likelihood, leastLikely, mayExist } from '../../likelihood.js';
import { type Definition, isBound } from '../../source/definition.js';
import { typoCorrections } from '../../spelling.js';
import type { Description, ObjectType } from './descriptions.js';
import { memberFilterOf } from './generators.js';
import { type Owner, type Project, anyMember } from './member-filter.js';

export interface Documented {
  likelihood: Likelihood;
  /** Absent where it is not known. */
  type?: ObjectType;
  isAlias?: boolean;
}

const MAY_DESCRIBE = /\.\. (py:)?(auto\w+|class|exception|function|decorator|data|attribute|type)::/;

function typeOf(definition: Definition | undefined): ObjectType | undefined {
  if (definition?.kind === 'module' || definition?.kind === 'class') return definition.kind;
  if (definition?.kind !== 'function' || definition.binding.isComputed) return undefined;
  if (definition.binding.isProperty) return 'attribute';
  return definition.name.lastIndexOf('.') > definition.module.name.length ? 'method' : 'function';
}

function docstringsOf(owner: Owner): string {
  if (owner.kind === 'module') return MAY_DESCRIBE.test(owner.text) ? (owner.outline().doc ?? '') : '';
  return `${owner.binding.doc ?? ''}\n${owner.binding.members.get('__init__')?.doc ?? ''}`;
}

/** Whether a docstring may describe a member: by a directive, or in a section that Napoleon turns into directives. */
function describes({ build }: Project, docstring: string, name: string): boolean {
  if (!docstring.includes(name)) return false;
  const mayHaveNapoleon = build.registry.loads('sphinx.ext.napoleon') || build.registry.runsUnknownCode;
  const hasSections = mayHaveNapoleon && /^(Attributes|Methods):?$/m.test(docstring);
  return new RegExp(`^ *(?:\\.\\. [\\w:]+:: +(?:\\w+\\.){0,9})${hasSections ? '?' : ''}${name}\\b`, 'm').test(
    docstring,
  );
}

/** A module or a class may gain any name as it loads, but hardly a typo of one that its text spells out. */
async function isTypo({ source }: Project, owner: Owner, name: string): Promise<boolean> {
  const text = owner.kind === 'module' ? owner.text : owner.module.text;
  return (
    typoCorrections(name, await source.namesIn(owner)).length > 0 && !new RegExp(String.raw`\b${name}\b`).test(text)
  );
}

async function subjectOf({ source }: Project, { name, type, generator }: Description): Promise<Definition | undefined> {
  const definition = await source.resolve(name);
  // The entries of a summary are tried under several names, and the wrong ones lead out of the project or nowhere.
  if (generator === 'autosummary' && definition?.kind === 'external')
    return source.hasTopPackage(name) ? definition : undefined;
  if (!definition) return generator === 'autodoc' ? { kind: 'unknown' } : undefined;
  const dot = name.lastIndexOf('.');
  if (definition.kind !== 'module' || type === 'module' || dot < 0) return definition;
  // A package may bind a function over its submodule of the same name.
  const parent = await source.module(name.slice(0, dot));
  return (parent && (await source.member(parent, name.slice(dot + 1)))) ?? definition;
}

export async function followMembers(
  project: Project,
  description: Description,
  members: readonly string[],
): Promise<Documented> {
  let select = memberFilterOf(project, description);
  let definition = await subjectOf(project, description);
  let likelihood: Likelihood = 'present';
  if (!definition) return { likelihood: 'absent' };
  for (const [depth, name] of members.entries()) {
    if (definition?.kind === 'function' || definition?.kind === 'instance') {
      const hasUnknownGenerators =
        project.build.registry.partialKinds.has('directive') && definition.kind === 'instance';
      if (hasUnknownGenerators) return { likelihood: leastLikely(likelihood, 'possible') };
      return { likelihood: definition.binding.isComputed ? 'unlikely' : 'absent' };
    }
    if (definition?.kind !== 'module' && definition?.kind !== 'class')
      return { likelihood: leastLikely(likelihood, 'possible') };
    const docstring = docstringsOf(definition);
    if (/\.\. auto\w+::/.test(docstring)) select = anyMember(project);
    const selected = await select(definition, name, depth);
    if (!mayExist(selected) && describes(project, docstring, name)) return { likelihood: 'possible' };
    likelihood = leastLikely(likelihood, selected);
    if (!mayExist(likelihood)) return { likelihood };
    const owner: Owner = definition;
    definition = await project.source.member(owner, name);
    if ((!definition || definition.kind === 'unknown') && (await isTypo(project, owner, name)))
      return { likelihood: 'unlikely' };
  }
  const isGuess = description.generator === 'unknown' && !isBound(definition) && definition?.kind !== 'module';
  return {
    likelihood: isGuess ? leastLikely(likelihood, 'possible') : likelihood,
    type: typeOf(definition),
    isAlias: description.isAlias,
  };
}
