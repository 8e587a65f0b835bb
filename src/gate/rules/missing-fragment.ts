import { folderOf, isSampleData, joinPath, nameOf } from '../../common/paths.js';
import { counted } from '../../common/words.js';
import { type EntryWriter, isChangelogFile } from '../../formats/format.js';
import type { EntryAdvice } from '../../formats/types.js';
import { displayName, withManifestName } from '../../project/package-names.js';
import { ignoredByGit } from '../../repository/git-ignore.js';
import { isMissingEntry } from '../requirement.js';
import type { AsyncRule, Review } from '../review.js';
import type { MissingEntryAdvice } from '../verdict.js';

const CODE = /\.(pyi?|pyx|[cm]?[jt]sx?|rs|go|c|cc|cpp|cu|h|hpp|java|kt|rb|sh)$/;
const ASIDE = /(^|\/)(\.|docs?\/|examples?\/|tools\/|scripts\/|bench\w*\/|test_|conftest\.py|setup\.py)/;
const FRAGMENT_FOLDER =
  /^\.?(change(s|logs?|sets?)?|news|(release[-_]?)?notes|unreleased|fragments?)([-_.]?(d|fragments?))?$/i;
const MOST_NEAR_MISSES = 3;

/** The file that a reader takes for the change itself: source before tests and docs, and one that is still there. */
function mainFile({ sourcePaths, snapshot }: Review): string {
  const weight = (path: string): number =>
    4 * Number(snapshot.files.has(path)) +
    2 * Number(!ASIDE.test(path) && !isSampleData(path)) +
    Number(CODE.test(path));
  return sourcePaths.reduce((best, path) => (weight(path) > weight(best) ? path : best));
}

/** The new files that would be fragments in `folder`, and whose name or folder shows that they were meant as such. */
function misplacedFragments(review: Review, folder: string): string[] {
  const { snapshot, packages } = review;
  const isFragmentName = (name: string): boolean => review.package.roleOf(joinPath(folder, name)) === 'fragment';
  const isMeant = (path: string): boolean => {
    const [name, parent] = [nameOf(path), nameOf(folderOf(path))];
    // In some formats any name with the right extension will do, so that the name proves nothing.
    const hasTellingName = !isFragmentName(name.replace(/^.*\./s, 'page.'));
    return isFragmentName(name) && (hasTellingName || parent === nameOf(folder) || FRAGMENT_FOLDER.test(parent));
  };
  return [...snapshot.changed].filter(
    (path) =>
      review.creates(path) &&
      !isSampleData(path) &&
      isMeant(path) &&
      !packages.some((each) => isChangelogFile(each, path)),
  );
}

/** Files that the author may believe to be the fragment, each with why it is not. */
async function nearMisses(review: Review, { create }: EntryAdvice): Promise<string[]> {
  if (create.inserted) return [];
  const folder = folderOf(create.path);
  const uncommitted = (await review.uncommitted()).filter(({ path }) => review.package.roleOf(path) !== 'companion');
  const uncounted = review.entryChanges.added.filter(({ counts }) => !counts);
  return [
    ...uncommitted.map(({ path, reason }) =>
      reason === 'ignored'
        ? `${path} does not count: git ignores it, so it would not be committed. Give it a name that .gitignore allows.`
        : `${path} does not count: it is not staged. Add it with "git add".`,
    ),
    ...misplacedFragments(review, folder).map(
      (path) =>
        `${path} does not count: the release does not read that folder. Move it to ${joinPath(folder, nameOf(path))}.`,
    ),
    ...uncounted.map(({ path }) => `${path} does not count: its type has check = false.`),
  ].slice(0, MOST_NEAR_MISSES);
}

async function adviceFrom(writer: EntryWriter, review: Review): Promise<EntryAdvice & MissingEntryAdvice> {
  const { changelog, proposal, snapshot, config } = review;
  const { suggestEntry } = await import('../../formats/shared/suggest-entry.js');
  const request = await suggestEntry(proposal, { changelog, snapshot, commitPrefixes: config.commitPrefixes });
  const advice = await writer.advise(request);
  const waiverPaths = advice.waivers.map(({ path }) => path);
  const ignored = await ignoredByGit(snapshot, waiverPaths);
  return {
    ...advice,
    nearMisses: await nearMisses(review, advice),
    waiver: advice.waivers.find(({ path }) => !ignored.has(path)),
    hasOwnWords: request.content !== undefined,
  };
}

function hintFor({ nearMisses: misses, hints, waiver, create }: EntryAdvice & MissingEntryAdvice): string {
  const way = !waiver
    ? 'ask a maintainer for the label that skips this check'
    : waiver.text
      ? `add ${waiver.path} with only the lines ${JSON.stringify(waiver.text.trim()).replaceAll('\\n', '" and "')}`
      : `add the empty file ${waiver.path}`;
  const wayOut = create.inserted ? [] : [`If users will not notice this change, ${way} instead.`];
  return [...misses, ...hints, ...wayOut].join(' ');
}

export const missingFragment: AsyncRule = async (review) => {
  if (!isMissingEntry(review) || review.entryChanges.misfiled.length) return [];
  const { writer } = review.changelog;
  const advice = writer && (await adviceFrom(writer, review));
  const file = mainFile(review);
  const name = displayName(await withManifestName(review.snapshot, review.package));
  const others = review.sourcePaths.length - 1;
  return [
    {
      rule: 'missing-fragment',
      severity: 'error',
      file,
      line: 1,
      create: advice?.create,
      advice,
      message: `${name === 'root' ? 'The project' : name} changed (${file}${others ? ` and ${counted(others, 'other file')}` : ''}), but ${advice?.instruction ?? 'has no new changelog entry.'}`,
      hint: advice && hintFor(advice),
    },
  ];
};
