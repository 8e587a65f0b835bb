// The files that still state a package's old version after a build, because we cannot edit them safely.
import { isPresent } from '../common/collections.js';
import { fallBackTo } from '../common/errors.js';
import { folderOf, isSampleData, nameOf } from '../common/paths.js';
import type { Snapshot } from '../repository/snapshot.js';
import { readSource } from './data-file.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import { findVersions } from './find-version.js';
import { SIMPLE_MANIFESTS } from './manifests.js';
import { sharesChangelog } from './version-files.js';
import { compareVersions, isDevelopment, statesVersion } from './versions.js';

/** From the package's folder. */
const OTHER_MANIFEST =
  /^(pom\.xml|build\.(gradle(\.kts)?|sbt|zig\.zon)|gradle\.properties|mix\.exs|DESCRIPTION|meson\.build|CMakeLists\.txt|configure\.ac|galaxy\.yml|shard\.yml|deno\.jsonc|setup\.py|Directory\.Build\.props|[^/]+\.(gemspec|cabal|csproj|podspec|nimble))$/;
const VERSION_MODULE =
  /^([^/]+\/){0,3}_{0,2}(version|about)_{0,2}\.(rb|go|py|php|[jt]s|txt)$|^((src|lib)\/)?\w+\/__init__\.py$/i;
const NOT_RELEASED = /(^|\/)(examples?|samples?|demos?|docs?|bench\w*|templates?)\//;
/** As in `<version>`, `@version "`, `VERSION = "` or `version_info = (`. `minversion` and `rust-version` are others'. */
const STATEMENT = /(?:(?<![a-z-])version(?:_info)?\w{0,2}[^\n\d]{1,30}|^(?<![^]))(\d[^\n]{0,60})/gim;

function states(text: string, version: string): boolean {
  return Array.from(text.matchAll(STATEMENT)).some(([, value = '']) => {
    const [found] = findVersions(value.replace(/(?<=\d), ?(?=\d)/g, '.'));
    // Maven keeps the coming version, as a snapshot.
    return (
      found?.start === 0 &&
      (statesVersion(found.version, version) ||
        (isDevelopment(found.version) && compareVersions(found.version, version) > 0))
    );
  });
}

/** `written` are the files that the build changes. */
export async function filesLeftBehind(
  snapshot: Snapshot,
  root: string,
  packages: readonly { root: string }[],
  version: string,
  written: ReadonlySet<string>,
): Promise<string[]> {
  const fileLeftBy = async (path: string): Promise<string | undefined> => {
    const [within, folder] = [root ? path.slice(root.length + 1) : path, folderOf(path)];
    const ecosystem = ECOSYSTEMS.find(({ manifest }) => manifest === nameOf(path));
    const isKnown = OTHER_MANIFEST.test(within) || VERSION_MODULE.test(within) || SIMPLE_MANIFESTS.includes(within);
    if (!(ecosystem ?? isKnown) || written.has(path) || isSampleData(within) || NOT_RELEASED.test(within))
      return undefined;
    if (folder !== root && !sharesChangelog(snapshot, root, packages, folder)) return undefined;
    if (!ecosystem) return states((await readSource(snapshot, path))?.text ?? '', version) ? path : undefined;
    // A package in a folder of its own that no workspace lists.
    const { version: place, isPrivate } = (await ecosystem.memberAt(snapshot, folder)) ?? {};
    return !isPrivate && place && statesVersion(place.text, version) ? place.source.path : undefined;
  };
  const paths = await Promise.all(
    snapshot
      .filesBelow(root)
      .map((path) => fileLeftBy(path).catch(fallBackTo(folderOf(path) === root ? path : undefined))),
  );
  return [...new Set(paths.filter(isPresent))].filter((path) => !written.has(path));
}
