// The files that make a folder a package, and those that may state its version.
import { joinPath, nameOf } from '../common/paths.js';
import type { Snapshot } from '../repository/snapshot.js';
import type { SchemeName } from './schemes/names.js';

const MANIFESTS =
  `pyproject.toml setup.py setup.cfg config/extension.toml package.json deno.json Cargo.toml go.mod pom.xml
  build.gradle build.gradle.kts composer.json pubspec.yaml mix.exs Gemfile DESCRIPTION Package.swift Project.toml
  Chart.yaml`.split(/\s+/);

/** These have `name` and `version` at their top, and belong to no workspace that we follow. */
export const SIMPLE_MANIFESTS = [
  'pubspec.yaml',
  'deno.json',
  'jsr.json',
  'composer.json',
  'Project.toml',
  'Chart.yaml',
];

const VERSION_FILE =
  /^(_{0,2}(version|about|meta(data)?|info|init|pkginfo)_{0,2}\.py|version(\.txt)?|setup\.(py|cfg)|conf\.py|pyproject\.toml|extension\.toml|(package|lerna)\.json|Cargo\.toml|meson\.build|CITATION\.cff)$/i;
const LOCK_FILE = /^((Cargo|uv|poetry|yarn)\.lock|(package-lock|npm-shrinkwrap)\.json|pnpm-lock\.yaml)$/;

/** Whether the folder is a project of its own. `except` is a file that is known not to say so. */
export function hasManifest(snapshot: Snapshot, folder: string, except?: string): boolean {
  return MANIFESTS.map((name) => joinPath(folder, name)).some((path) => path !== except && snapshot.files.has(path));
}

/** Whether a file of this name may state the project's version. */
export function mayStateVersion(path: string): boolean {
  return VERSION_FILE.test(nameOf(path)) || SIMPLE_MANIFESTS.includes(nameOf(path));
}

export const isLockFile = (path: string): boolean => LOCK_FILE.test(nameOf(path));

/** Whether a build may write to a file of this name, other than the changelog. */
export function mayFollowVersion(path: string): boolean {
  return mayStateVersion(path) || isLockFile(path) || nameOf(path) === 'go.mod';
}

/** The scheme that the tool which reads this file insists on. */
export function schemeOfFile(path: string): SchemeName | undefined {
  const name = nameOf(path);
  if (/\.py$|^(pyproject\.toml|setup\.cfg|(uv|poetry)\.lock)$/.test(name))
    return name === 'conf.py' ? undefined : 'pep440';
  const isSemver =
    /^((package|lerna)\.json|Cargo\.toml|go\.mod)$/.test(name) || isLockFile(name) || SIMPLE_MANIFESTS.includes(name);
  return isSemver ? 'semver' : undefined;
}

/** Equal for the spellings of a name that Python's tools take for one. */
export const normalizedName = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '-');
