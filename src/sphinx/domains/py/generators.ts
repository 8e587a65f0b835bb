// Which members each generator of API pages documents.
import { joinPath } from '../../../common/paths.js';
import { mayExport } from '../../../languages/python/outline.js';
import { type Likelihood, leastLikely, mostLikely } from '../../likelihood.js';
import { type ClassDefinition, type ModuleDefinition, isBound } from '../../source/definition.js';
import { autodocFilter } from './autodoc.js';
import type { Description } from './descriptions.js';
import {
  type MemberFilter,
  type Project,
  anyMember,
  exportOf,
  inheritedOrDynamicMember,
  mayRewriteModuleName,
  namesIn,
} from './member-filter.js';

const NO_OPTIONS = new Map<string, string>();

function hasTemplates({ build: { conf, folder, files } }: Project, name: string): boolean {
  const { texts, isPartial } = conf.texts('templates_path');
  return [...texts, ...(isPartial ? ['_templates'] : [])].some((path) =>
    files.snapshot.hasFolder(joinPath(folder, path, name)),
  );
}

/** Sphinx's own templates put the object's directive on its page with no options, and add a class's `__init__`. */
function autosummaryFilter(project: Project, { options }: Description): MemberFilter {
  const { registry } = project.build;
  if (options.has('template') || hasTemplates(project, 'autosummary') || registry.loads('numpydoc', 'scanpydoc'))
    return anyMember(project);
  const byDefault = autodocFilter(project, NO_OPTIONS);
  return async (owner, name) => {
    if (owner.kind === 'class') return name === '__init__' ? 'possible' : byDefault(owner, name, 0);
    const isSubmodule = options.has('recursive') && (await project.source.module(`${owner.name}.${name}`));
    return isSubmodule ? 'possible' : byDefault(owner, name, 0);
  };
}

async function automodapiListing(
  { source }: Project,
  { options }: Description,
  module: ModuleDefinition,
  name: string,
): Promise<Likelihood> {
  if (!mayExport(module.text, name)) return 'absent';
  const exported = exportOf(module, name) ?? (name.startsWith('_') ? 'absent' : undefined);
  if (exported === 'absent') return 'absent';
  const member = await source.member(module, name);
  if (!member || member.kind === 'module') return 'absent';
  if (namesIn(options.get('skip')).includes(name)) return 'absent';
  const packages = [module.name, ...namesIn(options.get('allowed-package-names'))];
  if (!isBound(member)) return member.kind === 'unknown' || exported || packages.length > 1 ? 'possible' : 'absent';
  if (member.kind === 'instance')
    return options.has('include-all-objects') || options.has('variables-only') || member.binding.isComputed
      ? 'possible'
      : 'unlikely';
  const isLocal = packages.some((each) => member.module.name.startsWith(each));
  const mayBeLocal =
    exported !== undefined || mayRewriteModuleName(module) || member.binding.isComputed || packages.length > 1;
  if (!isLocal) return mayBeLocal ? 'possible' : 'unlikely';
  const isSafe = member.kind !== 'variable' && !options.has('include');
  return isSafe ? 'present' : 'possible';
}

/** Each class gets a page with all its public members, whether they have docstrings or not. */
async function automodapiMember(
  project: Project,
  { options }: Description,
  owner: ClassDefinition,
  name: string,
): Promise<Likelihood> {
  if (name.startsWith('_') && name !== '__call__') return 'absent';
  const own = project.source.ownMember(owner, name);
  if (own) return own.kind === 'function' ? 'present' : 'possible';
  const byConf =
    !options.has('no-inherited-members') && project.build.conf.flag('automodsumm_inherited_members') !== false;
  return inheritedOrDynamicMember(project, owner, name, options.has('inherited-members') || byConf);
}

function automodapiFilter(project: Project, description: Description): MemberFilter {
  const byDefault = autodocFilter(project, NO_OPTIONS);
  const byTemplate = hasTemplates(project, 'autosummary_core') ? anyMember(project) : undefined;
  return async (owner, name, depth) => {
    if (owner.kind === 'class' && byTemplate) return byTemplate(owner, name, depth);
    const listed =
      owner.kind === 'module'
        ? automodapiListing(project, description, owner, name)
        : automodapiMember(project, description, owner, name);
    const [own, extra] = await Promise.all([listed, byDefault(owner, name, 0)]);
    return mostLikely([own, leastLikely(extra, 'possible')]);
  };
}

/** Nearly every generator keeps autodoc's custom: what a module only imports is documented where it is defined. */
function unknownGeneratorFilter(project: Project, { type }: Description): MemberFilter {
  const byExistence = anyMember(project);
  return async (owner, name, depth) => {
    const member =
      owner.kind === 'module' && exportOf(owner, name) !== 'present'
        ? await project.source.member(owner, name)
        : undefined;
    // A project's own automodapi stays within its module, as the original does.
    if (type === 'module' && member?.kind === 'module') return 'unlikely';
    const isImported =
      owner.kind === 'module' && isBound(member) && member.module !== owner && !mayRewriteModuleName(owner);
    return isImported && project.hasPageFor(member.module.name) ? 'unlikely' : byExistence(owner, name, depth);
  };
}

export function memberFilterOf(project: Project, description: Description): MemberFilter {
  switch (description.generator) {
    case 'autodoc':
      return autodocFilter(project, description.options);
    case 'autosummary':
      return autosummaryFilter(project, description);
    case 'automodapi':
      return automodapiFilter(project, description);
    default:
      return unknownGeneratorFilter(project, description);
  }
}
