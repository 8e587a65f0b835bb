// The pages as the docs show them now, and as a release leaves them.
import { isSameVersion, releaseLineOf } from '../../project/versions.js';
import { applyEdits } from '../../text/fix.js';
import { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { compile } from '../plain/compile.js';
import { entriesOf } from '../plain/document.js';
import { looksUnfinished } from '../plain/unreleased.js';
import { type BuiltRelease, type CompileOptions, type Compiled, type SetupProblem, UNKNOWN_VERSION } from '../types.js';
import { type PageState, type Pages, withEarlier } from './coming.js';
import type { PageFile } from './files.js';
import { inContext } from './in-context.js';
import { mentionsIn, renamePage } from './index-page.js';
import { fileFor, indexesListing, newComingPage, newPage } from './new-page.js';

/** Each is linted with the outline of the others, so a change to more pages than this has them linted alone. */
const MOST_IN_CONTEXT = 5;

export const hasItems = ({ releases: [release] }: PageState): boolean => !!release && entriesOf(release).length > 0;
const asDocument = (source: Source): Compiled['documents'][number] => ({ path: source.path, text: Traced.of(source) });

function compilePage(pages: Pages, page: PageState, options: CompileOptions): BuiltRelease {
  const { today, stated, style } = pages;
  return compile(
    { state: withEarlier(page, pages), today, stated, style, problems: page.problem ? [page.problem] : [] },
    options,
  );
}

/** Sphinx warns of a page that no toctree has. Projects that include their pages often leave a coming one out. */
function unlisted(pages: Pages, page: PageState): SetupProblem[] {
  const { path, text } = page.source;
  const hasToctree = (index: Source): boolean => mentionsIn(index, pages.files).some(({ isInclude }) => !isInclude);
  const index = /^:?orphan:/m.test(text) ? undefined : indexesListing(pages, page).find(hasToctree);
  const hint = 'Add it there, as the page before it is.';
  return index ? [{ file: path, line: 1, message: `${index.path} does not list ${path}.`, hint, isMinor: true }] : [];
}

/** The docs show a coming page at once, so the gate lints the touched pages as they stand. */
export function compileForGate(pages: Pages, changed: ReadonlySet<string>, options: CompileOptions): Compiled {
  const isChanged = ({ source }: PageState): boolean => changed.has(source.path);
  const touched = pages.read.filter(isChanged);
  const page =
    pages.coming.find(isChanged) ??
    touched[0] ??
    pages.coming.find(hasItems) ??
    pages.read[0] ??
    newComingPage(pages, undefined);
  const shown = [page, ...touched.filter((each) => each !== page && each.markup === page.markup)];
  const textOf = (each: PageState): Traced =>
    shown.length > MOST_IN_CONTEXT ? Traced.of(each.source) : inContext(each, pages.read, pages.indexes);
  const { version, entry, markup } = compilePage(pages, page, options);
  return {
    version,
    entry,
    markup,
    documents: shown.map((each) => ({ path: each.source.path, text: textOf(each) })),
    problems: shown.flatMap(({ problem }) => problem ?? []),
    setupProblems: pages.coming.filter(isChanged).flatMap((each) => unlisted(pages, each)),
  };
}

/** Of several coming pages, the one that a version is meant for. */
function pageFor(pages: Pages, version: string | undefined): PageState | undefined {
  const { coming, read, today } = pages;
  if (version === undefined) return coming.find(hasItems) ?? coming[0] ?? read[0];
  const having = (fits: (own: string) => boolean, among: readonly PageState[]): PageState | undefined =>
    among.find(({ releases }) => releases.some((release) => release.version !== undefined && fits(release.version)));
  // A bare version may be out though its tag has not been fetched, so it is never given another number.
  const unfinished = coming.filter(
    (page) => page.releases[0] && looksUnfinished(page.releases[0], withEarlier(page, pages), today),
  );
  return (
    having((own) => isSameVersion(own, version), read) ??
    having((own) => releaseLineOf(own) === releaseLineOf(version), unfinished) ??
    unfinished.find(hasItems) ??
    unfinished[0]
  );
}

/** A page keeps its name where that is the version, or where it holds other releases too. */
function renamed(pages: Pages, page: PageState, version: string): PageFile | undefined {
  const isNamed = page.version !== undefined && (isSameVersion(page.version, version) || page.releases.length > 1);
  return isNamed ? undefined : fileFor(pages, version);
}

export function buildRelease(pages: Pages, options: CompileOptions): BuiltRelease {
  const given = options.version === UNKNOWN_VERSION ? undefined : options.version;
  const page = pageFor(pages, given);
  if (!page) {
    const added = given === undefined ? newComingPage(pages, undefined) : newPage(pages, given, options.date);
    const documents = [added.source, ...indexesListing(pages, added)].map(asDocument);
    const alreadyReleased = pages.files.some(({ path }) => path === added.source.path);
    return { ...compilePage(pages, added, options), documents, alreadyReleased };
  }
  const built = compilePage(pages, page, options);
  const to = built.version === undefined || built.alreadyReleased ? undefined : renamed(pages, page, built.version);
  const from = { path: page.source.path, version: page.version };
  const following = pages.indexes.flatMap((index) => {
    const edits = to ? renamePage(index, pages.files, from, to) : [];
    return edits.length ? new Source(index.path, applyEdits(index.text, edits)) : [];
  });
  const indexes = (following.length ? following : indexesListing(pages, page, to)).map(asDocument);
  if (!to) return { ...built, documents: [...built.documents, ...indexes] };
  return {
    ...built,
    documents: [...built.documents.map(({ text }) => ({ path: to.path, text })), ...indexes],
    consumed: [from.path],
    alreadyReleased: pages.files.some(({ path }) => path === to.path),
  };
}
