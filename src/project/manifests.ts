import { joinPath } from '../common/paths.js';
import type { Snapshot } from '../repository/snapshot.js';

const MANIFESTS =
  `pyproject.toml setup.py setup.cfg config/extension.toml package.json deno.json Cargo.toml go.mod pom.xml
  build.gradle build.gradle.kts composer.json pubspec.yaml mix.exs Gemfile DESCRIPTION Package.swift Project.toml
  Chart.yaml`.split(/\s+/);

/** Whether the folder is a project of its own. `except` is a file that is known not to say so. */
export function hasManifest(snapshot: Snapshot, folder: string, except?: string): boolean {
  return MANIFESTS.map((name) => joinPath(folder, name)).some((path) => path !== except && snapshot.files.has(path));
}
