import { fallBackTo } from '../../common/errors.js';
import { readProjectFile } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { compareCodePoints } from '../../text/python.js';
import type { Source } from '../../text/source.js';
import type { Changelog } from '../format.js';
import { SKIP_SUFFIX, SKIP_TYPE, filterByPath, fragmentChanges, checkFragmentCount } from '../shared/fragment-files.js';
import { bumpOfEntries } from '../shared/change-types.js';
import { UNCATEGORIZED, notesOfSections, typeOfHeading } from '../shared/sections.js';
import { readManifestVersion } from '../../project/manifest-version.js';
import type { BuiltRelease, CompileOptions, Note } from '../types.js';
import { compile } from './compile.js';
import { openDocument } from './document.js';
import { misnamed, readFragment, readFragmentText, sectionsOf } from './fragments.js';
import { type Layout, markupOf, roleOf } from './layout.js';
import { type Options, readOptions } from './options.js';
import { advise, propose, templateFragment } from './propose.js';
import { locateVersionLiteral } from './values.js';

/** A template that fails stops `create`, but no release. */
function linesOfTemplate(options: Options): Set<string> {
  try {
    const text = options.fragmentTemplate ? templateFragment(options) : '';
    return new Set(text.split('\n').map((line) => line.replace(/^\.\. |^<!--|-->$/g, '').trim()));
  } catch (error) {
    return fallBackTo(new Set<string>())(error);
  }
}

function notesOf(file: Source, options: Options): Note[] | undefined {
  if (file.path.endsWith(SKIP_SUFFIX)) return undefined;
  const sections = sectionsOf(readFragmentText(file, options).categories, { ...options, isCompact: false });
  return notesOfSections(file, sections, markupOf(file.path));
}

export async function openChangelog(snapshot: Snapshot, layout: Layout): Promise<Changelog> {
  const paths = snapshot
    .filesBelow(layout.folder)
    .filter((path) => ['fragment', 'misnamed'].includes(roleOf(layout, path)))
    .sort(compareCodePoints);
  checkFragmentCount(layout.folder, paths.length);
  const siblings = new Set(paths.filter((path) => roleOf(layout, path) === 'fragment'));
  const settings = readOptions(snapshot, layout).then((options) => ({
    options,
    templateLines: linesOfTemplate(options),
  }));
  const [{ options }, fragments, file, manifestVersion, literal] = await Promise.all([
    settings,
    Promise.all(
      paths.map(async (path) =>
        siblings.has(path) ? readFragment(snapshot, path, siblings, settings) : misnamed(snapshot, layout, path),
      ),
    ),
    readProjectFile(snapshot, layout.changelogPath),
    readManifestVersion(snapshot, layout.root),
    locateVersionLiteral(snapshot, layout),
  ]);
  const document = openDocument(file, options);
  const { categories } = options;
  const build = (given: CompileOptions): BuiltRelease => compile(options, document, fragments, given);
  const opened: Changelog = {
    fragments,
    documents: file ? [file.source] : [],
    markup: markupOf(layout.format),
    types: [...(categories.length ? categories.map(typeOfHeading) : [UNCATEGORIZED]), SKIP_TYPE],
    statedVersion: literal ?? (manifestVersion && 'version' in manifestVersion ? manifestVersion : undefined),
    history: { keptBy: 'git', notesOf: (source) => notesOf(source, options) },
    changesSince: (base) => Promise.resolve(fragmentChanges(opened, base)),
    preview: (shown, given) => compile(options, document, filterByPath(fragments, shown), given).entry.text,
    compile: build,
    releasedEntries: () => document.releasedEntries(),
    writer: {
      propose: (request) => propose(snapshot, options, request),
      advise: (request) => advise(snapshot, options, request),
    },
    builder: {
      build,
      bumpLevel: () =>
        bumpOfEntries(
          fragments.flatMap(({ path, sections }) =>
            sections.map(({ title, body }) => ({
              path,
              line: 1,
              kinds: title.length ? [title.text] : [],
              text: body.text,
            })),
          ),
        ),
    },
  };
  return opened;
}
