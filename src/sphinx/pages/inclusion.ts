// Which pages show a document.
import { nameOf } from '../../common/paths.js';
import type { Directive } from '../../text/outline.js';
import { type Page, pathFrom } from './page.js';

/** A page that shows a document. */
export interface Inclusion {
  page: Page;
  /** The directive that brings the document in. Absent where the page is the document. */
  directive?: Directive;
}

/** The paths of the pages that commonly show a changelog. */
export const CHANGELOG_PAGE = /(change|news|histor|release|whats.?new)[^/]*(\/index)?\.(rst|md)$/i;

/** The directives of extensions that compile the changelog during the build. */
const DRAFTS = ['towncrier-draft-entries', 'changelog', 'release-notes'];
const MAY_HOLD_DRAFT = new RegExp(`(${DRAFTS.join('|')})(::|\\})`);

function showsAsMarkup({ name, options }: Directive): boolean {
  return name !== 'literalinclude' && !options.has('literal') && !options.has('code');
}

export function inclusionsOf(pages: readonly Page[], document: string, siteFolder: string): Inclusion[] {
  const among = (candidates: readonly Page[], isIt: (page: Page, directive: Directive) => boolean): Inclusion[] =>
    candidates.flatMap((page) =>
      page.directives().flatMap((directive) => (isIt(page, directive) ? { page, directive } : [])),
    );
  const own = pages.filter(({ realPath }) => realPath === document);
  if (own.length) return own.map((page) => ({ page }));
  const including = among(
    pages.filter(({ text }) => text.includes(nameOf(document))),
    ({ path }, directive) =>
      showsAsMarkup(directive) &&
      [directive.argument, ...directive.options.values()].some((name) => pathFrom(path, name, siteFolder) === document),
  );
  if (including.length) return including;
  return among(
    pages.filter(({ text }) => MAY_HOLD_DRAFT.test(text)),
    (_, { name }) => DRAFTS.includes(name),
  );
}
