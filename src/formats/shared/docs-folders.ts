// Whose changelog a file or a folder of pages would be, by where it lies.
import { ancestorsOf, isInside, isSampleData } from '../../common/paths.js';
import { hasManifest } from '../../project/manifests.js';
import type { Snapshot } from '../../repository/snapshot.js';

const DOCS = /(?:^|\/)(?:docs?(?:[-_]?(?:src|source))?|documentation|website|sphinx|\.github)(?:\/|$)/i;
const DEEPEST_IN_DOCS = 4;
/** These are named for their package. */
const NAMED_MANIFEST = /\.(?:gemspec|cabal|podspec|[cf]sproj)$/;
/** A project in one of these is shown or borrowed, and not released from here. */
const NOT_RELEASED =
  /(?:^|\/)(?:docs?|examples?|samples?|demos?|templates?|tutorials?|deps|extern(?:al)?|\.[^/]+)(?:\/|$)/i;
/** Translations, the docs of old versions, and what is said of other projects. */
const NOT_OWN =
  /(?:^|\/)(?:(?:zh|ja|ko|de|fr|es|pt|ru|it|tr|pl|uk|cn)(?:[-_][a-z]{2,4})?|i18n|locales?|translations?|versioned_docs|archived?|_?build\/html|blog|_?posts|examples?|samples?|_?templates?|_?themes?)(?:\/|$)/i;

export function isPackageRoot(snapshot: Snapshot, root: string): boolean {
  if (root === '') return true;
  if (isSampleData(`${root}/`) || NOT_RELEASED.test(root)) return false;
  return hasManifest(snapshot, root) || snapshot.filesIn(root).some((path) => NAMED_MANIFEST.test(path));
}

/** The project that these are the docs of, or else the folder itself. */
export function rootOfFolder(snapshot: Snapshot, folder: string): string {
  const docs = DOCS.exec(folder);
  if (!docs || isPackageRoot(snapshot, folder)) return folder;
  const [root, docsFolder] = [folder.slice(0, docs.index), folder.slice(0, docs.index + docs[0].length)];
  const within = [folder, ...ancestorsOf(folder)].filter((each) => isInside(docsFolder.replace(/\/$/, ''), each));
  const inner = folder.slice(docsFolder.length);
  const isOwn = within.length <= DEEPEST_IN_DOCS && !NOT_OWN.test(inner) && !isSampleData(`${inner}/`);
  return isOwn && !within.some((each) => hasManifest(snapshot, each)) ? root : folder;
}
