// The edits that give packages their new versions: in their own files, in lock files and in siblings' requirements.
import { groupBy } from '../common/collections.js';
import { ReadFailure, UserError } from '../common/errors.js';
import { isSampleData } from '../common/paths.js';
import type { Snapshot } from '../repository/snapshot.js';
import type { Source } from '../text/source.js';
import { nextBuild } from './bump.js';
import { type Place, placeKey } from './data-file.js';
import type { Mention, Move } from './ecosystems/ecosystem.js';
import { type Edit, applyEdits } from './edits.js';
import { isLockFile, schemeOfFile } from './manifests.js';
import { filesThatMayMention, mentionsIn } from './mentions.js';
import { moveRequirement } from './requirements.js';
import { MANIFEST_SCHEMES } from './schemes/index.js';
import { normalized } from './schemes/pep440.js';
import type { Lockstep } from './version-files.js';
import { isSameVersion, statesVersion, withoutBuild } from './versions.js';

export interface VersionChange extends Lockstep {
  /** For messages. */
  name: string;
  /** The last release, for a member that states no version. */
  from: string | undefined;
  to: string;
}

/** The version as the tool that reads the file wants it. A file that keeps to no scheme so far need not start now. */
function spelledFor({ source: { path }, text: old }: Place, version: string): string {
  const name = schemeOfFile(path);
  const spelled = name && MANIFEST_SCHEMES[name].spell(version);
  if (spelled !== undefined) return spelled;
  if (/^[\w.+!-]+$/.test(version) && !(name && MANIFEST_SCHEMES[name].parse(old))) return version;
  throw new UserError(
    `"${version}" cannot be written into ${path} as a version${name ? `, since it is not valid ${name === 'semver' ? 'SemVer' : 'by PEP 440'}` : ''}. Give one such as 1.2.0.`,
  );
}

/** A manifest may have build metadata that the changelog does not show. */
function versionFor(place: Place, to: string): string {
  if (statesVersion(place.text, to) && withoutBuild(to) === to) return place.text;
  return spelledFor(place, withoutBuild(to) === to ? to + nextBuild(place.text) : to);
}

function moveOf({ member, place }: Mention, change: VersionChange): Move {
  const { path } = place.source;
  const scheme = MANIFEST_SCHEMES[schemeOfFile(path) ?? 'semver'];
  const from = member.version?.text ?? change.from ?? change.to;
  const to = member.version ? versionFor(member.version, change.to) : (scheme.spell(change.to) ?? from);
  return {
    version: (text) => {
      if (!member.version && !isSameVersion(text, from)) return text;
      return isLockFile(path) && scheme.name === 'pep440' ? normalized(to) : to;
    },
    requirement: (range, options) => {
      const moved = scheme.parse(to) ? moveRequirement(range, { from, to }, scheme, options) : range;
      if (moved !== undefined) return moved;
      throw new UserError(
        `${path} requires ${member.name ?? change.name} "${range}", which leaves out ${to}. Widen that requirement, and build again.`,
      );
    },
  };
}

function refuseRivals(edits: readonly (Edit & { name: string })[]): void {
  for (const [first, ...others] of groupBy(edits, ({ place }) => placeKey(place)).values()) {
    const rival = others.find(({ text }) => text !== first.text);
    if (!rival) continue;
    throw new UserError(
      `${first.name} and ${rival.name} share the version in ${first.place.source.path}, which cannot be both ${first.text} and ${rival.text}. Use --bump, or give them one version.`,
    );
  }
}

export async function moveVersions(
  snapshot: Snapshot,
  changes: readonly VersionChange[],
): Promise<{ files: Source[]; warnings: string[] }> {
  const own = changes.flatMap(({ name, places, to }) =>
    places.map((place) => ({ name, place, text: versionFor(place, to) })),
  );
  refuseRivals(own);
  const changeOf = new Map<Mention['member'], VersionChange>(
    changes.flatMap((change) => change.members.map((member) => [member, change] as const)),
  );
  const members = changes.flatMap((change) => change.members);
  const warnings = changes.flatMap(({ members: moved, to }) =>
    moved.flatMap((each) => each.ecosystem.warningFor?.(each, to) ?? []),
  );
  const mentions = await Promise.all(
    filesThatMayMention(snapshot, members).map((path) =>
      mentionsIn(snapshot, path, members).catch((error: unknown) => {
        if (!(error instanceof UserError) || error instanceof ReadFailure) throw error;
        if (!isSampleData(path))
          warnings.push(`${path} may name the old version, and stays as it is. ${error.message}`);
        return [];
      }),
    ),
  );
  const following = mentions.flat().flatMap((mention) => {
    const change = changeOf.get(mention.member);
    return change ? { place: mention.place, text: mention.rewrite(moveOf(mention, change)) } : [];
  });
  return { files: await applyEdits([...own, ...following]), warnings: warnings.sort() };
}
