// Which of the coming releases a version is meant for.
import { UserError } from '../../common/errors.js';
import { listed } from '../../common/words.js';
import { finalOf, isSameVersion, numbersOf, releaseLineOf } from '../../project/versions.js';
import { bareWords } from './blocks.js';
import { type Release, entriesOf } from './document.js';
import { type State, looksUnfinished, unreleasedOn, upcomingOn } from './unreleased.js';

const hasItems = (release: Release): boolean => entriesOf(release).length > 0;
const isUnnumbered = ({ version, series }: Release): boolean => (version ?? series) === undefined;

const quoted = ({ source }: State, { title, start }: Release): string =>
  `"${bareWords(title?.words ?? 'Unreleased')}" (line ${source.locate(title?.start ?? start).line})`;

/** The headings that fit a version best. There are several where nothing decides between them. */
function bestFitting(coming: readonly Release[], version: string): readonly Release[] {
  const numbers = numbersOf(version);
  const isInSeries = ({ series }: Release, length: number): boolean =>
    series?.length === length && series.every((number, index) => number === numbers[index]);
  const tests: ((release: Release) => boolean)[] = [
    (release) => isSameVersion(finalOf(release.version ?? ''), finalOf(version)),
    (release) => release.version !== undefined && releaseLineOf(release.version) === releaseLineOf(version),
    (release) => isInSeries(release, 2),
    (release) => isInSeries(release, 1),
    (release) => release === coming.find((each) => isUnnumbered(each) && hasItems(each)),
    (release) => numbersOf(release.version ?? '')[0] === numbers[0] && hasItems(release),
    (release) => release === coming.find(isUnnumbered),
  ];
  return tests.map((fits) => coming.filter(fits)).find(({ length }) => length) ?? coming;
}

/** Throws UserError where the release would be empty, though items wait that may belong to it. */
function refuseEmpty(state: State, version: string, coming: readonly Release[]): void {
  const { source, unknownSection } = state;
  const waiting = coming.find((release) => isUnnumbered(release) && hasItems(release));
  if (waiting)
    throw new UserError(
      `In ${source.path}, the heading of ${version} has no items, while some wait under ${quoted(state, waiting)}. Move them to it, or remove that empty heading.`,
    );
  if (unknownSection)
    throw new UserError(
      `${source.path} has items under ${quoted(state, unknownSection)}, which is not a heading of a coming release that changelog-gate knows. To release them as ${version}, rename it to "Unreleased". Otherwise add an "Unreleased" heading below them.`,
    );
}

/** With no version, the first that has items. Throws UserError where a version could take the wrong items. */
export function chooseRelease(state: State, today: string, version: string | undefined): Release | undefined {
  const upcoming = upcomingOn(state, today);
  if (version === undefined) return upcoming.find(hasItems) ?? upcoming[0];
  // A bare version may be out though its tag has not been fetched, so it is never given another number.
  const coming = upcoming.filter((release) => looksUnfinished(release, state, today));
  const named = unreleasedOn(state, today).find((release) => isSameVersion(release.version ?? '', version));
  const fitting = named ? [named] : bestFitting(coming, version);
  const [chosen] = fitting;
  if (fitting.length > 1)
    throw new UserError(
      `${state.source.path} has several coming releases, and it is unclear which is ${version}: ${listed(
        fitting.map((release) => quoted(state, release)),
        'or',
      )}. Put ${version} into the heading that you mean.`,
    );
  if (!chosen || !hasItems(chosen)) refuseEmpty(state, version, coming);
  return chosen;
}
