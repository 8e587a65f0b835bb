// A role that is typed so that docutils sees none.
import type { Edit } from '../../../text/fix.js';
import type { Passage } from '../inline/passage.js';
import { isStandardRole } from '../role-names.js';

const ROLE = '[a-z]{2,20}(?::[a-z]{2,20})?';
/** `:role` and then the backquote, with no colon between. */
const NO_CLOSING_COLON = new RegExp(`(?<=^|[\\s([]):(${ROLE})\`(?=[^\\s\`][^\`]{0,300}\`)`, 'g');
const NO_BACKQUOTES = new RegExp(`(?<=^|[\\s([]):(${ROLE}):(~?\\w(?:[\\w.-]{0,100}\\w)?)(?=[.,;)]*(?:\\s|$))`, 'g');
/** What stands before interpreted text that has no role: `role:`, `:role:` and a space, or MyST's `{role}`. */
const DETACHED_ROLE = new RegExp(`(?:^|[\\s([])(?:(${ROLE}):|:(${ROLE}): )$`);
const IN_BRACES = new RegExp(`\\{(${ROLE})\\}(?=\`[^\\s\`])`, 'g');
/** Names that projects commonly define, beside the standard ones. */
const COMMON_ROLES = new Set(['issue', 'pr', 'user', 'pull', 'commit', 'pypi']);

const isRole = (name: string): boolean => isStandardRole(name) || COMMON_ROLES.has(name);

function report(passage: Passage, at: number, name: string, message: string, ...fix: Edit[]): void {
  if (!isRole(name)) return;
  passage.document.slip('mistyped-role', passage.place(at), message, { hint: `Write :${name}:\`text\`.`, fix });
}

/** Looks at text that lies outside all inline markup. */
export function findRolesInProse(passage: Passage, from: number, prose: string): void {
  if (!/[:{][a-z]/.test(prose)) return;
  for (const { index, 0: typed, 1: name = '' } of prose.matchAll(NO_CLOSING_COLON)) {
    const backquote = from + index + typed.length - 1;
    const message = `The role "${name}" lacks the colon after its name.`;
    report(passage, from + index, name, message, passage.edit(backquote, backquote, ':'));
  }
  for (const { index, 0: typed, 1: name = '', 2: text = '' } of prose.matchAll(NO_BACKQUOTES)) {
    const end = from + index + typed.length;
    const message = `The role "${name}" lacks the backquotes around its text.`;
    report(passage, from + index, name, message, passage.edit(end - text.length, end, `\`${text}\``));
  }
  for (const { index, 0: typed, 1: name = '' } of prose.matchAll(IN_BRACES)) {
    const message = `The role "${name}" is written as in Markdown.`;
    report(passage, from + index, name, message, passage.edit(from + index, from + index + typed.length, `:${name}:`));
  }
}

/** Looks at what stands before the single backquote at `from`. */
export function findDetachedRole(passage: Passage, from: number): void {
  const [, unopened, spaced] = DETACHED_ROLE.exec(passage.text.slice(Math.max(0, from - 45), from)) ?? [];
  if (unopened) {
    const at = from - unopened.length - 1;
    report(passage, at, unopened, `The role "${unopened}" lacks the colon before its name.`, passage.edit(at, at, ':'));
  } else if (spaced) {
    const message = `A space separates the role "${spaced}" from its text.`;
    report(passage, from - 1, spaced, message, passage.edit(from - 1, from, ''));
  }
}
