// Markdown from a file, made to read the same on the page of a GitHub release.
import { posix } from 'node:path';
import type { Node } from 'commonmark';
import { folderOf } from '../../common/paths.js';
import { type Edit, applyEdits } from '../../text/fix.js';
import type { Directive } from '../../text/outline.js';
import { Blocks } from './blocks.js';
import { STYLES, rstToMarkdown } from './from-rst.js';
import { linkTarget } from './inert.js';
import { editOutsideCode, withInertMentions } from './mentions.js';
import { outlineMarkdown } from './outline.js';
import { directiveAsMarkdown, roleAsMarkdown } from './roles.js';

/** The start of a link's or an image's destination: inline, in a definition, or in HTML. */
const DESTINATION =
  /(\]\(\s{0,9}<?|^[ \t]{0,9}\[[^^\]\n][^\]\n]{0,999}\]:\s{0,99}(?:<|(?=\S+[ \t]*(?:$|["'(])))|\s(?:href|src)=["'])([^\s()<>"']+)/gm;
const TABLE_OR_FORMULA = /^[ \t>]{0,200}(?:(?=.*\|)(?=.*-)[-|: \t]+|\$\$.*)$/m;
/** A line ends on purpose with a backslash or two spaces, after an alert's mark, and before a definition. */
const WRAP = /(?<![\\ ]|\[![A-Z]{1,9}\]) ?\n(?![ \t>]*\[[^\]\n]{1,999}\]:)/;

/** GitHub reads a relative link in a release from the repository's root. `path` is the file that it was written in. */
export function linkFromRoot(target: string, path: string): string {
  if (/^(?:[a-z][\w+.-]*:|[/?])/i.test(target)) return target;
  if (target.startsWith('#')) return linkTarget(path) + target;
  const [, file = '', rest = ''] = /^([^#?]*)(.*)/.exec(target) ?? [];
  return folderOf(path) ? posix.join(linkTarget(folderOf(path)), file) + rest : target;
}

/** GitHub knows no MyST, so roles and directives become what Sphinx shows of them. */
function withoutMyst(markdown: string): string {
  const { roles, labels, directives } = outlineMarkdown(markdown);
  const convert = (directive: Directive): Edit[] => {
    const { name, start, end, content } = directive;
    const text =
      name === 'eval-rst' ? rstToMarkdown(content, STYLES.published, 3) : directiveAsMarkdown(directive, withoutMyst);
    const margin = markdown.slice(markdown.lastIndexOf('\n', start) + 1, start).replace(/[^>\t]/g, ' ');
    return text === undefined ? [] : [{ start, end, text: text.replaceAll('\n', `\n${margin}`) }];
  };
  const isOutside = ({ start }: { start: number }): boolean =>
    !directives.some((directive) => directive.start <= start && start < directive.end);
  return applyEdits(markdown, [
    ...directives.flatMap(convert),
    ...roles.filter(isOutside).map((use) => ({ ...use, text: roleAsMarkdown(use, STYLES.plain) })),
    ...labels
      .filter((label) => label.destination === undefined && isOutside(label))
      .map(({ start, end }) => ({ start, end, text: '' })),
  ]);
}

const isQuoted = ({ parent }: Node): boolean => parent !== null && (parent.type === 'block_quote' || isQuoted(parent));

/** In a release, as in a comment, GitHub shows each line end as a break. */
export function withJoinedLines(markdown: string): string {
  const blocks = new Blocks(markdown, false);
  const edits = [...blocks].flatMap((node) => {
    const text = node.type === 'paragraph' ? blocks.textOf(node) : '';
    if (!text.includes('\n') || TABLE_OR_FORMULA.test(text)) return [];
    const wraps = new RegExp(`${WRAP.source}[ \\t${isQuoted(node) ? '>' : ''}]*`, 'g');
    return { ...blocks.rangeOf(node), text: text.replace(wraps, ' ') };
  });
  return applyEdits(markdown, edits);
}

/** `path` is the file that the text comes from. */
export function forReleasePage(markdown: string, path: string): string {
  const linked = editOutsideCode(withoutMyst(markdown), (prose) =>
    prose.replace(DESTINATION, (_, opening: string, target: string) => opening + linkFromRoot(target, path)),
  );
  return withInertMentions(withJoinedLines(linked));
}
