// The names that a docs build defines around the changelog: in conf.py, in included files, and in the page that
// includes the changelog. They are read only when a name is in doubt, and as text: nothing is run.
import { ancestorsOf, folderOf, isInside, isSampleData, joinPath, nameOf } from '../common/paths.js';
import type { NameKind } from '../config/config.js';
import { readProjectFile } from '../repository/project-file.js';
import type { Snapshot } from '../repository/snapshot.js';
import { checkRst, normalizeName } from '../rst/index.js';
import type { Source } from '../text/source.js';

/** A file that a document includes, as its `include` directive names it. */
export interface Include {
  from: string;
  name: string;
}

export const nameKey = (kind: NameKind, name: string): string => `${kind} ${normalizeName(name)}`;

const MOST_FILES = 25;
const MOST_INCLUDE_DEPTH = 3;
const LIKELY_PAGE = /(change|news|histor|release|whats.?new)[^/]*(\/index)?\.rst$/i;
const STRING = `["']([\\w:.+-]{1,60})["']`;
const IN_CONF: [NameKind, RegExp][] = [
  ['substitution', /\.\. \|([^|\n]{1,200})\|/g],
  ['target', /\.\. _`?([^:`\n]{1,200})`?:/g],
  ['role', /\.\. role:: +([\w:.+-]+)/g],
  // An entry of `extlinks`, or a call that registers a role.
  ['role', new RegExp(`${STRING}\\]?\\s*[:=]\\s*\\(`, 'g')],
  [
    'role',
    new RegExp(
      `(?:add_role|register_\\w+_role|add_generic_role|add_(?:object|crossref)_type)\\(\\s*(?:\\w+=)?${STRING}`,
      'g',
    ),
  ],
  ['role', new RegExp(`add_(?:object|crossref)_type\\(\\s*(?:\\w+=)?["'][\\w-]+["'],\\s*(?:\\w+=)?${STRING}`, 'g')],
  [
    'directive',
    new RegExp(`(?:add_directive|register_directive|add_(?:object|crossref)_type)\\(\\s*(?:\\w+=)?${STRING}`, 'g'),
  ],
];
const EXTENSION_ROLES = { sphinx_issues: ['issue', 'pr', 'commit', 'user', 'pypi'] };

function definedInConf({ text }: Source): string[] {
  const ofExtensions = Object.entries(EXTENSION_ROLES).flatMap(([extension, roles]) =>
    text.includes(extension) ? roles : [],
  );
  return [
    ...IN_CONF.flatMap(([kind, pattern]) => Array.from(text.matchAll(pattern), ([, name = '']) => nameKey(kind, name))),
    ...ofExtensions.map((role) => nameKey('role', role)),
  ];
}

const includesIn = ({ text }: Source): string[] =>
  Array.from(text.matchAll(/\.\. include:: +([^\s"'\\]+)/g), ([, name = '']) => name);

/** `isNear` tells the files of this package's own docs from another package's. */
export async function namesFromDocs(
  snapshot: Snapshot,
  documents: readonly string[],
  includes: readonly Include[],
  isNear: (path: string) => boolean,
): Promise<Set<string>> {
  const confs = snapshot
    .named('conf.py')
    .filter((path) => !isSampleData(path) && isNear(path))
    .slice(0, MOST_FILES);
  const sites = confs.map(folderOf);
  const seen = new Set(documents);
  const read = async (paths: readonly string[]): Promise<Source[]> => {
    const fresh = [...new Set(paths)]
      .filter((path) => snapshot.files.get(path)?.kind === 'file' && !seen.has(path))
      .slice(0, MOST_FILES);
    for (const path of fresh) seen.add(path);
    return (await Promise.all(fresh.map((path) => readProjectFile(snapshot, path)))).flatMap(
      (file) => file?.source ?? [],
    );
  };
  /** An include starts at the page's folder or, with a slash, at the site's. */
  const candidates = (from: string, name: string): string[] =>
    [folderOf(from), ...sites].map((folder) => joinPath(folder, name.replace(/^\//, '')));
  const depthOf = (path: string): number => ancestorsOf(path).length;
  const pages = [...snapshot.files.keys()]
    .filter((path) => LIKELY_PAGE.test(path) && sites.some((site) => isInside(site, path)))
    .sort((left, right) => depthOf(left) - depthOf(right));
  const includesChangelog = (page: Source): boolean =>
    includesIn(page).some((name) =>
      documents.some((path) => nameOf(path) === nameOf(name) && candidates(page.path, name).includes(path)),
    );

  const [settings, included, likelyPages] = await Promise.all([
    read(confs),
    read(includes.flatMap(({ from, name }) => candidates(from, name))),
    read(pages),
  ]);
  const names = new Set(settings.flatMap(definedInConf));
  // conf.py may read a file of links into `rst_epilog`.
  const mentioned = (conf: Source): string[] =>
    Array.from(conf.text.matchAll(/["']([\w./-]+\.(?:rst|txt|inc))["']/g), ([, name = '']) => name);
  let sources = [...included, ...likelyPages.filter(includesChangelog)];
  let next = settings.flatMap((conf) =>
    [...includesIn(conf), ...(/rst_(epilog|prolog)/.test(conf.text) ? mentioned(conf) : [])].flatMap((name) =>
      candidates(conf.path, name),
    ),
  );
  for (let depth = 0; depth <= MOST_INCLUDE_DEPTH && sources.length + next.length > 0; depth++) {
    for (const source of sources) {
      const { defined } = checkRst(source.text, { sphinx: true });
      for (const kind of ['target', 'substitution', 'role'] as const)
        for (const name of defined[kind]) names.add(nameKey(kind, name));
    }
    sources = await read([
      ...next,
      ...sources.flatMap((source) => includesIn(source).flatMap((name) => candidates(source.path, name))),
    ]);
    next = [];
  }
  return names;
}
