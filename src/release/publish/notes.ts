// The notes of a GitHub release.
import { folderOf, joinPath } from '../../common/paths.js';
import { withDefinitions } from '../../formats/shared/definitions.js';
import type { ReleasedEntry } from '../../formats/types.js';
import { STYLES, rstToMarkdown } from '../../languages/markdown/from-rst.js';
import { forReleasePage, linkFromRoot } from '../../languages/markdown/release-page.js';
import { type ReleaseTarget, nameOfVersion } from './context.js';
import { type PackageState, fileOf } from './states.js';
import { contentLines, isPrereleaseOf } from './withheld.js';

/** GitHub takes 125,000 characters. */
const LONGEST_NOTES = 120_000;
const SHORTEST_SECTION = 1000;
const THE_REST = 'The changelog has the rest.';

interface Section {
  heading?: string;
  entry: ReleasedEntry;
  state: PackageState;
}

/** Ends before a paragraph or an item, where there is one. */
function cut(text: string, length: number): string {
  if (text.length <= length) return text;
  const end = Math.max(...['\n\n', '\n- ', '\n* '].map((start) => text.lastIndexOf(start, length)));
  return `${text.slice(0, end > length / 2 ? end : length)}\n\n${THE_REST}`;
}

function asMarkdown({ heading, entry, state }: Section, length: number): string {
  const path = fileOf(state, entry);
  const documents = state.changelog.documents.toSorted(
    (left, right) => Number(right.path === path) - Number(left.path === path),
  );
  const text = withDefinitions(documents, entry.markup)(cut(entry.text, length).trim());
  // In reStructuredText, a relative link may as well lead to a page of the built docs, which GitHub lacks.
  const relativeUrl = (target: string): string | undefined =>
    state.snapshot.files.has(joinPath(folderOf(path), target.replace(/#.*/, '')))
      ? linkFromRoot(target, path)
      : undefined;
  const markdown =
    entry.markup === 'rst'
      ? rstToMarkdown(text, { ...STYLES.published, relativeUrl }, heading ? 3 : 2)
      : forReleasePage(text, path);
  return `${heading ? `## ${STYLES.published.text(heading)}\n\n` : ''}${markdown}`.trim();
}

/** A final release covers its pre-releases, unless its own entry repeats them. */
function prereleasesOf({ entry: final, state }: ReleaseTarget): ReleasedEntry[] {
  const flat = (text: string): string => text.replace(/\s+/g, ' ');
  const own = flat(final.text);
  return state.allEntries.filter((entry) => {
    if (entry.isUnreleased || !isPrereleaseOf(final.version, entry)) return false;
    const lines = contentLines(entry);
    return lines.filter((line) => own.includes(flat(line))).length < lines.length / 2;
  });
}

/** `targets` are the packages that share the release's tag. */
export function notesOf(targets: readonly ReleaseTarget[]): string {
  const sections = targets.flatMap((target): Section[] => {
    const { package: current, entry, state } = target;
    const nameOf = ({ version }: ReleasedEntry): string | undefined =>
      targets.length > 1 ? nameOfVersion(current, version) : undefined;
    const earlier = prereleasesOf(target).map((each) => ({
      heading: nameOf(each) ?? each.version,
      entry: each,
      state,
    }));
    return [{ heading: nameOf(entry), entry, state }, ...earlier];
  });
  let notes = '';
  for (const section of sections) {
    const room = LONGEST_NOTES - notes.length;
    let text = asMarkdown(section, room);
    for (let length = room / 2; text.length > room && length > SHORTEST_SECTION; length /= 2)
      text = asMarkdown(section, length);
    if (text.length > room) return `${notes}${THE_REST}\n`;
    if (text) notes += `${text}\n\n`;
  }
  return notes.slice(0, -1);
}
