// The index, which lists the pages in a toctree, includes them or links to them.
import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import type { Edit } from '../../text/fix.js';
import type { Source } from '../../text/source.js';
import { withVersion } from '../plain/comparisons.js';
import type { PageFile } from './files.js';

/** A line of the index that names a page. */
export interface Mention {
  page: PageFile;
  isInclude: boolean;
  /** Its whole lines with their last line end, and with the fence that closes a MyST include. */
  start: number;
  end: number;
  /** The line right above it, where that is a label. */
  label?: string;
}

const NAMES_FILE =
  /^(?:(?<include>\.\. include::|[`:]{3,4}\{include\}) +(?<included>\S+)|[ \t]*(?:[^<>\n]{1,200}<(?<titled>[^<>\s]+)>|(?<entry>[\w./-]+)|[-*+] \[[^\]\n]{1,200}\]\((?<linked>[^()\s]+)\).{0,200}))[ \t]*$(?:\n[`:]{3,4}$(?<=\{include\}.*\n.*))?\n?/gm;
const LABEL = /^(\.\. _[^:]+:|\(\S+\)=)$/;

const withoutSuffix = (path: string): string => path.replace(/\.(rst|mdx?|txt|inc)$/, '');
const stemOf = (path: string): string => withoutSuffix(nameOf(path));

export function mentionsIn(index: Source, pages: readonly PageFile[]): Mention[] {
  const byPath = new Map(pages.map((page) => [withoutSuffix(page.path), page]));
  return [...index.text.matchAll(NAMES_FILE)].flatMap(({ 0: lines, index: start, groups = {} }) => {
    const name = withoutSuffix(groups.included ?? groups.titled ?? groups.entry ?? groups.linked ?? '');
    // A name with a leading slash starts at the top of the docs, which lies at or above the index.
    const page = name.startsWith('/')
      ? pages.find(({ path }) => `/${withoutSuffix(path)}`.endsWith(name))
      : byPath.get(joinPath(folderOf(index.path), name));
    const above = index.lineText(index.locate(start).line - 1);
    const label = LABEL.test(above) ? above : undefined;
    return page ? { page, isInclude: groups.include !== undefined, start, end: start + lines.length, label } : [];
  });
}

/** The mention with its label, for another page. */
function linesFor(index: Source, { page: model, start, end }: Mention, page: PageFile): string {
  const [from, to] = [stemOf(model.path), stemOf(page.path)];
  const parts = index.text.slice(start, end).split(from);
  const renumbered = (text: string): string =>
    model.version && page.version ? withVersion(text, model.version, page.version) : text;
  return parts.map(renumbered).join(to).replace(/\n?$/, '\n');
}

function labelFor(model: Mention | undefined, { version }: PageFile): string {
  const { label, page } = model ?? {};
  const own = label && page?.version && version ? withVersion(label, page.version, version) : label;
  return own === label ? '' : `${own ?? ''}\n`;
}

/** Lists `page` wherever `model`, the page before it, is listed, and on the side of the newer ones. */
export function listPage(index: Source, pages: readonly PageFile[], model: PageFile, page: PageFile): Edit[] {
  const mentions = mentionsIn(index, pages);
  return mentions
    .filter((mention) => mention.page.path === model.path)
    .map((mention) => {
      const before = mentions.find(({ end }) => end === mention.start);
      const isOldestFirst = before !== undefined && pages.indexOf(before.page) > pages.indexOf(mention.page);
      const text = labelFor(mention, page) + linesFor(index, mention, page);
      const start = mention.start - (mention.label === undefined ? 0 : mention.label.length + 1);
      const isSpaced = mention.isInclude && index.text.charAt(mention.end) === '\n';
      if (!isOldestFirst) return { start, end: start, text: isSpaced ? `${text}\n` : text };
      return {
        start: mention.end,
        end: mention.end,
        text: index.text.charAt(mention.end - 1) === '\n' ? text : `\n${text}`,
      };
    });
}

/** Makes the mentions of a page follow it to its new name. Its label stays, since other pages may refer to it. */
export function renamePage(index: Source, pages: readonly PageFile[], from: PageFile, to: PageFile): Edit[] {
  const mentions = mentionsIn(index, pages);
  return mentions
    .filter(({ page }) => page.path === from.path)
    .map((mention) => {
      const model = mentions.find(
        ({ page, isInclude }) => page.version !== undefined && isInclude === mention.isInclude,
      );
      const label = from.version === undefined ? labelFor(model, to) : '';
      return { start: mention.start, end: mention.end, text: label + linesFor(index, mention, to) };
    });
}
