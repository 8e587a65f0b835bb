// A changelog's releases for `notes`, `release` and `--bump`.
import { isDefinition, itemText, joinDefinitions } from '../shared/items.js';
import { bumpOfEntries } from '../shared/change-types.js';
import { UNCATEGORIZED, typeOfHeading } from '../shared/sections.js';
import type { PendingBump } from '../../project/bump.js';
import { findVersion } from '../../project/find-version.js';
import type { Note, ReleasedEntry, Release as ReleaseNotes } from '../types.js';
import { type Block, isDivider, titleLevels } from './blocks.js';
import { type State, unreleasedOn, dateOf, looksUnfinished } from './unreleased.js';
import { type Document, type Release, categoriesOfChanges, entriesOf, isEntry, nameOfRelease } from './document.js';

/** In `[text](#100---2026-01-01)` the digits start a heading's anchor. */
const ISSUE = /(?:(?<![\w&/]|\]\(|\]: |href=")#|[:{](?:issue|pr|pull|gh)[:}]`#?|\/(?:issues|pull)\/)(\d+)(?![a-z\d])/;

/** The definitions of all the headings' links stand below the oldest release. */
function isHeadingLink({ text }: Block): boolean {
  const label = /^\[v?([^\]]+)\]:/i.exec(text)?.[1] ?? '';
  return findVersion(label)?.start === 0 || label.toLowerCase() === 'unreleased';
}

/** The definitions below an item may be those of its neighbours. */
const issueIn = (text: string): string | null =>
  ISSUE.exec(text.split(/\n\n(?=\.\. |\[[^\]\n]+\]: )/, 1).join(''))?.[1] ?? null;

function notesOf({ markup }: State, release: Release): Note[] {
  return categoriesOfChanges(release).flatMap(({ name, blocks }) => {
    const { name: kind, heading } = name ? typeOfHeading(name) : UNCATEGORIZED;
    const texts = blocks
      .filter((block) => isEntry(block) || (isDefinition(block.text) && !isHeadingLink(block)))
      .map(({ text }) => itemText({ index: 0, lines: text.split('\n') }));
    return joinDefinitions(texts)
      .filter((text) => !isDefinition(text))
      .map((text) => ({ kind, heading, issue: issueIn(text), text, markup }));
  });
}

export function releaseNotes(state: State, today: string): ReleaseNotes[] {
  const coming = new Set(unreleasedOn(state, today));
  const shown = state.releases.filter((release) => !coming.has(release) || entriesOf(release).length);
  return shown.map((release) => ({
    name: nameOfRelease(release),
    date: coming.has(release) ? null : (dateOf(release) ?? null),
    entries: notesOf(state, release),
  }));
}

export function* releasedEntries(state: State, today: string): Generator<ReleasedEntry> {
  const coming = new Set(unreleasedOn(state, today));
  for (const release of state.releases) {
    const { version, title, statusLine, categories } = release;
    if (version === undefined) continue;
    const blocks = categories.flatMap((category) => [...(category.title ? [category.title] : []), ...category.blocks]);
    const end = blocks.findLast((block) => !isDivider(block) && !isHeadingLink(block))?.end;
    const text = state.source.text.slice((statusLine ?? title)?.end, end ?? 0);
    const isUnreleased = coming.has(release) && looksUnfinished(release, state, today);
    const heading = state.source.text.slice(title?.start, (statusLine ?? title)?.end ?? 0);
    yield {
      version,
      title: heading,
      text: `${text.replace(/^\s*\n/, '').trimEnd()}\n`,
      markup: state.markup,
      isUnreleased,
    };
  }
}

/** An item is of the kind of each heading that it stands under. */
export function bumpOf({ source }: Pick<Document, 'source'>, release: Release | undefined): PendingBump {
  const categories = release ? categoriesOfChanges(release) : [];
  const levelOf = titleLevels(categories.flatMap(({ title }) => title ?? []));
  let open: { name: string; level: number }[] = [];
  const entries = categories.flatMap(({ title, name, blocks }) => {
    // A line that only looks like a title stands below every real one.
    const level = title?.kind === 'title' ? levelOf(title) : Infinity;
    if (title) open = [...open.filter((outer) => outer.level < level), { name, level }];
    const kinds = open.map((each) => each.name);
    return blocks
      .filter(isEntry)
      .map(({ text, start }) => ({ path: source.path, line: source.locate(start).line, kinds, text }));
  });
  return bumpOfEntries(entries);
}
