// Addresses on GitHub, for the comment.
import { linkTarget } from '../languages/markdown/inert.js';

export interface LinkContext {
  repositoryUrl: string;
  /** The commit that is judged, and the base branch's tip. */
  head: string;
  tip: string;
  /** The files that the change adds or edits. Any other is read from the tip. */
  written: ReadonlySet<string>;
  /** The repository that holds the branch, and the branch. Absent where it cannot be edited. */
  editor?: { repositoryUrl: string; branch: string };
}

/** GitHub refuses a longer address. */
const LONGEST_URL = 8000;

/** Going through bytes mends a lone surrogate, which cannot be encoded. */
export const encodePath = (path: string): string =>
  path
    .split('/')
    .map((part) => linkTarget(encodeURIComponent(Buffer.from(part).toString())))
    .join('/');

export function lineUrl({ repositoryUrl, head, tip, written }: LinkContext, path: string, line: number): string {
  return `${repositoryUrl}/blob/${written.has(path) ? head : tip}/${encodePath(path)}?plain=1#L${line}`;
}

export function editUrl({ editor }: LinkContext, path: string, line: number): string | undefined {
  return editor && `${editor.repositoryUrl}/edit/${encodePath(editor.branch)}/${encodePath(path)}#L${line}`;
}

/** Opens the editor on a new file, with its text filled in. */
export function newFileUrl({ editor }: LinkContext, path: string, text: string): string | undefined {
  if (!editor) return undefined;
  const bare = `${editor.repositoryUrl}/new/${encodePath(editor.branch)}?filename=${encodePath(path)}`;
  const filled = `${bare}&value=${encodePath(text)}`;
  return filled.length > LONGEST_URL ? bare : filled;
}
