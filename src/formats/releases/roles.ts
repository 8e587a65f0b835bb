// The extension's roles, and the places where it leaves one unread. Sphinx then crashes on writing the page.
import { shortened } from '../../common/words.js';
import { holdsMarkup, outlineRst } from '../../languages/rst/index.js';
import type { Problem } from '../../text/decode.js';
import { type Outline, type RoleUse, allDirectives } from '../../text/outline.js';
import type { Source } from '../../text/source.js';
import type { Fragment } from '../types.js';

export const KINDS = ['bug', 'feature', 'support'];
export const ROLES = [...KINDS, 'release'];

const MAY_BE_ROLE = new RegExp(`:(?:${ROLES.join('|')}):\``, 'i');
/** How far past the first sign of a role the text is parsed. A list that is cut in two has thousands. */
const PARSED_CHARACTERS = 20_000;

const isRelease = ({ name }: RoleUse): boolean => name?.toLowerCase() === 'release';
const ownRoles = ({ roles }: Outline): RoleUse[] =>
  roles.filter(({ name = '', parent }) => ROLES.includes(name.toLowerCase()) && parent?.isKnown !== false);
const crashOn = ({ name = '', content }: RoleUse, place: string): string =>
  `Sphinx crashes on :${name}:\`${shortened(content, 40)}\`, since Releases does not read its roles ${place}.`;

/** The extension reads an item's first role, and the issue roles in the item's own paragraphs. */
export function misplacedRoleInItem(text: string): [message: string, hint: string] | undefined {
  const gap = text.indexOf('\n\n');
  if (!text.includes(':release:`') && (gap < 0 || !MAY_BE_ROLE.test(text.slice(gap)))) return undefined;
  const outline = outlineRst(text.slice(0, PARSED_CHARACTERS));
  const isNested = ({ parent, start }: RoleUse): boolean =>
    parent !== undefined || outline.items.some((item) => item.start <= start && start < item.end);
  const stray = ownRoles(outline).find((role) => isRelease(role) || isNested(role));
  if (!stray) return undefined;
  return isRelease(stray)
    ? [crashOn(stray, 'for releases inside a sentence'), 'Write the version as plain text.']
    : [crashOn(stray, 'in a nested list or a directive'), 'Refer to the issue with :issue: there.'];
}

function strayIn(text: string): RoleUse | undefined {
  const sign = text.search(MAY_BE_ROLE);
  return sign < 0 ? undefined : ownRoles(outlineRst(text.slice(0, sign + PARSED_CHARACTERS)))[0];
}

/** Where an indented list starts, or one in a directive. */
function listIn(text: string): number | undefined {
  if (!/^[ \t]+[-*+] /m.test(text)) return undefined;
  const { items, directives } = outlineRst(text);
  const holder = allDirectives(directives).find(({ name, content }) => holdsMarkup(name) && /^[-*+] /m.test(content));
  return (items[0] ?? holder)?.start;
}

/** The roles above and below `items`, which are those of the first top-level list. */
export function misplacedRolesOutsideList(source: Source, items: readonly Fragment[]): Problem[] {
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last) return [];
  const [start, end] = [source.lineStart(first.line), source.lineStart(last.line) + last.text.length];
  const problem = (role: RoleUse | undefined, at: number, hint: string): Problem[] =>
    role
      ? [
          {
            file: source.path,
            line: source.locate(at).line,
            message: crashOn(role, 'outside the first bullet list'),
            hint,
          },
        ]
      : [];
  const earlier = listIn(source.text.slice(0, start));
  const above = strayIn(source.text.slice(0, earlier ?? start));
  const below = source.text.slice(earlier === undefined ? end : start);
  const hasRoles = items.some(({ text }) => MAY_BE_ROLE.test(text));
  const [cause, hint] =
    earlier === undefined && hasRoles
      ? [
          end + below.search(/\S/),
          `The list ends here. Start every item with "${first.text.charAt(0)}", and indent all that belongs to one.`,
        ]
      : [earlier ?? start, 'This list comes first. Move it below the changelog, or write it as a sentence.'];
  return [
    ...problem(above, above?.start ?? 0, 'Make it an item of the list, or use :issue: here.'),
    ...problem(strayIn(below), cause, hint),
  ];
}
