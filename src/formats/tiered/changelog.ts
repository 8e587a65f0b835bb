import { UserError } from '../../common/errors.js';
import { isInside } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { type Changelog, type PathRole, typeNames } from '../format.js';
import {
  SAMPLE_SENTENCE,
  SKIP_SUFFIX,
  SKIP_TYPE,
  missingChangelog,
  filterByPath,
  fragmentChanges,
  createInstruction,
  isHelperFile,
  isFolderMetadata,
  baseFragment,
  readFragmentFile,
  checkFragmentCount,
  slugFrom,
} from '../shared/fragment-files.js';
import { asItem } from '../shared/items.js';
import { chooseType } from '../shared/change-types.js';
import { readProjectFile } from '../../repository/project-file.js';
import { releasesIn } from '../shared/released.js';
import { notesOfSections } from '../shared/sections.js';
import { BUMP_LEVELS, bumpOfTiers } from '../../project/bump.js';
import { readManifestVersion } from '../../project/manifest-version.js';
import type { BuiltRelease, CompileOptions, EntryAdvice, FragmentRequest, NewFragment, Note } from '../types.js';
import { type TieredFragment, compile } from './compile.js';
import { type Name, freePath, nameWithin, parseName, repairName, slugKey } from './names.js';
import { STANDARD_TITLES, heading, parseSections } from './sections.js';

export interface Layout {
  root: string;
  folder: string;
  changelogPath: string;
}

const SHALLOW_CLONE_WARNING =
  'This clone is shallow, so fragments may not be in the order in which they landed. Run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0".';
const SECTION_TYPES = [...STANDARD_TITLES, 'Security'];
const TYPES = [...SECTION_TYPES.map((title) => ({ name: title.toLowerCase(), heading: title })), SKIP_TYPE];

async function readFragment(
  snapshot: Snapshot,
  folder: string,
  path: string,
  taken: ReadonlySet<string>,
): Promise<TieredFragment> {
  const name = parseName(nameWithin(folder, path));
  if (typeof name === 'string') {
    const to = freePath(folder, repairName(nameWithin(folder, path)), taken);
    // A file of another kind may be no fragment at all.
    const fix = /\.(rst|skip)$/i.test(path) ? ({ kind: 'rename', from: path, to } as const) : undefined;
    return {
      ...baseFragment(path, 'misnamed'),
      sections: [],
      nameProblem: { file: path, line: 1, message: name, hint: `Rename it to ${to}.`, fix },
    };
  }
  const uniqueKey = {
    key: slugKey(name.slug),
    description: `The slug "${name.slug}"`,
    freePath: () => freePath(folder, name, taken),
  };
  // A marker's reason is never printed, so it is not read: the id tells whether it changed.
  if (name.tier === 'skip')
    return { ...baseFragment(path, 'skip', snapshot.files.get(path)?.id), sections: [], uniqueKey };
  const { source, problem } = await readFragmentFile(snapshot, path);
  const { sections, problems, seams } = parseSections(source);
  return {
    ...baseFragment(path, 'entry', source.text),
    tier: name.tier,
    isImmutable: true,
    uniqueKey,
    sections,
    seams,
    contentProblems: problem ? [problem] : problems,
  };
}

function propose(folder: string, taken: ReadonlySet<string>, request: FragmentRequest): NewFragment {
  const given =
    request.name === undefined
      ? undefined
      : parseName(/\.(rst|skip)$/.test(request.name) ? request.name : `${request.name}.rst`);
  if (typeof given === 'string') throw new UserError(`"${request.name ?? ''}" cannot name a fragment. ${given}`);
  const isTier = BUMP_LEVELS.some((tier) => tier === request.type);
  const type = chooseType(isTier ? 'changed' : (request.type ?? 'changed'), typeNames({ types: TYPES }));
  const tier = BUMP_LEVELS.find((each) => each === (request.bump ?? request.type)) ?? given?.tier ?? 'patch';
  const name: Name = { slug: given?.slug ?? slugFrom(request.slug), tier: type === 'skip' ? type : tier };
  const path = freePath(folder, name, taken);
  if (name.tier === 'skip') return { path, text: request.content ? `${request.content.trim()}\n` : '' };
  const title = heading(Traced.plain(chooseType(type, SECTION_TYPES)), '^');
  return { path, text: `${title.text}${asItem('*', (request.content ?? SAMPLE_SENTENCE).replace(/^[*-] /, ''))}\n` };
}

function advise(folder: string, taken: ReadonlySet<string>, request: FragmentRequest): EntryAdvice {
  const create = propose(folder, taken, request);
  return {
    create,
    instruction: createInstruction(create),
    hints: [`The section may be ${listed(SECTION_TYPES, 'or')}.`],
    waivers: [propose(folder, taken, { ...request, type: 'skip' })],
  };
}

export function roleOf({ folder, changelogPath }: Layout, path: string): PathRole {
  if (path === changelogPath) return 'changelog';
  if (!isInside(folder, path)) return 'other';
  const name = nameWithin(folder, path);
  if (isFolderMetadata(name) || isHelperFile(name)) return 'companion';
  return typeof parseName(name) === 'string' ? 'misnamed' : 'fragment';
}

export async function openChangelog(snapshot: Snapshot, layout: Layout): Promise<Changelog> {
  const { root, folder, changelogPath } = layout;
  const paths = snapshot.filesBelow(folder).filter((path) => ['fragment', 'misnamed'].includes(roleOf(layout, path)));
  checkFragmentCount(folder, paths.length);
  const names = new Map(paths.map((path) => [path, parseName(nameWithin(folder, path))]));
  const taken = new Set([...names.values()].flatMap((name) => (typeof name === 'string' ? [] : slugKey(name.slug))));
  const entries = [...names]
    .filter(([, name]) => typeof name !== 'string' && name.tier !== 'skip')
    .map(([path]) => path);
  const [unordered, order, changelog, manifestVersion] = await Promise.all([
    Promise.all(paths.map((path) => readFragment(snapshot, folder, path, taken))),
    snapshot.inLandingOrder(folder, entries),
    readProjectFile(snapshot, changelogPath),
    readManifestVersion(snapshot, root),
  ]);
  const positions = new Map(order.map((path, index) => [path, index]));
  const fragments = unordered.sort(
    (left, right) => (positions.get(left.path) ?? -1) - (positions.get(right.path) ?? -1),
  );
  const state = { fragments, changelog, changelogPath, manifestVersion };
  const setupProblems = !changelog && entries.length ? [missingChangelog(changelogPath)] : [];
  const build = (options: CompileOptions): BuiltRelease => ({ ...compile(state, options), setupProblems });
  const opened: Changelog = {
    fragments,
    documents: changelog ? [changelog.source] : [],
    markup: 'rst',
    types: TYPES,
    statedVersion: manifestVersion && 'version' in manifestVersion ? manifestVersion : undefined,
    history: { keptBy: 'git', notesOf },
    changesSince: (base) => Promise.resolve(fragmentChanges(opened, base)),
    preview: (shown, options) => compile({ ...state, fragments: filterByPath(fragments, shown) }, options).entry.text,
    compile: build,
    releasedEntries: () => releasesIn(changelog?.source.text ?? '', 'rst'),
    writer: {
      propose: (request) => propose(folder, taken, request),
      advise: (request) => advise(folder, taken, request),
    },
    builder: {
      build,
      bumpLevel: () => bumpOfTiers(fragments),
      shallowCloneWarning: SHALLOW_CLONE_WARNING,
    },
  };
  return opened;
}

function notesOf(file: Source): Note[] | undefined {
  if (file.path.endsWith(SKIP_SUFFIX)) return undefined;
  const notes = notesOfSections(file, parseSections(file).sections, 'rst');
  // A kind is the section's title as it is spelled, spaces included.
  return notes.map((note) => ({ ...note, kind: note.heading?.toLowerCase() ?? note.kind }));
}
