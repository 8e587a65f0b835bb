// What Sphinx shows of a role or a directive, as Markdown that GitHub knows. It serves reStructuredText and MyST.
import type { Directive, RoleUse } from '../../text/outline.js';
import { codeBlock, codeSpan } from './inert.js';

export interface Style {
  /** Makes prose safe. */
  text(prose: string): string;
  /** Where a link to this address leads. */
  url(address: string): string;
  /** The same for a relative address. Without one, such a link is shown as its text. */
  relativeUrl?(address: string): string | undefined;
  /** Shows a URL or an e-mail address that stands in prose. */
  address(address: string): string;
}

const CODE_DIRECTIVES = ['code', 'code-block', 'sourcecode'];
const NOTE_DIRECTIVE = /^(note|warning|tip|important|caution|attention|danger|hint|seealso|deprecated|version\w+)$/;
/** They serve the docs build, and show nothing that belongs to the entry. */
const SILENT_DIRECTIVE = /^(contents|toctree|(py:)?(current)?module|highlight|index|default-role|tabularcolumns|meta)$/;
/** They lay their content out, under a title or with none. */
const TITLED_DIRECTIVE = /^(admonition|dropdown|list-table|rubric|sidebar|tab|tab-item|topic)$/;
const LAYOUT_DIRECTIVE = /^(compound|container|hlist|rst-class|tab-set|tabs)$/;
const PROSE_ROLES = ['ref', 'doc', 'term', 'guilabel', 'menuselection', 'abbr'];
/** Their text is no reference, so `~`, `.` and `<...>` are part of it. */
const LITERAL_ROLES = ['file', 'samp', 'code', 'literal', 'command', 'program', 'kbd', 'math', 'regexp', 'mimetype'];
const PREFIXES: Record<string, string> = {
  issue: '#',
  pr: '#',
  pull: '#',
  user: '@',
  pep: 'PEP ',
  rfc: 'RFC ',
  cve: 'CVE-',
};

export const flat = (text: string): string => text.replaceAll('\n', ' ');

/** What Sphinx shows of a reference to an object. */
function objectName(target: string, hasRole: boolean): string {
  if (/^~[\w.]+(\(\))?$/.test(target)) return target.slice(1).split('.').at(-1) ?? '';
  // With no role, `.gitignore` is as likely as `.Name`.
  return target.replace(hasRole ? /^[!.](?=\w)/ : /^\.(?=[A-Z])/, '');
}

export function roleAsMarkdown({ name: role, content }: RoleUse, style: Style): string {
  const name = role?.split(':').at(-1) ?? '';
  const phrase = flat(content);
  if (LITERAL_ROLES.includes(name)) return codeSpan(phrase);
  const [, label = '', target] = /^([^<]*)<([^<>]+)>$/.exec(phrase) ?? [];
  const shown = target === undefined ? phrase : label.trim() || target;
  if (Object.hasOwn(PREFIXES, name)) {
    return style.text(label ? shown : (PREFIXES[name] ?? '') + shown.replace(/^[#@]/, ''));
  }
  if (PROSE_ROLES.includes(name)) return style.text(shown);
  return codeSpan(objectName(role || label.endsWith(' ') ? shown : phrase, role !== undefined));
}

/** Undefined for one that Markdown has nothing for. `convert` turns the text inside it into Markdown. */
export function directiveAsMarkdown(
  { name, argument, content }: Directive,
  convert: (inner: string) => string,
): string | undefined {
  if (CODE_DIRECTIVES.includes(name)) return codeBlock(content, /^[\w+-]*/.exec(argument)?.[0]);
  if (SILENT_DIRECTIVE.test(name)) return '';
  if (LAYOUT_DIRECTIVE.test(name)) return convert(content);
  if (TITLED_DIRECTIVE.test(name))
    return `${argument && `**${convert(flat(argument))}**\n\n`}${convert(content)}`.trimEnd();
  if (!NOTE_DIRECTIVE.test(name)) return undefined;
  const label = name.replace(/^(version|see)/, '$1 ').replace(/^./, (first) => first.toUpperCase());
  return `**${label}:** ${convert(`${argument}\n${content}`.trim())}`.trimEnd().replace(/^/gm, '> ');
}
