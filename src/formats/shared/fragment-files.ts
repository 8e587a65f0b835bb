// What the formats that keep one file a fragment have in common.
import { UserError } from '../../common/errors.js';
import { LIMITS, describeSize } from '../../common/limits.js';
import { folderOf, joinPath } from '../../common/paths.js';
import { FileTooLarge, type Snapshot } from '../../repository/snapshot.js';
import { type Decoded, decode } from '../../text/decode.js';
import { addedLines } from '../../text/lines.js';
import { Source } from '../../text/source.js';
import type { Changelog } from '../format.js';
import type { EntryChanges, Fragment, NewFragment, SetupProblem } from '../types.js';

export const SKIP_SUFFIX = '.skip';
export const SKIP_TYPE = { name: 'skip', heading: 'No entry is needed' };
export const SAMPLE_SENTENCE = 'Describe the change for its users.';

export function isFolderMetadata(name: string): boolean {
  return /^(\.gitignore|\.gitkeep|\.keep|readme(\.(md|rst|txt))?)$/i.test(name);
}

const TOOL_EXTENSION =
  /\.(py|sh|[cm]?js|ts|toml|cfg|ini|ya?ml|json|j2|jinja2?|tmpl|in|inc|css|html|png|svg|gif|jpe?g)$/i;

/** A script, template or picture. One that is named for an issue was meant as a fragment. */
export function isHelperFile(name: string): boolean {
  return (
    (TOOL_EXTENSION.test(name) && !/^[+\d]/.test(name)) ||
    /^(makefile|\.ds_store|\.editorconfig|\.gitattributes)$/i.test(name)
  );
}

/** A fragment with nothing wrong, for a format to add to. */
export function baseFragment(path: string, kind: Fragment['kind'], text = ''): Fragment {
  return { path, line: 1, kind, text, counts: true, contentProblems: [], contentWarnings: [], seams: [] };
}

export function checkFragmentCount(folder: string, count: number): void {
  if (count <= LIMITS.pendingFragments) return;
  throw new UserError(
    `${folder} holds ${count.toLocaleString('en')} files, over the limit of ` +
      `${LIMITS.pendingFragments.toLocaleString('en')} pending fragments. Move some aside and release the rest first.`,
  );
}

/**
 * Reads a fragment. One that is too large, a submodule or a symlink is a problem and stays unread, unless it links to
 * one of `siblings` in its own folder: the source is then the file linked to.
 */
export async function readFragmentFile(
  snapshot: Snapshot,
  path: string,
  siblings: ReadonlySet<string> = new Set(),
): Promise<Decoded> {
  const refused = (message: string, hint: string): Decoded => ({
    source: new Source(path, ''),
    problem: { file: path, line: 1, message, hint },
  });
  try {
    let real = path;
    for (const seen = new Set([path]); snapshot.files.get(real)?.kind === 'symlink'; seen.add(real)) {
      const target = siblings.size ? (await snapshot.read(real, LIMITS.fragmentBytes)).toString() : '/';
      real = joinPath(folderOf(path), target);
      if (target.startsWith('/') || folderOf(real) !== folderOf(path) || !siblings.has(real) || seen.has(real)) {
        return siblings.size
          ? refused('This symlink does not lead to a fragment beside it.', 'Link to one, or write the text in a file.')
          : refused('A fragment may not be a symlink.', 'Replace it with a file that holds the text.');
      }
    }
    if (snapshot.files.get(real)?.kind === 'submodule') {
      return refused('A fragment may not be a submodule.', 'Replace it with a file that holds the text.');
    }
    return decode(real, await snapshot.read(real, LIMITS.fragmentBytes));
  } catch (error) {
    if (!(error instanceof FileTooLarge)) throw error;
    return refused(
      `The fragment is ${describeSize(error.size)}, over the limit of ${describeSize(LIMITS.fragmentBytes)}.`,
      'Shorten it, and link to the docs for the rest.',
    );
  }
}

/** A format's own records of the fragments that are `wanted`. */
export function filterByPath<Own extends Fragment>(fragments: readonly Own[], wanted: readonly Fragment[]): Own[] {
  const paths = new Set(wanted.map(({ path }) => path));
  return fragments.filter(({ path }) => paths.has(path));
}

/** For a package that has fragments. */
export function missingChangelog(path: string): SetupProblem {
  return {
    file: path,
    line: 1,
    message: `Fragments are pending for ${path}, which does not exist. The release would start a new file.`,
    hint: 'Add the file. If the changelog lies elsewhere, correct the setting that names it.',
    isMinor: true,
  };
}

export const createInstruction = ({ path }: NewFragment): string => `has no new changelog fragment. Create ${path}.`;

/** The pending entries that are gone, not just renamed. */
export function removedEntries(head: Changelog, base: Changelog | undefined): Fragment[] {
  const earlier = new Set(base?.fragments.map(({ path }) => path));
  const kept = new Set(head.fragments.map(({ path }) => path));
  const moved = new Set(head.fragments.filter(({ path }) => !earlier.has(path)).map(({ text }) => text));
  return base?.fragments.filter(({ path, text }) => !kept.has(path) && !(text && moved.has(text))) ?? [];
}

/** A release removes pending fragments and adds to the changelog. The gate knows further signs of one. */
export function fragmentChanges(head: Changelog, base: Changelog | undefined): EntryChanges {
  const before = new Map(base?.fragments.map((fragment) => [fragment.path, fragment]));
  const state = ({ text, contentProblems }: Fragment): string => `${contentProblems.length > 0}${text}`;
  const added = head.fragments.filter((fragment) => {
    const old = before.get(fragment.path);
    return !old || state(old) !== state(fragment);
  });
  const isRemoving = removedEntries(head, base).some(({ kind }) => kind !== 'misnamed');
  return { added, isRelease: isRemoving && addsEntry(head, base), misfiled: [], targetReleases: [] };
}

/** An entry that takes a pre-release's place may leave the file no longer, but has more new lines than this. */
const LINES_OF_A_TYPO_FIX = 3;

function addsEntry(head: Changelog, base: Changelog | undefined): boolean {
  return head.documents.some(({ path, text }) => {
    const old = base?.documents.find((each) => each.path === path);
    return !old || addedLines(old.text, text).length > LINES_OF_A_TYPO_FIX;
  });
}

/** Turns any text, such as a branch's name, into a part of a file name that every system accepts. */
export function slugFrom(text: string): string {
  const words = text
    .normalize('NFC')
    .slice(0, 80)
    .replace(/[^\p{L}\p{N}._-]+/gu, '-')
    .replace(/\.{2,}/g, '.');
  return words.replace(/^[.-]+|[.-]+$/g, '').replace(/\.lock$/i, '-lock') || 'change';
}
