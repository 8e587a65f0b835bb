// The markup that may be a cross-reference.
import type { Outline, Range, RoleUse } from '../text/outline.js';

/** A role, or under MyST a link with no scheme, which has the name `LINK`. */
export interface ReferenceUse extends Pick<RoleUse, 'name' | 'start' | 'end'> {
  /** As typed, with single spaces. */
  target: string;
  /** Where it stands in the text. */
  targetRange: Range;
  hasTitle: boolean;
}

/** No role can have this name. */
export const MYST_LINK = 'myst link';
export const PYTHON_ROLES = ['mod', 'func', 'deco', 'data', 'const', 'meth', 'attr', 'class', 'type', 'exc', 'obj'];
export const STANDARD_ROLES = ['ref', 'numref', 'doc', 'term', 'option', 'confval', 'envvar'];
export const OTHER_ROLES = ['any', 'rst:role', 'rst:dir'];

const LONGEST_CONTENT = 1000;
const EXTERNAL = /^([a-z][\w+.-]*:|\/\/|www\.)/i;

function useOf(text: string, { name, start, end, content, contentRange }: RoleUse): ReferenceUse {
  const typed = text.slice(contentRange.start, contentRange.end);
  // An escaped bracket is part of the title.
  const bracketIn = (some: string): number => (typed.includes('\\<') ? some.lastIndexOf('<') : some.indexOf('<', 1));
  const hasTitle = content.endsWith('>') && /[^\\]</.test(typed) && bracketIn(content) > 0;
  const target = hasTitle ? content.slice(bracketIn(content) + 1, -1) : content;
  const targetRange = hasTitle
    ? { start: contentRange.start + bracketIn(typed) + 1, end: contentRange.end - 1 }
    : contentRange;
  return { name, start, end, target: target.replace(/\s+/g, ' '), hasTitle, targetRange };
}

/** A leading `!` keeps a role from being a link, and the content of a directive that we do not know may be no markup. */
const mayLink = ({ content, parent }: RoleUse): boolean =>
  !content.startsWith('!') && content.length <= LONGEST_CONTENT && parent?.isKnown !== false;

export function referenceUsesIn(text: string, { roles, links }: Outline, isMarkdown: boolean): ReferenceUse[] {
  const internal = (isMarkdown ? links : []).flatMap(({ start, end, url }): ReferenceUse[] => {
    const at = url === undefined || EXTERNAL.test(url) ? -1 : text.slice(start, end).lastIndexOf(url);
    if (url === undefined || at < 0) return [];
    const targetRange = { start: start + at, end: start + at + url.length };
    return [{ name: MYST_LINK, start, end, target: url, hasTitle: true, targetRange }];
  });
  return [...roles.filter(mayLink).map((role) => useOf(text, role)), ...internal];
}
