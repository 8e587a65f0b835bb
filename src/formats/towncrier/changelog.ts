import { uniqueBy } from '../../common/collections.js';
import { UserError } from '../../common/errors.js';
import { nameOf } from '../../common/paths.js';
import { BUMP_LEVELS, type PendingBump, bumpOfTiers } from '../../project/bump.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { describeProblem } from '../../text/decode.js';
import type { Source } from '../../text/source.js';
import type { Changelog } from '../format.js';
import { readOpeningFields } from '../shared/fields.js';
import { SKIP_TYPE, filterByPath, fragmentChanges } from '../shared/fragment-files.js';
import { readProjectFile } from '../../repository/project-file.js';
import { bumpOfEntries } from '../shared/change-types.js';
import { releasesIn } from '../shared/released.js';
import { readManifestVersion } from '../../project/manifest-version.js';
import type { BuiltRelease, CompileOptions, Fragment, Note, ReleasedEntry } from '../types.js';
import { advise } from './advice.js';
import { type State, compile } from './compile.js';
import { formatIssue } from './entries.js';
import { type TowncrierFragment, readFragments } from './fragments.js';
import type { Layout } from './layout.js';
import { isSkipMarker, parseName } from './names.js';
import { entryPlace, readNews } from './news.js';
import { propose, sectionNames } from './propose.js';
import { type Settings, hasTiers, isTierType } from './settings.js';

async function readTemplate(snapshot: Snapshot, { templatePath, settings }: Layout): Promise<Source | undefined> {
  if (templatePath === undefined) return undefined;
  const template = await readProjectFile(snapshot, templatePath);
  if (!template)
    throw new UserError(
      `${settings.source.path} names the template ${templatePath}, which is not in the repository. Add it, or correct "template".`,
    );
  if (template.problem) throw new UserError(describeProblem(template.problem));
  return template.source;
}

/** An empty fragment is wrong only where its text would be shown, which compiling it with a sentence reveals. */
function withEmptyOnesMarked(state: State): TowncrierFragment[] {
  const { types } = state.layout.settings;
  const isEmpty = ({ piece, kind, contentProblems }: TowncrierFragment): boolean =>
    piece !== undefined &&
    kind === 'entry' &&
    !contentProblems.length &&
    !piece.body.text.trim() &&
    !isTierType(state.layout.settings, piece.name.type) &&
    types.get(piece.name.type)?.showcontent === true;
  const withSampleText = new Set(state.fragments.filter(isEmpty).map(({ path }) => path));
  // The name's issue has an origin in the fragment too, but with a text of its own.
  const runs = withSampleText.size ? compile(state, { date: '2000-01-01', withSampleText }).entry.runs : [];
  const shown = new Set(runs.filter(({ source }) => source.text === '').map(({ source }) => source.path));
  const problem = {
    line: 1,
    message: 'The fragment is empty, and would be an empty entry in the changelog.',
    hint: 'Describe the change in a sentence. If it needs no entry, remove the file.',
  };
  return state.fragments.map((fragment) =>
    shown.has(fragment.path) ? { ...fragment, contentProblems: [{ ...problem, file: fragment.path }] } : fragment,
  );
}

function* releasedEntries({ layout, news }: State): Generator<ReleasedEntry> {
  const { markup } = layout;
  for (const { source } of news) {
    const version = layout.versionOfNews(source.path);
    let isTitled = false;
    for (const entry of releasesIn(source.text.slice(entryPlace(layout, source).offset), markup)) {
      isTitled = true;
      yield entry;
    }
    if (version && !isTitled) yield { version, text: source.text, markup, isUnreleased: false };
  }
}

/** A section that these fragments leave empty would only say that it has no changes. */
function preview(state: State, shown: readonly Fragment[], options: CompileOptions): string {
  const { layout } = state;
  const fragments = filterByPath(state.fragments, shown);
  const used = new Set(fragments.map(({ piece }) => piece?.section));
  const compileWith = (sections: Settings['sections']): string =>
    compile({ ...state, fragments, layout: { ...layout, settings: { ...layout.settings, sections } } }, options).entry
      .text;
  try {
    return compileWith(new Map([...layout.settings.sections].filter(([name]) => used.has(name))));
  } catch (error) {
    // A template may ask for a section by name.
    if (error instanceof UserError) return compileWith(layout.settings.sections);
    throw error;
  }
}

function bumpLevel({ fragments, layout: { settings } }: State): PendingBump {
  const pieces = fragments.flatMap(({ piece }) => piece ?? []);
  if (hasTiers(settings))
    return bumpOfTiers(
      pieces.map(({ path, name }) => ({ path, tier: BUMP_LEVELS.find((tier) => tier === name.type) })),
    );
  return bumpOfEntries(
    pieces.flatMap(({ path, name, body }) => {
      const type = settings.types.get(name.type);
      // A hidden type, such as one called `minor` for small things, says nothing to users.
      return type?.showcontent ? { path, line: 1, kinds: [name.type], heading: type.name, text: body.text } : [];
    }),
  );
}

export async function openChangelog(snapshot: Snapshot, layout: Layout): Promise<Changelog> {
  const [pending, template, news, stated] = await Promise.all([
    readFragments(snapshot, layout),
    readTemplate(snapshot, layout),
    readNews(snapshot, layout),
    readManifestVersion(snapshot, layout.root),
  ]);
  const manifestVersion = stated && 'version' in stated ? stated : undefined;
  const state: State = {
    layout,
    fragments: pending.fragments,
    template,
    news,
    manifestVersion,
    exists: (path) => snapshot.files.has(path),
  };
  const { types, sections } = layout.settings;
  const build = (options: CompileOptions): BuiltRelease => compile(state, options);
  const opened: Changelog = {
    fragments: withEmptyOnesMarked(state),
    documents: news.map(({ source }) => source),
    markup: layout.markup,
    types: uniqueBy(
      [...Array.from(types, ([name, type]) => ({ name, heading: type.name, counts: type.check })), SKIP_TYPE],
      ({ name }) => name,
    ),
    statedVersion: manifestVersion,
    history: { keptBy: 'git', notesOf: (file) => notesOf(layout, file) },
    changesSince: (base) => Promise.resolve(fragmentChanges(opened, base)),
    preview: (shown, options) => preview(state, shown, options),
    compile: build,
    releasedEntries: () => releasedEntries(state),
    writer: {
      sections: sections.size > 1 ? sectionNames(layout) : undefined,
      propose: (request) => propose(layout, pending, request),
      advise: (request) => advise(snapshot, layout, pending, request),
    },
    builder: { build, bumpLevel: () => bumpLevel(state) },
  };
  return opened;
}

function notesOf({ settings, markup }: Layout, file: Source): Note[] | undefined {
  const { path } = file;
  const name = parseName(nameOf(path), settings);
  if (!name || isSkipMarker(nameOf(path), name)) return undefined;
  const { values, bodyStart } = readOpeningFields(file);
  const text = file.text.slice(bodyStart).trim();
  if (!text && (!name.issue || isTierType(settings, name.type))) return [];
  const issueUrl = name.issue
    ? /https?:\/\/[^\s<>()]+/.exec(formatIssue({ path, name }, settings).text)?.[0]
    : undefined;
  return [
    {
      kind: name.type,
      heading: settings.types.get(values.kind ?? name.type)?.name,
      issue: name.issue || null,
      issueUrl,
      text,
      markup,
      ...values,
    },
  ];
}
