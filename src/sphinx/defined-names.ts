// The names that a docs build defines around a document: in conf.py, in extensions, in included files, and in the
// page that includes the document.
import { ancestorsOf, isInside } from '../common/paths.js';
import type { NameKind } from '../config/config.js';
import { UNKNOWN_TEXT } from '../languages/python/values.js';
import { checkRst, outlineRst } from '../languages/rst/index.js';
import { Source } from '../text/source.js';
import type { Build } from './build.js';
import type { SiteFiles } from './files.js';
import { SITE_LIMITS } from './limits.js';
import { nameKey } from './name-key.js';
import { CHANGELOG_PAGE, inclusionsOf } from './pages/inclusion.js';
import { Page, isMarkdown, outlinerFor, pathFrom } from './pages/page.js';

/** A file that a document includes, as its `include` directive names it. */
export interface Include {
  from: string;
  name: string;
}

export interface DefinedNames {
  /** The roles, directives, substitutions and targets, each as a `nameKey`. */
  names: ReadonlySet<string>;
  /** The kinds of which there may be more, because conf.py computes them or loads an extension that we do not know. */
  open: ReadonlySet<NameKind>;
  /** Whether a build with MyST shows the documents. */
  usesMyst: boolean;
  /** Whether single backquotes are given a role. It is true too where conf.py does not show it. */
  hasDefaultRole: boolean;
}

const MOST_FILES = 25;
const IN_MARKUP = ['target', 'substitution', 'role'] as const;
/** A line that is unknown from its start, and an `include` of an unknown file, may define anything. */
const UNKNOWN_LINE = new RegExp(`^[ \\t]*(\\.\\. +(include::[^\\n]{0,200})?)?${UNKNOWN_TEXT}`, 'm');
const COMPUTED: [NameKind, RegExp][] = [
  ['substitution', new RegExp(`\\.\\. \\|[^|\\n]{0,200}${UNKNOWN_TEXT}`)],
  ['target', new RegExp(`\\.\\. _[^:\\n]{0,200}${UNKNOWN_TEXT}`)],
  ['role', new RegExp(`\\.\\. role::[^(\\n]{0,200}${UNKNOWN_TEXT}`)],
];

/** The pages that show one of the documents, among those whose names suggest it. */
async function showingPages({ files, folder }: Build, documents: readonly string[]): Promise<Source[]> {
  const paths = files.snapshot
    .filesBelow(folder)
    .filter((path) => CHANGELOG_PAGE.test(path) && !documents.includes(path))
    .sort((left, right) => ancestorsOf(left).length - ancestorsOf(right).length)
    .slice(0, MOST_FILES);
  const [sources, outliner] = await Promise.all([files.readAll(paths), outlinerFor(paths.some(isMarkdown))]);
  const pages = sources.map(({ path, text }) => new Page(path, text, outliner));
  return documents
    .flatMap((document) => inclusionsOf(pages, document, folder))
    .map(({ page }) => new Source(page.path, page.text));
}

/** These texts, and the files that they include at any depth. */
async function withIncluded(
  files: SiteFiles,
  texts: readonly Source[],
  includes: readonly Include[],
  folders: readonly string[],
  documents: readonly string[],
): Promise<Source[]> {
  const includesOf = ({ path, text }: Source): Include[] =>
    text.includes('include::') ? outlineRst(text).includes.map((name) => ({ from: path, name })) : [];
  const seen = new Set(documents);
  const sources = [...texts];
  let next = [...includes, ...texts.flatMap(includesOf)];
  for (let depth = 0; depth < SITE_LIMITS.includeDepth && next.length; depth++) {
    // An included file's own includes start at the page that Sphinx is reading, which is often the site's top.
    const paths = next
      .flatMap(({ from, name }) => [pathFrom(from, name, ''), ...folders.map((top) => pathFrom('', `/${name}`, top))])
      .filter((path) => files.has(path) && !seen.has(path))
      .slice(0, MOST_FILES);
    for (const path of paths) seen.add(path);
    const read = await files.readAll(paths);
    sources.push(...read);
    next = read.flatMap(includesOf);
  }
  return sources;
}

function addSettings(build: Build, names: Set<string>, open: Set<NameKind>): void {
  const { conf, registry } = build;
  for (const name of registry.names) names.add(name);
  for (const kind of registry.partialKinds) open.add(kind);
  const around = build.conf.prologAndEpilog();
  for (const [kind, sign] of COMPUTED) if (UNKNOWN_LINE.test(around) || sign.test(around)) open.add(kind);
  if (!registry.loads('sphinxcontrib.globalsubs')) return;
  const { texts, isPartial } = conf.texts('global_substitutions');
  for (const name of texts) names.add(nameKey('substitution', name));
  if (isPartial) open.add('substitution');
}

export async function definedNamesOf(
  files: SiteFiles,
  builds: readonly Build[],
  documents: readonly string[],
  includes: readonly Include[],
): Promise<DefinedNames> {
  const [names, open] = [new Set<string>(), new Set<NameKind>()];
  for (const build of builds) addSettings(build, names, open);
  const showing = await Promise.all(builds.map((build) => showingPages(build, documents)));
  const texts = [
    ...builds.map((build) => new Source(build.conf.source.path, build.conf.prologAndEpilog())),
    ...showing.flat().filter(({ path }) => !documents.includes(path) && !isMarkdown(path)),
  ];
  const folders = builds.map(({ folder }) => folder);
  const sources = await withIncluded(files, texts, includes, folders, documents);
  for (const { text } of sources) {
    const { defined } = checkRst(text, { sphinx: true });
    for (const kind of IN_MARKUP) for (const name of defined[kind]) names.add(nameKey(kind, name));
  }
  const showsDocuments = ({ folder }: Build, index: number): boolean =>
    Boolean(showing[index]?.length) || documents.some((path) => isInside(folder, path));
  return {
    names,
    open,
    usesMyst: builds.some((build, index) => build.registry.usesMyst && showsDocuments(build, index)),
    hasDefaultRole:
      builds.some(({ conf }) => conf.flag('default_role') !== false) ||
      sources.some(({ text }) => text.includes('.. default-role::')),
  };
}
