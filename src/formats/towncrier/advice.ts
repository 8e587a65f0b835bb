// What to tell the author of a change that has no fragment.
import { fallBackTo } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { nameOf } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { createInstruction } from '../shared/fragment-files.js';
import type { EntryAdvice, FragmentRequest } from '../types.js';
import type { Pending } from './fragments.js';
import type { Layout } from './layout.js';
import { parseName } from './names.js';
import { isRefusedName } from './path-roles.js';
import { allowedIssues } from './patterns.js';
import { propose } from './propose.js';

const CATCH_ALL = /^(misc|trivial|chore|internal|minor|other)$/;

const CI_FOLDERS = ['.github', '.circleci', '.ci', 'ci'];
const SCRIPT = /\.(ya?ml|sh)$/;
const TASK_FILE =
  /^(\.[\w-]+\.ya?ml|azure-pipelines\.ya?ml|(tox|hatch|pyproject)\.toml|tox\.ini|setup\.cfg|(noxfile|tasks)\.py|makefile|justfile)$/i;
const MOST_CI_FILES = 100;
/** As a command, a module, a list of arguments or pre-commit's hook. */
const CHECK_COMMAND = /towncrier(?:@\S{1,20}|==\S{1,20})?["',\s.-]{1,30}check\b/;

/** Whether the project's CI or hooks run `towncrier check`, or Chronographer, which reads names as it does. */
async function runsOwnCheck(snapshot: Snapshot, { root }: Layout): Promise<boolean> {
  if (snapshot.files.has('.github/chronographer.yml')) return true;
  const paths = new Set([
    ...[root, ''].flatMap((folder) => snapshot.filesIn(folder)).filter((path) => TASK_FILE.test(nameOf(path))),
    ...CI_FOLDERS.flatMap((folder) => snapshot.filesBelow(folder)).filter((path) => SCRIPT.test(path)),
  ]);
  const read = (path: string): Promise<Buffer | string> =>
    snapshot.read(path, LIMITS.fragmentBytes).catch(fallBackTo(''));
  const texts = await Promise.all([...paths].slice(0, MOST_CI_FILES).map(read));
  return texts.some((text) => CHECK_COMMAND.test(text.toString()));
}

/** `towncrier check` takes a marker only where `skip` is one of the project's types. */
async function isAcceptedMarker(snapshot: Snapshot, layout: Layout, path: string): Promise<boolean> {
  const { settings } = layout;
  const name = parseName(nameOf(path), settings);
  if (name && !allowedIssues(settings, [name.issue]).size) return false;
  if (name && settings.types.get(name.type)?.check) return true;
  return !isRefusedName(layout, nameOf(path)) && !(await runsOwnCheck(snapshot, layout));
}

export async function advise(
  snapshot: Snapshot,
  layout: Layout,
  pending: Pending,
  request: FragmentRequest,
): Promise<EntryAdvice> {
  const create = propose(layout, pending, request);
  const types = [...layout.settings.types].filter(([name, { check }]) => name !== 'skip' && check);
  const marker = propose(layout, pending, { ...request, type: 'skip', content: '' });
  const hidden = types.filter(([, { showcontent }]) => !showcontent).map(([name]) => name);
  const type = hidden.find((name) => CATCH_ALL.test(name)) ?? hidden[0];
  const unshown = type === undefined ? [] : [propose(layout, pending, { ...request, type, content: '' })];
  const names = types.map(([name]) => (name === type ? `${name} (whose text is not shown)` : name));
  return {
    create,
    instruction: createInstruction(create),
    hints: names.length > 1 ? [`The type may be ${listed(names, 'or')}.`] : [],
    waivers: [
      ...((await isAcceptedMarker(snapshot, layout, marker.path)) ? [marker] : []),
      // With no issue to name it for, its text would be shown after all.
      ...unshown.filter(({ path }) => parseName(nameOf(path), layout.settings)?.isOrphan === false),
    ],
  };
}
