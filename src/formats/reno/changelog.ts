// Notes stay after their release, so only those that a change touches are read.
import { createHash } from 'node:crypto';
import { valueAt } from '../../common/data.js';
import { UserError } from '../../common/errors.js';
import { folderOf, isInside, joinPath, nameOf } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { problemIn } from '../../text/data-tree.js';
import type { Source } from '../../text/source.js';
import type { Changelog, EntryWriter } from '../format.js';
import { SKIP_TYPE, createInstruction, fragmentChanges, slugFrom } from '../shared/fragment-files.js';
import {
  type Content,
  type ToolFragment,
  compilerOf,
  isSkipRequest,
  misnamedFragment,
  notesOfItems,
  readToolFragment,
  skipMarker,
  typedStem,
  unreadFragment,
} from '../shared/tool-fragments.js';
import { type NoteRules, readYamlNote, sectionsFrom, writeYamlNote } from '../shared/yaml-notes.js';
import type { FragmentRequest, NewFragment } from '../types.js';
import { earlierDefinitions } from './earlier-notes.js';
import { type Layout, readSettings } from './layout.js';

const USUAL_SECTIONS = [
  ['features', 'New Features'],
  ['issues', 'Known Issues'],
  ['upgrade', 'Upgrade Notes'],
  ['deprecations', 'Deprecation Notes'],
  ['critical', 'Critical Issues'],
  ['security', 'Security Issues'],
  ['fixes', 'Bug Fixes'],
  ['other', 'Other Notes'],
];

const TOOL = {
  name: 'reno',
  instead: {
    build: 'Tag the commit: reno takes its releases from tags',
    notes: 'Run "reno report", or "changelog-gate notes"',
  },
};

/** How the texts of the template of `reno new` open. */
const TEMPLATE_TEXT = /^(Replace this text with content|(List|Add) [\w ]{1,40} here, or remove this section)/;

function rulesFrom(settings: unknown, { folder }: Layout): NoteRules {
  const sections = sectionsFrom(valueAt(settings, 'sections') ?? USUAL_SECTIONS);
  const name = valueAt(settings, 'prelude_section_name') ?? 'prelude';
  if (!sections || typeof name !== 'string') {
    throw new UserError(
      `reno’s settings for ${folder} are not valid. Each of "sections" is a list, as in [fixes, Bug Fixes], and "prelude_section_name" is a word.`,
    );
  }
  const heading = name.replaceAll('_', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  return { tool: 'reno', dialect: 'pyyaml', prelude: { name, heading }, sections, takesLoneText: true };
}

/** reno follows a note through renames by this. Old names have it at their start. */
function uniqueIdOf(path: string): string {
  const stem = nameOf(path).replace(/\.[^.]*$/, '');
  return stem.slice(-16).includes('-') ? stem.slice(0, 16) : stem.slice(-16);
}

/** The same request gives the same name, so that advice and `create` agree. */
function freshPath(folder: string, stem: string, seed: string, taken: readonly string[]): string {
  const ids = new Set(taken.map(uniqueIdOf));
  let id = `${stem}\n${seed}`;
  do id = createHash('sha256').update(id).digest('hex').slice(0, 16);
  while (ids.has(id));
  return joinPath(folder, `${stem.replace(/-[\da-f]{16}$/, '')}-${id}.yaml`);
}

function readNote(source: Source, rules: NoteRules): Content {
  const content = readYamlNote(source, rules);
  const leftovers = content.items.flatMap(({ text }) =>
    TEMPLATE_TEXT.test(text.text)
      ? problemIn(source, text.runs[0]?.offset ?? 0, 'This text is left over from reno’s template.', 'Remove it.')
      : [],
  );
  return { ...content, warnings: [...(content.warnings ?? []), ...leftovers] };
}

function writerFor(
  snapshot: Snapshot,
  { folder }: Layout,
  notes: readonly string[],
  rules: NoteRules,
  allowsFolders: boolean,
): EntryWriter {
  const propose = (request: FragmentRequest): NewFragment => {
    const { name = '', slug, issue = '', type, content } = request;
    const own = allowsFolders && name ? joinPath(folder, folderOf(name)) : folder;
    const isNested = isInside(folder, own);
    const stem = typedStem(isNested ? { ...request, name: nameOf(name) } : request) ?? slugFrom(slug);
    if (isSkipRequest(request)) return skipMarker(snapshot, folder, stem, content);
    const path = freshPath(isNested ? own : folder, stem, `${issue}\n${content ?? ''}`, notes);
    return { path, text: writeYamlNote(type, rules, content) };
  };
  const names = rules.sections.map(({ name }) => name);
  return {
    propose,
    advise: (request) => {
      const create = propose(request);
      const hints = ['"reno new" starts one too.', `The section may be ${listed(names, 'or')}.`];
      return { create, instruction: createInstruction(create), hints, waivers: [] };
    },
  };
}

export async function openChangelog(snapshot: Snapshot, layout: Layout): Promise<Changelog> {
  const { folder, roleOf } = layout;
  const settings = await readSettings(snapshot, layout.settingsPaths);
  const rules = rulesFrom(settings, layout);
  const ignored = new Set([valueAt(settings, 'ignore_notes')].flat());
  const notes = snapshot.filesBelow(folder).filter((path) => path.endsWith('.yaml') && !ignored.has(nameOf(path)));
  const changed = [...snapshot.changed].filter((path) => snapshot.files.has(path) && !ignored.has(nameOf(path))).sort();
  const own = changed.filter((path) => roleOf(path) === 'fragment');
  const ids = new Set(own.map(uniqueIdOf));
  const earlier = notes.filter((path) => !snapshot.changed.has(path));
  const withKey = (fragment: ToolFragment): ToolFragment => {
    const { path, kind } = fragment;
    const key = uniqueIdOf(path);
    const freePath = (): string => freshPath(folderOf(path), nameOf(path).replace(/\.yaml$/, ''), '', notes);
    const uniqueKey = { key, description: `The identifier "${key}", by which reno tells notes apart,`, freePath };
    return kind === 'entry' ? { ...fragment, uniqueKey } : fragment;
  };
  const message = `reno passes over this file: it reads only names that end in .yaml, in ${folder}.`;
  const fragments = [
    ...earlier.filter((path) => ids.has(uniqueIdOf(path))).map((path) => withKey(unreadFragment(snapshot, path))),
    ...(await Promise.all(own.map((path) => readToolFragment(snapshot, path, (file) => readNote(file, rules))))).map(
      withKey,
    ),
    ...changed
      .filter((path) => roleOf(path) === 'misnamed')
      .map((path) =>
        misnamedFragment(snapshot, path, message, isInside(folder, path) ? folderOf(path) : folder, '.yaml'),
      ),
  ];
  const types = [rules.prelude, ...rules.sections];
  const entries = { folder, markup: 'rst', types, fragments } as const;
  const definitions = await earlierDefinitions(snapshot, compilerOf(entries).compile({ date: '' }).entry.text, earlier);
  const opened: Changelog = {
    ...compilerOf({
      ...entries,
      isPartial: definitions === undefined,
      surroundings: ['Unreleased\n==========\n\n', definitions ?? ''],
    }),
    fragments,
    documents: [],
    markup: 'rst',
    types: [...rules.sections, rules.prelude, SKIP_TYPE],
    changesSince: (base) => Promise.resolve(fragmentChanges(opened, base)),
    releasedEntries: () => [],
    tool: TOOL,
    writer: writerFor(snapshot, layout, notes, rules, valueAt(settings, 'allow_subdirectories') === true),
    history: {
      keptBy: 'git',
      notesOf: (file) =>
        file.path.endsWith('.yaml') && !ignored.has(nameOf(file.path))
          ? notesOfItems(readYamlNote(file, rules).items, 'rst')
          : undefined,
    },
  };
  return opened;
}
