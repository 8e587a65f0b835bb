import { UserError } from '../../common/errors.js';
import type { Entry, Tree } from '../repository.js';
import { entryOf } from '../trees.js';
import { type GitHub, required } from './client.js';

/** Lists every file of a commit. A tree that several commits share is fetched once. */
export function treeReader({ octokit, repository }: GitHub): (commit: string) => Promise<Tree> {
  const trees = new Map<string, Promise<Tree>>();
  const list = async (
    sha: string,
    recursive: boolean,
  ): Promise<{ files: Map<string, Entry>; folders: [string, string][] } | undefined> => {
    const { data } = await octokit.request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', {
      ...repository,
      tree_sha: sha,
      ...(recursive && { recursive: '1' }),
    });
    if (data.truncated) return undefined;
    const files = new Map<string, Entry>();
    const folders: [string, string][] = [];
    for (const { path, mode, type, sha: id, size } of required(data.tree, 'the list of files')) {
      const entry = type === 'tree' ? undefined : entryOf(mode, id, size);
      if (entry) files.set(path, entry);
      else folders.push([path, id]);
    }
    return { files, folders };
  };
  const fetch = async (sha: string): Promise<Tree> => {
    const whole = await list(sha, true);
    if (whole) return whole.files;
    const top = await list(sha, false);
    if (!top)
      throw new UserError(
        'A folder has more files than GitHub lists. Run "changelog-gate check" in a checkout instead.',
      );
    const add = async ([folder, id]: [string, string]): Promise<void> => {
      for (const [path, entry] of await read(id)) top.files.set(`${folder}/${path}`, entry);
    };
    await Promise.all(top.folders.map(add));
    return top.files;
  };
  const read = (sha: string): Promise<Tree> => {
    const tree = trees.get(sha) ?? fetch(sha);
    trees.set(sha, tree);
    return tree;
  };
  return read;
}
