import { folderOf, isSampleData, nameOf } from '../../common/paths.js';
import { counted } from '../../common/words.js';
import { type EntryWriter, typeNames } from '../../formats/format.js';
import type { EntryAdvice } from '../../formats/types.js';
import { ignoredByGit } from '../../repository/git-ignore.js';
import { isMissingEntry } from '../requirement.js';
import type { AsyncRule, Review } from '../review.js';

const CODE = /\.(pyi?|pyx|[cm]?[jt]sx?|rs|go|c|cc|cpp|cu|h|hpp|java|kt|rb|sh)$/;
const ASIDE = /(^|\/)(\.|docs?\/|examples?\/|tools\/|scripts\/|bench\w*\/|test_|conftest\.py|setup\.py)/;

/** The file that a reader takes for the change itself: source before tests and docs, and one that is still there. */
function mainFile({ sourcePaths, snapshot }: Review): string {
  const weight = (path: string): number =>
    4 * Number(snapshot.files.has(path)) +
    2 * Number(!ASIDE.test(path) && !isSampleData(path)) +
    Number(CODE.test(path));
  return sourcePaths.reduce((best, path) => (weight(path) > weight(best) ? path : best));
}

/** The format's advice, less the names that the project's .gitignore would keep out of a commit. */
async function workableAdvice(writer: EntryWriter, { changelog, proposal, snapshot }: Review): Promise<EntryAdvice> {
  const request = { slug: proposal.branch, issue: proposal.number?.toString() };
  const usual = writer.advise(request);
  if (usual.create.inserted) return usual;
  const types = typeNames(changelog).filter((type) => type !== 'skip');
  const choices = [usual, ...types.map((type) => writer.advise({ ...request, type }))];
  const paths = [...choices.map(({ create }) => create), ...usual.waivers].map(({ path }) => path);
  const ignored = await ignoredByGit(snapshot, paths);
  return {
    ...(choices.find(({ create }) => !ignored.has(create.path)) ?? usual),
    waivers: usual.waivers.filter(({ path }) => !ignored.has(path)),
  };
}

/** Files that the author may believe to be the fragment. */
async function nearMisses(review: Review, { create }: EntryAdvice): Promise<string[]> {
  const { sourcePaths, entryChanges } = review;
  if (create.inserted) return [];
  const folderName = nameOf(folderOf(create.path));
  const misplaced = sourcePaths.find((path) => nameOf(folderOf(path)) === folderName && review.creates(path));
  const uncounted = entryChanges.added.find(({ counts }) => !counts);
  const uncommitted = (await review.uncommitted()).filter(({ path }) => review.package.roleOf(path) !== 'companion');
  return [
    ...uncommitted
      .slice(0, 3)
      .map(({ path, reason }) =>
        reason === 'ignored'
          ? `${path} does not count: git ignores it, so it would not be committed. Give it a name that .gitignore allows.`
          : `${path} does not count: it is not staged. Add it with "git add".`,
      ),
    ...(misplaced ? [`${misplaced} does not count: the release does not read that folder.`] : []),
    ...(uncounted ? [`${uncounted.path} does not count: its type has check = false.`] : []),
  ];
}

function waysOut({ waivers: [waiver], create }: EntryAdvice): string[] {
  if (create.inserted) return [];
  const way = waiver ? `add the empty file ${waiver.path}` : 'ask a maintainer for the label that skips this check';
  return [`If users will not notice this change, ${way} instead.`];
}

export const missingFragment: AsyncRule = async (review) => {
  if (!isMissingEntry(review) || review.entryChanges.misfiled.length) return [];
  const { writer } = review.changelog;
  const advice = writer && (await workableAdvice(writer, review));
  const file = mainFile(review);
  const { name } = review.package;
  const others = review.sourcePaths.length - 1;
  return [
    {
      rule: 'missing-fragment',
      severity: 'error',
      file,
      line: 1,
      create: advice?.create,
      message: `${name === 'root' ? 'The project' : name} changed (${file}${others ? ` and ${counted(others, 'other file')}` : ''}), but ${advice?.instruction ?? 'has no new changelog entry.'}`,
      hint: advice && [...(await nearMisses(review, advice)), ...advice.hints, ...waysOut(advice)].join(' '),
    },
  ];
};
