// Tools that write the changelog from commits or from files of their own, so that no pull request should edit it.
import { UserError } from '../../common/errors.js';
import { ancestorsOf, joinPath, nameOf } from '../../common/paths.js';
import { CONFIG_PATH } from '../../config/config.js';
import type { Snapshot } from '../../repository/snapshot.js';

interface Generator {
  name: string;
  /** The names of its own files. */
  files: RegExp;
  /** Its section in a manifest. */
  section?: RegExp;
}

const GENERATORS: readonly Generator[] = [
  { name: 'release-please', files: /^\.?release-please(-config|-manifest)?\.(json|ya?ml)$/ },
  { name: 'changesets', files: /^\.changeset\// },
  { name: 'git-cliff', files: /^\.?cliff\.toml$/, section: /^\[(tool|(package|workspace)\.metadata)\.git-cliff[\].]/m },
  {
    name: 'semantic-release',
    files: /^(\.releaserc(\.\w+)?|release\.config\.[cm]?[jt]s)$/,
    section: /^\[(tool\.)?semantic_release[\].]|"@semantic-release\/changelog"/m,
  },
  { name: 'commitizen', files: /^\.?cz\.(toml|json|ya?ml)$/, section: /^\[(tool\.)?commitizen[\].]/m },
  { name: 'release-plz', files: /^\.?release-plz\.toml$/ },
  { name: 'standard-version', files: /^\.versionrc(\.\w+)?$/ },
  { name: 'changie', files: /^\.changie\.ya?ml$/ },
];
const MANIFESTS = ['pyproject.toml', 'setup.cfg', 'package.json', 'Cargo.toml'];
const SETTINGS_FOLDERS = ['', '.github', '.github/workflows', '.config'];

async function signIn(snapshot: Snapshot, folder: string): Promise<{ name: string; path: string } | undefined> {
  const files = [
    ...SETTINGS_FOLDERS.flatMap((each) => snapshot.filesIn(joinPath(folder, each))).map((path) => ({
      path,
      key: nameOf(path),
    })),
    ...snapshot.filesIn(joinPath(folder, '.changeset')).map((path) => ({ path, key: '.changeset/' })),
  ];
  for (const { name, files: pattern } of GENERATORS) {
    const found = files.find(({ key }) => pattern.test(key));
    if (found) return { name, path: found.path };
  }
  const manifests = MANIFESTS.map((name) => joinPath(folder, name)).filter(
    (path) => snapshot.files.get(path)?.kind === 'file',
  );
  const signs = manifests.map(async (path) => {
    const text = (await snapshot.read(path)).toString().replace(/^\uFEFF/, '');
    return GENERATORS.filter(({ section }) => section?.test(text)).map(({ name }) => ({ name, path }));
  });
  return (await Promise.all(signs)).flat()[0];
}

/** Throws UserError where such a tool is set up for the package, or for a folder around it. */
export async function refuseGenerated(snapshot: Snapshot, root: string, changelog: string): Promise<void> {
  const sign = (await Promise.all([root, ...ancestorsOf(root)].map((folder) => signIn(snapshot, folder)))).find(
    Boolean,
  );
  if (!sign) return;
  throw new UserError(
    `${sign.path} shows that ${sign.name} writes ${changelog}, so there is no entry for a pull request to bring. ` +
      `If the file is kept by hand after all, say so in ${CONFIG_PATH}: add a [[package]] table with path = "${root || '.'}" and format = "plain".`,
  );
}
