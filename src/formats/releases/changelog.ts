import { groupBy, isPresent } from '../../common/collections.js';
import { lazy } from '../../common/lazy.js';
import type { PendingBump } from '../../project/bump.js';
import { compareVersions } from '../../project/versions.js';
import { listed } from '../../common/words.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Problem } from '../../text/decode.js';
import type { Edit } from '../../text/fix.js';
import { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import type { Changelog } from '../format.js';
import { SAMPLE_SENTENCE } from '../shared/fragment-files.js';
import { rejectSkipMarker, addedItems, withEdits, withInserted } from '../shared/single-file.js';
import { asItem } from '../shared/items.js';
import { chooseType } from '../shared/change-types.js';
import { readProjectFile } from '../../repository/project-file.js';
import type {
  BuildProblem,
  BuiltRelease,
  CompileOptions,
  EntryAdvice,
  EntryChanges,
  Fragment,
  FragmentRequest,
  NewFragment,
  Note,
  Release,
  ReleasedEntry,
} from '../types.js';
import { type Bucket, bucketsOf } from './buckets.js';
import { type Conf, issueUrl, releaseUrl } from './conf.js';
import { type Change, type ListItem, readList } from './list.js';
import { outlineOf } from './outline.js';
import { KINDS, ROLES, misplacedRolesOutsideList } from './roles.js';

interface Document {
  source: Source;
  items: ListItem[];
  buckets: () => Bucket[];
  misplacedRoles: () => Problem[];
}

const NEW_CHANGELOG = '=========\nChangelog\n=========\n';
const HEADINGS: Record<string, string> = { feature: 'Features', bug: 'Bugs', support: 'Support' };

/** Puts an item at the top of the list. */
function insertion({ source, items: [first] }: Document, text: string): Edit {
  const item = `${asItem(first?.text.charAt(0) ?? '-', text)}\n`;
  if (!first) return { start: source.text.trimEnd().length, end: source.text.length, text: `\n\n${item}` };
  const start = source.lineStart(first.line);
  return { start, end: start, text: item };
}

function propose(document: Document, request: FragmentRequest): NewFragment {
  rejectSkipMarker(request, document.source.path);
  const { name, issue, type = 'bug', bump, content = SAMPLE_SENTENCE } = request;
  const [, number = issue ?? '-', typed = type] = /^(\d+|-)(?:\.(\w+))?$/.exec(name ?? '') ?? [];
  const kind = chooseType(typed, KINDS);
  const keyword = bump && bump !== 'patch' && kind === 'bug' ? ' major' : '';
  return withInserted(document.source, insertion(document, `:${kind}:\`${number}${keyword}\` ${content}`));
}

/** An item whose wording changed is checked again, but only a longer list, or a new issue, brings something. */
function changesSince(documents: readonly Document[], base: Changelog | undefined): EntryChanges {
  const items = documents.flatMap((document) => document.items);
  const before = base?.fragments ?? [];
  const differing = documents.flatMap(({ source, items: own }) =>
    addedItems(
      own,
      before.filter(({ path }) => path === source.path),
    ),
  );
  const issues = new Set(before.map(({ issue }) => issue?.id));
  const hasGrown = items.length > before.length;
  const added = differing.map((item) => ({
    ...item,
    counts: hasGrown || (item.issue !== undefined && !issues.has(item.issue.id)),
  }));
  const counting = new Set(added.flatMap(({ counts, change }) => (counts && change) || []));
  const destinations = documents.flatMap(({ buckets }) =>
    buckets().filter(({ changes }) => changes.some((change) => counting.has(change))),
  );
  return {
    added,
    isRelease: hasGrown && differing.some(({ cut }) => cut),
    misfiled: [],
    targetReleases: [...new Set(destinations.map(({ name }) => name))],
  };
}

function noteOf({ kind = 'bug', issue, text }: Change, conf: Conf): Note {
  return {
    kind,
    heading: HEADINGS[kind],
    issue,
    issueUrl: issue === null ? undefined : issueUrl(conf, issue),
    text,
    markup: 'rst',
  };
}

/** The changes as a list that reads the same without the extension. */
function asPlainList(changes: readonly Change[], conf: Conf): string {
  const line = ({ kind, issue, issueUrl: url, text }: Note): string => {
    const link = issue === null ? '' : url ? ` \`#${issue} <${url}>\`__` : ` #${issue}`;
    return `${asItem('-', `[${kind}]${link}: ${text}`)}\n`;
  };
  return changes.map((change) => line(noteOf(change, conf))).join('');
}

function comingIn(documents: readonly Document[]): Bucket[] {
  return documents.flatMap(({ buckets }) => buckets().filter(({ cut }) => !cut));
}

function draftOf(coming: readonly Bucket[], conf: Conf): string {
  return coming
    .map(({ name, changes }) => `${name}\n${'='.repeat(name.length)}\n\n${asPlainList(changes, conf)}`)
    .join('\n');
}

function preview(documents: readonly Document[], conf: Conf, shown: readonly Fragment[]): string {
  const places = new Set(shown.map(({ path, line }) => `${line} ${path}`));
  const wanted = new Set(
    documents.flatMap(({ items }) =>
      items.filter(({ path, line }) => places.has(`${line} ${path}`)).map(({ change }) => change),
    ),
  );
  const coming = comingIn(documents).map((bucket) => ({
    ...bucket,
    changes: bucket.changes.filter((change) => wanted.has(change)),
  }));
  return draftOf(
    coming.filter(({ changes }) => changes.length),
    conf,
  );
}

function advise(document: Document, request: FragmentRequest): EntryAdvice {
  const create = propose(document, request);
  return {
    create,
    instruction: `its changelog has no new item. Add one at the top of the list in ${create.path}.`,
    hints: [
      `An item starts with ${listed(
        KINDS.map((kind) => `:${kind}:`),
        'or',
      )}.`,
    ],
    waivers: [],
  };
}

/** Only a feature release takes these. */
const isForFeatureRelease = ({ kind = 'bug', keyword }: Change): boolean =>
  kind === 'bug' ? keyword === 'major' : keyword !== 'backported';

function pendingBump(documents: readonly Document[]): PendingBump {
  const coming = new Set(comingIn(documents).flatMap(({ changes }) => changes.filter(isForFeatureRelease)));
  const item = documents.flatMap(({ items }) => items).find(({ change }) => change && coming.has(change));
  if (!item) return { level: 'patch' };
  return { level: 'minor', cause: { path: item.path, line: item.line, reason: 'is for a feature release' } };
}

function compile(
  documents: readonly [Document, ...Document[]],
  conf: Conf,
  problems: BuildProblem[],
  { version, date }: CompileOptions,
): BuiltRelease {
  const [main] = documents;
  const draft = draftOf(comingIn(documents), conf);
  const textOf = (document: Document): Traced =>
    version !== undefined && document === main
      ? withEdits(main.source, [insertion(main, `:release:\`${version} <${date}>\``)])
      : Traced.of(document.source);
  return {
    version,
    entry: Traced.plain(draft),
    markup: 'rst',
    draft,
    documents: documents.map((document) => ({ path: document.source.path, text: textOf(document) })),
    consumed: [],
    roles: [...ROLES, 'issue'],
    alreadyReleased: main.items.some(({ cut }) => cut && cut.version === version),
    problems,
    setupProblems: documents.flatMap(({ misplacedRoles }) => misplacedRoles()),
  };
}

/** Of the releases of one day, the highest comes first. */
function* releasedEntries({ buckets }: Document, conf: Conf): Generator<ReleasedEntry> {
  const released = buckets().filter(({ cut }) => cut);
  for (const sameDay of groupBy(released, ({ cut }) => cut?.date).values()) {
    for (const { name, changes, cut } of sameDay.sort((left, right) => compareVersions(right.name, left.name)))
      yield {
        version: name,
        title: `${name} ${cut?.date ?? ''}`,
        text: asPlainList(changes, conf),
        markup: 'rst',
        isUnreleased: false,
      };
  }
}

export async function openChangelog(snapshot: Snapshot, conf: Conf, paths: readonly string[]): Promise<Changelog> {
  const files = (await Promise.all(paths.map((path) => readProjectFile(snapshot, path)))).filter(isPresent);
  const documentOf = (source: Source): Document => {
    const items = readList(source);
    return {
      source,
      items,
      buckets: lazy(() => bucketsOf(items, conf)),
      misplacedRoles: lazy(() => misplacedRolesOutsideList(source, items)),
    };
  };
  const [main = documentOf(new Source(paths[0] ?? '', NEW_CHANGELOG)), ...others] = files.map(({ source }) =>
    documentOf(source),
  );
  const documents = [main, ...others] as const;
  const items = documents.flatMap((document) => document.items);
  const releaseOf = ({ name, cut, changes }: Bucket): Release => ({
    name,
    date: cut?.date ?? null,
    url: releaseUrl(conf, cut ? name : conf.developmentBranch),
    entries: changes.toReversed().map((change) => noteOf(change, conf)),
  });
  const build = (options: CompileOptions): BuiltRelease =>
    compile(
      documents,
      conf,
      files.flatMap(({ problem }) => problem ?? []),
      options,
    );
  return {
    fragments: items,
    documents: files.map(({ source }) => source),
    markup: 'rst',
    types: KINDS.map((name) => ({ name, heading: HEADINGS[name] ?? name })),
    history: { keptBy: 'changelog', releases: () => documents.flatMap(({ buckets }) => buckets().map(releaseOf)) },
    changesSince: (base) => Promise.resolve(changesSince(documents, base)),
    preview: (shown) => preview(documents, conf, shown),
    compile: build,
    releasedEntries: () => releasedEntries(main, conf),
    outline: () => documents.flatMap(({ source, items: own, buckets }) => outlineOf(source, own, buckets())),
    writer: {
      propose: (request) => propose(main, request),
      advise: (request) => advise(main, request),
    },
    builder: {
      build,
      bumpLevel: () => pendingBump(documents),
    },
  };
}
