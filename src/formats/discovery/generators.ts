// Tools that write the changelog from commits or pull requests, so that no pull request should edit it.
import { UserError, fallBackTo } from '../../common/errors.js';
import { ancestorsOf, joinPath, nameOf } from '../../common/paths.js';
import { CONFIG_PATH } from '../../config/config.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Candidate } from './evidence.js';
import { generatorOfText } from './generated-text.js';
import { tableFor } from './table.js';

interface Generator {
  name: string;
  /** The paths of its own files, from the project's folder or one of `SETTINGS_FOLDERS`. */
  files?: RegExp;
  /** Its settings in a file that it shares, or in one of its own that may serve another job. */
  section?: RegExp;
  /** How a script or a workflow runs it. */
  command?: RegExp;
}

interface Sign {
  name: string;
  path: string;
}

const GENERATORS: readonly Generator[] = [
  {
    name: 'release-please',
    files: /^\.?release-please(-config|-manifest)?\.(json|ya?ml)$/,
    command: /\/release-please-action\b|\brelease-please (release-pr|manifest)/,
  },
  {
    name: 'git-cliff',
    files: /^\.?cliff\.toml$/,
    section: /^\[(tool|(package|workspace)\.metadata)\.git-cliff[\].]/m,
    command: /\bgit[- ]cliff\b.{0,200}CHANGELOG/,
  },
  {
    name: 'semantic-release',
    files: /^(\.releaserc(\.\w+)?|release\.config\.[cm]?[jt]s)$/,
    section: /^\[(tool\.)?semantic_release[\].]|"@semantic-release\/changelog"/m,
    command: /\bpython-semantic-release\b/,
  },
  {
    name: 'commitizen',
    files: /^\.?cz\.(toml|json|ya?ml)$/,
    section: /^\[(tool\.)?commitizen[\].]/m,
    command: /\/commitizen-action\b|\bcz (changelog|bump --changelog)/,
  },
  { name: 'release-plz', files: /^\.?release-plz\.toml$/, command: /\brelease-plz(-action|\/action)\b/ },
  {
    name: 'standard-version',
    files: /^\.versionrc(\.\w+)?$/,
    command: /\b(standard-version|commit-and-tag-version)\b/,
  },
  { name: 'release-it', section: /@release-it\/conventional-changelog|\brelease-it-[\w-]{0,30}lerna-changelog/ },
  { name: 'lerna', section: /"conventionalCommits": *true/, command: /\blerna .{0,100}--conventional-commits/ },
  { name: 'conventional-changelog', command: /\bconventional-changelog(-cli|-action)?["@ ]/ },
  { name: 'auto-changelog', files: /^\.auto-changelog$/, command: /\bauto-changelog\b/ },
  { name: 'auto', files: /^(\.autorc(\.\w+)?|auto\.config\.[jt]s)$/, command: /\bauto shipit\b/ },
  { name: 'changelogen', command: /\bchangelogen\b/ },
  { name: 'beachball', files: /^beachball\.config\.c?js$/, command: /\bbeachball (publish|change)\b/ },
  { name: 'Nx', command: /\bnx release\b/ },
  { name: 'cocogitto', files: /^cog\.toml$/ },
  { name: 'git-chglog', files: /^\.chglog\// },
  { name: 'git-changelog', files: /^\.?git-changelog\.toml$/, section: /^\[tool\.git-changelog[\].]/m },
  { name: 'gitchangelog', files: /^\.gitchangelog\.rc$/ },
  { name: 'github-changelog-generator', files: /^\.github_changelog_generator$/ },
  { name: 'Jupyter Releaser', section: /^\[tool\.jupyter-releaser[\].]/m },
  { name: 'latest-changes', files: /^latest-changes\.ya?ml$/, command: /\btiangolo\/latest-changes\b/ },
  { name: 'changelog-updater', command: /\/changelog-updater-action\b/ },
];
const SETTINGS_FOLDERS = ['', '.github', '.github/workflows', '.config', 'config'];
const SHARED_FILE = /^(pyproject\.toml|setup\.cfg|package\.json|Cargo\.toml|lerna\.json|\.release-it\.\w+)$/;
const RELEASE_WORKFLOW = /^\.github\/workflows\/[^/]*(release|change|publish|bump|version)[^/]*\.ya?ml$/i;
const MOST_WORKFLOWS = 8;
/** A tool may only tag and publish. */
const LEAVES_CHANGELOG = /^changelog_update *= *false|"skip-changelog": *true|^update_changelog_on_bump *= *false/m;

function signOfFile(snapshot: Snapshot, folder: string): Sign | undefined {
  const files = [
    ...SETTINGS_FOLDERS.flatMap((each) => snapshot.filesIn(joinPath(folder, each))).map((path) => ({
      path,
      key: nameOf(path),
    })),
    ...snapshot.filesIn(joinPath(folder, '.chglog')).map((path) => ({ path, key: '.chglog/' })),
  ];
  return GENERATORS.flatMap(({ name, files: pattern }) =>
    files.filter(({ key }) => pattern?.test(key)).map(({ path }) => ({ name, path })),
  )[0];
}

async function textOf(snapshot: Snapshot, path: string): Promise<string> {
  if (snapshot.files.get(path)?.kind !== 'file') return '';
  return (await snapshot.read(path).catch(fallBackTo(''))).toString().replace(/^\uFEFF/, '');
}

/** A command may only draft GitHub's release notes, so it proves nothing where items wait in the changelog. */
async function signInSettings(snapshot: Snapshot, folder: string, trustsCommands: boolean): Promise<Sign | undefined> {
  const workflows = folder || !trustsCommands ? [] : snapshot.filesIn('.github/workflows');
  const paths = [
    ...snapshot.filesIn(folder).filter((path) => SHARED_FILE.test(nameOf(path))),
    ...workflows.filter((path) => RELEASE_WORKFLOW.test(path)).slice(0, MOST_WORKFLOWS),
  ];
  const signs = paths.map(async (path) => {
    const text = await textOf(snapshot, path);
    const isUsed = ({ section, command }: Generator): boolean =>
      [section, trustsCommands ? command : undefined].some((pattern) => pattern?.test(text));
    return GENERATORS.filter(isUsed).map(({ name }) => ({ name, path }));
  });
  return (await Promise.all(signs)).flat()[0];
}

/** Throws UserError where such a tool is set up for the package or a folder around it, or has left its marks. */
export async function refuseGenerated(snapshot: Snapshot, candidate: Candidate): Promise<void> {
  const { root, fragmentFolders, usage } = candidate;
  if (fragmentFolders.length) return;
  const signIn = async (folder: string): Promise<Sign | undefined> =>
    signOfFile(snapshot, folder) ?? signInSettings(snapshot, folder, !usage.pending);
  const [text, ...signs] = await Promise.all([
    textOf(snapshot, usage.place),
    ...[root, ...ancestorsOf(root)].map(signIn),
  ]);
  const sign = signs.find(Boolean);
  // The setting may concern another package, so the changelog itself must agree.
  if (sign && usage.hasComing && LEAVES_CHANGELOG.test(await textOf(snapshot, sign.path))) return;
  const author = sign ? undefined : generatorOfText(text, usage.hasComing === true);
  if (!sign && author === undefined) return;
  const seen = sign
    ? `${sign.path} shows that ${sign.name} writes ${usage.place}`
    : `The text of ${usage.place} shows that ${author ?? ''} writes it`;
  throw new UserError(
    `${seen}, so there is no entry for a pull request to bring. ` +
      `If it is kept by hand after all, say so in ${CONFIG_PATH}: add a [[package]] table with ${tableFor(candidate)}.`,
  );
}
