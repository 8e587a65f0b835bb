import { formatFields } from '../../languages/jinja/index.js';
import type { Decoded } from '../../text/decode.js';
import { titleCase } from '../../text/python.js';
import { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { SAMPLE_SENTENCE } from '../shared/fragment-files.js';
import { pathInRepository } from '../../repository/project-file.js';
import { hasRelease } from '../shared/released.js';
import { type ManifestVersion, BUMP_LEVELS, bump } from '../../project/manifest-version.js';
import { type CompileOptions, type BuiltRelease, UNKNOWN_VERSION } from '../types.js';
import type { ParsedFragment } from './entries.js';
import type { TowncrierFragment } from './fragments.js';
import type { Layout } from './layout.js';
import { entryPlace, newsFileProblems, splice } from './news.js';
import { fieldsOf, render } from './render.js';
import { hasTiers, isTierType } from './settings.js';

export interface State {
  layout: Layout;
  fragments: readonly TowncrierFragment[];
  template: Source | undefined;
  news: readonly Decoded[];
  manifestVersion: ManifestVersion | undefined;
  exists(path: string): boolean;
}

function piecesOf(
  { fragments, template, layout: { settings } }: State,
  withSampleText: CompileOptions['withSampleText'],
): ParsedFragment[] {
  const isMarker = ({ name: { type }, body }: ParsedFragment): boolean =>
    type === 'skip' ? hasTiers(settings) || !body.text.trim() : isTierType(settings, type) && !body.text.trim();
  return fragments.flatMap(({ piece }, index) => {
    // A project's own template decides what to make of markers.
    if (!piece || (!template && isMarker(piece))) return [];
    return withSampleText?.has(piece.path)
      ? { ...piece, body: Traced.at({ source: new Source(piece.path, ''), offset: 0 }, `${SAMPLE_SENTENCE} ${index}`) }
      : piece;
  });
}

export function compile(state: State, options: CompileOptions): BuiltRelease {
  const { layout, fragments, news, manifestVersion } = state;
  const { settings, markup } = layout;
  const bumps = manifestVersion !== undefined && hasTiers(settings);
  const tiers = BUMP_LEVELS.filter((tier) => fragments.some(({ piece }) => piece?.name.type === tier));
  const hasEntries = fragments.some(({ kind }) => kind === 'entry');
  const version =
    options.version ??
    settings.version ??
    (bumps && hasEntries ? bump(manifestVersion.version, tiers) : undefined) ??
    options.fallbackVersion;
  const data = {
    name: options.name ?? settings.name ?? settings.projectName ?? titleCase(settings.package ?? ''),
    version: version ?? UNKNOWN_VERSION,
    date: options.date,
  };
  const released = news[0]?.source.text.slice(entryPlace(layout, news[0].source).offset) ?? '';
  const entry = render(layout, state.template, piecesOf(state, options.withSampleText), data, released);

  const where = `"filename" of ${settings.source.path}`;
  const path = settings.singleFile
    ? layout.newsPath
    : pathInRepository(where, '', formatFields(where, Traced.plain(layout.newsPath), fieldsOf(data)).text);
  const target = (settings.singleFile ? news[0]?.source : undefined) ?? new Source(path, '');
  const others = news
    .filter(({ source }) => source.path !== target.path)
    .map(({ source }) => ({ path: source.path, text: Traced.of(source) }));
  return {
    version,
    entry,
    markup,
    draft: version === undefined ? undefined : `${entry.text}\n`,
    documents: [{ path: target.path, text: splice(layout, target, entry) }, ...others],
    manifestVersion: bumps ? version : undefined,
    folderWarnings: layout.warnings,
    setupProblems: settings.singleFile ? newsFileProblems(layout, news[0]?.source, hasEntries) : [],
    consumed: fragments.filter(({ kind }) => kind !== 'misnamed').map((fragment) => fragment.path),
    alreadyReleased:
      version !== undefined &&
      (settings.singleFile
        ? hasRelease(target.text.slice(entryPlace(layout, target).offset), markup, version)
        : state.exists(path)),
    problems: news.flatMap(({ problem }) => problem ?? []),
  };
}
