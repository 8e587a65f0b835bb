// What needs no fragment where the configuration has no `ignore`: CI, linter and editor settings, and lock files.
import { isSampleData, nameOf } from '../common/paths.js';

const anyOf = (patterns: string): string => `(?:${patterns.trim().split(/\s+/).join('|')})`;

const TOOL_FOLDER = new RegExp(
  `^${anyOf(String.raw`
    \.github \.gitlab \.gitea \.forgejo \.circleci \.buildkite \.azure[\w-]* \.tekton \.woodpecker \.builds \.?ci
    \.devcontainer \.vscode \.idea \.zed \.husky \.config \.binder \.packit \.fmf \.claude \.cursor \.agents \.gemini
  `)}/`,
);

const LOCK_FILES = String.raw`
  [^/]+\.lock pylock(\.[\w-]+)?\.toml (package|conda|pnpm)-lock\.(json|ya?ml) npm-shrinkwrap\.json bun\.lockb go\.sum
`;
const CI_SETTINGS = String.raw`
  \.?(codecov|appveyor|azure-pipelines|readthedocs|travis|cirrus|gitlab-ci|mergify|zizmor)\.ya?ml Jenkinsfile CODEOWNERS
  \.?renovate(rc)?(\.json5?)? tox\.(ini|toml) noxfile\.py sonar-project\.properties netlify\.toml
`;
const LINTER_SETTINGS = String.raw`
  \.pre-commit-config\.ya?ml prek\.toml \.?(ruff|ty|pyrefly|rustfmt|clippy|taplo|lychee|_?typos)\.toml \.?mypy\.ini
  \.?pylintrc(\.toml)? \.flake8 \.isort\.cfg \.coveragerc(\.toml)? \.codespellrc pyrightconfig\.json biome\.jsonc?
  \.(eslint|prettier|stylelint|markdownlint|yamllint|clang-format|clang-tidy)[\w.-]* (eslint|prettier)\.config\.[cm]?[jt]s
  \.editorconfig \.git(ignore|attributes) \.dockerignore
`;
const TOOL_FILE = new RegExp(`^${anyOf(LOCK_FILES + CI_SETTINGS + LINTER_SETTINGS)}$`);
const HIDDEN_AT_ROOT = /^\.[^/]+$/;

/** In tests and project templates, a file of such a name is data. */
export function isTooling(path: string): boolean {
  return HIDDEN_AT_ROOT.test(path) || TOOL_FOLDER.test(path) || (TOOL_FILE.test(nameOf(path)) && !isSampleData(path));
}

export const onlyTooling = (paths: readonly string[]): string[] => paths.filter(isTooling);
