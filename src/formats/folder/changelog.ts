// Hundreds of fragments may wait in the folder, and only those that a change touches are read.
import { UserError } from '../../common/errors.js';
import { joinPath } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Changelog, EntryWriter, Package } from '../format.js';
import { SKIP_SUFFIX, SKIP_TYPE, createInstruction, fragmentChanges, slugFrom } from '../shared/fragment-files.js';
import {
  type ToolFragment,
  compilerOf,
  isSkipRequest,
  misnamedFragment,
  notesOfItems,
  readToolChangelog,
  readToolFragment,
  skipMarker,
  typedStem,
  unreadFragment,
  unusedPath,
} from '../shared/tool-fragments.js';
import type { FragmentRequest, NewFragment } from '../types.js';
import type { Layout, Style } from './layout.js';

function writerFor(snapshot: Snapshot, { place }: Layout, roleOf: Package['roleOf'], style: Style): EntryWriter {
  const propose = (request: FragmentRequest): NewFragment => {
    const typed = typedStem(request);
    const { folder, stem, suffix, text } = style.write(
      isSkipRequest(request) ? { slug: request.slug } : request,
      typed,
    );
    const isFixedName = joinPath(folder, stem + suffix) === place;
    if (isFixedName && isSkipRequest(request))
      throw new UserError(`This project has no skip marker: it has only ${place}.`);
    if (isFixedName) return { path: place, text };
    if (isSkipRequest(request)) return skipMarker(snapshot, place, typed ?? slugFrom(request.slug), request.content);
    // A branch may be named like a version or a template.
    const path = unusedPath(snapshot, folder, stem, suffix);
    return {
      path:
        roleOf(path) === 'fragment' ? path : unusedPath(snapshot, folder, `entry-${stem.replace(/\W/g, '')}-1`, suffix),
      text,
    };
  };
  return {
    sections: style.sections,
    propose,
    advise: (request) => {
      const create = propose(request);
      return { create, instruction: createInstruction(create), hints: style.hints, waivers: [] };
    },
  };
}

export async function openChangelog(snapshot: Snapshot, layout: Layout, roleOf: Package['roleOf']): Promise<Changelog> {
  const { tool, place, suffix = '' } = layout;
  const { changed, files } = snapshot;
  const paths = [...(files.has(place) ? [place] : []), ...snapshot.filesBelow(place)];
  const pending = paths.filter((path) => roleOf(path) === 'fragment');
  const styling = layout.openStyle(
    snapshot,
    pending.filter((path) => !path.endsWith(SKIP_SUFFIX)),
  );
  const fragmentAt = (path: string): Promise<ToolFragment> =>
    changed.has(path)
      ? readToolFragment(snapshot, path, async (source) => (await styling).read(source))
      : Promise.resolve(unreadFragment(snapshot, path));
  const [style, written, read] = await Promise.all([
    styling,
    readToolChangelog(snapshot, layout.changelog),
    Promise.all(pending.map(fragmentAt)),
  ]);
  const message = `${tool.name} passes over this file: it reads names that end in ${suffix}, directly in ${place}.`;
  const misnamed = paths.filter((path) => roleOf(path) === 'misnamed');
  const fragments = [...read, ...misnamed.map((path) => misnamedFragment(snapshot, path, message, place, suffix))];
  const { markup, types } = style;
  const hasRecord = [...changed].some((path) => files.has(path) && layout.isReleaseRecord(path));
  const opened: Changelog = {
    ...written,
    ...compilerOf({ folder: place, markup, types, fragments, isPartial: true }),
    fragments,
    markup,
    types: [...types, SKIP_TYPE],
    changesSince: (base) => {
      const changes = fragmentChanges(opened, base);
      const isRemoving = base?.fragments.some(({ path }) => !files.has(path)) ?? false;
      const isRecorded = hasRecord && (isRemoving || changed.has(layout.changelog ?? ''));
      const [[newest], [earlier]] = [opened.releasedEntries(), base?.releasedEntries() ?? []];
      const gainsVersion = base !== undefined && newest?.isUnreleased === false && newest.version !== earlier?.version;
      return Promise.resolve({ ...changes, isRelease: changes.isRelease || isRecorded || gainsVersion });
    },
    tool,
    writer: writerFor(snapshot, layout, roleOf, style),
    history: {
      keptBy: 'git',
      notesOf: (file) => (file.path.endsWith(SKIP_SUFFIX) ? undefined : notesOfItems(style.read(file).items, markup)),
    },
  };
  return opened;
}
