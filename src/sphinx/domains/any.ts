// Resolves the role `any`, and MyST's links, which both try every domain.
import { isInside, joinPath } from '../../common/paths.js';
import type { Build } from '../build.js';
import type { GeneratedContent } from '../generated-content.js';
import type { Intersphinx } from '../intersphinx/mapping.js';
import { pathFrom } from '../pages/page.js';
import { relativeDocname } from '../pages/toctree.js';
import type { Reference, Suggestion, Unresolved } from '../reference.js';
import { isDottedName } from '../source/modules.js';
import type { PythonDomain } from './py/domain.js';
import type { StandardDomain } from './std/domain.js';

export interface Domains {
  build: Build;
  intersphinx: Intersphinx;
  generated: GeneratedContent;
  standard: StandardDomain;
  python(): PythonDomain;
}

async function inAnyDomain(domains: Domains, reference: Reference): Promise<Unresolved | undefined> {
  const { standard, build } = domains;
  if (standard.rolesFinding(reference).length) return undefined;
  const unresolved = await domains.python().resolve(reference);
  if (!unresolved || (await standard.mayHideAny(reference.target))) return undefined;
  return { ...unresolved, isCertain: unresolved.isCertain && !build.registry.generates.size };
}

export async function resolveAny(domains: Domains, reference: Reference): Promise<Unresolved | undefined> {
  const { target } = reference;
  const looksLikeCode = isDottedName(target) ? /[.A-Z_]/.test(target) : !/^[\w\s:/.+-]+$/.test(target);
  // A plain word or a phrase may be a term, a label or a page that we do not see.
  const mayBeHidden = (): boolean =>
    domains.intersphinx.mayHaveWord(target) ||
    (['label', 'document', 'option', 'other'] as const).some((kind) => domains.generated.generates(kind));
  return !looksLikeCode && mayBeHidden() ? undefined : inAnyDomain(domains, reference);
}

/** MyST takes a link with no scheme for a file, a page, a heading or any other target. */
export async function resolveLink(domains: Domains, reference: Reference): Promise<Unresolved | undefined> {
  const { folder, files } = domains.build;
  const { page = '', file, relativeDocs } = reference;
  const [typed = '', anchor = ''] = reference.target.split('#', 2);
  if (/[%{?]/.test(typed) || domains.intersphinx.has('any', typed || anchor)) return undefined;
  const pagePath = joinPath(folder, page);
  const startsAtFile = relativeDocs !== undefined && typed.startsWith(relativeDocs);
  const linked = pathFrom(startsAtFile ? file : pagePath, typed, folder);
  const suffix = /\.(md|rst)$/.exec(typed)?.[0] ?? '';
  // Any other file becomes a download, but one with the suffix of a page has to be a page.
  if (typed && files.has(linked) && (!suffix || isInside(folder, linked))) return undefined;
  const fromFile = pathFrom(file, typed, folder);
  const worksOnlyFromFile = typed !== '' && fromFile !== linked && files.has(fromFile);
  const path = startsAtFile && typed ? relativeDocname(pagePath, linked) : typed;
  const target = path ? path.slice(0, path.length - suffix.length) : anchor;
  if (!suffix && !(await inAnyDomain(domains, { ...reference, role: 'any', target }))) return undefined;
  const unresolved = await domains.standard.resolve({
    ...reference,
    role: suffix || path.includes('/') ? 'std:doc' : 'std:ref',
    target,
  });
  // A heading has an anchor too, so only a likeness to a label speaks against one.
  if (!unresolved || (!path && !unresolved.suggestions.length)) return undefined;
  if (worksOnlyFromFile) {
    const corrected = relativeDocname(pagePath, fromFile) + (anchor && `#${anchor}`);
    const suggestions: Suggestion[] =
      !suffix || isInside(folder, fromFile) ? [{ target: corrected, reason: 'spelling' }] : [];
    return { cause: 'relative', isCertain: false, suggestions };
  }
  const written = (name: string): string => (path ? name + suffix + (anchor && `#${anchor}`) : `#${name}`);
  return {
    ...unresolved,
    isCertain: false,
    suggestions: unresolved.suggestions.map((each) => ({ ...each, target: written(each.target) })),
  };
}
