// Which tags are a package's versions.
import { nameOf } from '../common/paths.js';
import { VERSION, compareVersions } from '../common/versions.js';
import type { Package } from './format.js';

export interface VersionTag {
  name: string;
  version: string;
  /** What stands before the version, such as `v` or `alpha-v`. */
  prefix: string;
  /** Whether the prefix is the package's name. */
  isOwn: boolean;
}

const TAG = new RegExp(`^(?<prefix>(?:(?<owner>.+?)[-_/@])?v?)(?<version>${VERSION})$`, 'i');
const normalized = (name: string): string => name.toLowerCase().replace(/[-_. ]+/g, '-');

/** From the oldest version to the newest. In a monorepo, a package with tags of its own has only those. */
export function versionTags(names: readonly string[], { name, root }: Package, isAlone: boolean): VersionTag[] {
  const ownNames = [name, root, nameOf(root)].filter(Boolean).map(normalized);
  const tags = names.flatMap((tag): VersionTag[] => {
    const { prefix = '', owner, version } = TAG.exec(tag)?.groups ?? {};
    const isOwn = owner !== undefined && ownNames.includes(normalized(owner));
    return version !== undefined && (isOwn || /^(release|releases|rel|version|)$/i.test(owner ?? ''))
      ? [{ name: tag, version, prefix, isOwn }]
      : [];
  });
  const own = tags.filter(({ isOwn }) => isOwn);
  return (own.length && !isAlone && root !== '' ? own : tags).sort((left, right) =>
    compareVersions(left.version, right.version),
  );
}
