// A monorepo may leave some packages or versions untagged on purpose. A run does not make up for that unasked.
import { type Context, type OpenPackage, nameOfVersion } from './context.js';
import type { Search } from './release-commit.js';
import { entryOf } from './states.js';

/** How far back the repository's last release is sought. */
const MOST_COMMITS = 300;

async function hadEntryBefore({ line }: Context, depth: number, search: Search): Promise<boolean> {
  const parent = await line.at(depth + 1);
  return parent !== undefined && entryOf(await search.stateAt(parent), search.version) !== undefined;
}

/** To follow "because". Undefined where nothing shows that the project meant to leave the version untagged. */
async function whyUntagged(context: Context, { tags }: OpenPackage, search: Search): Promise<string | undefined> {
  const { remote, line } = context;
  if (!tags.all.length) return undefined;
  if (!tags.own.length)
    return (await hadEntryBefore(context, 0, search)) ? 'that package has never had a tag' : undefined;
  const tagAt = new Map(tags.all.map(({ name }) => [remote.tags.get(name), name]));
  for (let depth = 1, commit; depth < MOST_COMMITS && (commit = await line.at(depth)) !== undefined; depth++) {
    const tag = tagAt.get(commit);
    if (tag === undefined) continue;
    return (await hadEntryBefore(context, depth, search))
      ? `its entry is older than ${tag}, and got no tag then`
      : undefined;
  }
  return undefined;
}

/** Says why, if it is. A push that releases the version asks for its tag, and so does the input `package`. */
export async function isLeftUntagged(context: Context, opened: OpenPackage, search: Search): Promise<boolean> {
  const { package: current, tags } = opened;
  const name = nameOfVersion(current, search.version);
  if (context.isNamed) return false;
  if (current.isPrivate && !tags.own.length) {
    context.say(`${name} is private, so it gets no tag.`);
    return true;
  }
  if (context.trigger.kind === 'push' || context.opened.length === 1) return false;
  const reason = await whyUntagged(context, opened, search);
  if (reason !== undefined)
    context.warn(
      `${name} is not published, because ${reason}. To publish it as ${tags.nameFor(search.version)}, set the input "package" to ${current.name}. For another tag, push that tag.`,
    );
  return reason !== undefined;
}
