// A changelog's releases for `notes`, `release` and `--bump`.
import { isDefinition, itemText, joinDefinitions } from '../shared/items.js';
import { bumpLevelOfTypes } from '../shared/change-types.js';
import { UNCATEGORIZED, typeOfHeading } from '../shared/sections.js';
import type { BumpLevel } from '../../project/manifest-version.js';
import type { Note, ReleasedEntry, Release as ReleaseNotes } from '../types.js';
import { isDivider } from './blocks.js';
import { type State, unreleasedOn, dateOf, looksUnfinished } from './unreleased.js';
import { type Release, entriesOf, isEntry, nameOfRelease } from './document.js';

/** In `[text](#100---2026-01-01)` the digits start a heading's anchor. */
const ISSUE = /(?:(?<![\w&/]|\]\(|\]: |href=")#|[:{](?:issue|pr|pull|gh)[:}]`#?|\/(?:issues|pull)\/)(\d+)(?![a-z\d])/;
/** The definitions of all the headings' links stand below the oldest release. */
const HEADING_LINK = /^\[(v?\d+\.\d[^\]]*|unreleased)\]:/i;
/** The words with which an item that has no category says how far it moves the version. */
const TELLING_START = /^\W*(add(?:ed)?|new|feat(?:ure)?|deprecated?|breaking|backwards?[- ]incompatible)\b/i;

/** The definitions below an item may be those of its neighbours. */
const issueIn = (text: string): string | null =>
  ISSUE.exec(text.split(/\n\n(?=\.\. |\[[^\]\n]+\]: )/, 1).join(''))?.[1] ?? null;

function notesOf({ markup }: State, { categories }: Release): Note[] {
  return categories.flatMap(({ name, blocks }) => {
    const { name: kind, heading } = name ? typeOfHeading(name) : UNCATEGORIZED;
    const texts = blocks
      .filter((block) => isEntry(block) || (isDefinition(block.text) && !HEADING_LINK.test(block.text)))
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
    const end = blocks.findLast((block) => !isDivider(block) && !HEADING_LINK.test(block.text))?.end;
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

export function bumpLevelOf(release: Release | undefined): BumpLevel {
  const kinds = (release?.categories ?? []).flatMap(({ name, blocks }) => {
    const entries = blocks.filter(isEntry);
    const starts = entries.flatMap(({ text }) => TELLING_START.exec(text.slice(0, 80))?.[1] ?? []);
    // Under "Fixed", "Add a missing check" is a fix. What breaks says so wherever it stands.
    return name && entries.length ? [name, ...starts.filter((word) => bumpLevelOfTypes([word]) === 'major')] : starts;
  });
  return bumpLevelOfTypes(kinds);
}
