// Tells from the tables of contents whether the build makes pages that the repository does not hold.
import { posix } from 'node:path';
import { folderOf } from '../../common/paths.js';
import { shellPattern } from '../../text/wildcards.js';
import type { Pages } from './pages.js';

const NO_PAGE = /^(self|genindex|modindex|search|py-modindex)$|:\/\/|^mailto:/;

/** The name of the page that a reference or an entry on another page means. */
export function resolveDocname(from: string, target: string): string {
  // Sphinx stops at the top of the site, however far up a path goes.
  return posix.resolve('/', folderOf(from), target).slice(1);
}

/** The name by which one page refers to another. */
export function relativeDocname(from: string, name: string): string {
  return posix.relative(`/${folderOf(from)}`, `/${name}`);
}

/** The entries of `toctree` directives that name no page. */
export function missingToctreeEntries(pages: Pages): string[] {
  const names = new Set(pages.docnames.values());
  const folders = new Set([...names].map(folderOf));
  const exists = (name: string): boolean => {
    if (!/[*?[]/.test(name)) return names.has(name) || names.has(name.replace(/\.\w+$/, ''));
    const folder = folderOf(name);
    return folders.has(folder) || (/[*?[]/.test(folder) && [...folders].some(shellPattern(folder)));
  };
  return pages.sources
    .filter(({ text }) => text.includes('toctree::') || text.includes('{toctree}'))
    .flatMap((page) =>
      page
        .directives()
        .filter(({ name }) => name === 'toctree')
        .flatMap(({ content }) => content.split('\n'))
        .map((line) => /<([^<>]*)>$/.exec(line.trim())?.[1] ?? line.trim())
        .filter((entry) => entry && !NO_PAGE.test(entry))
        .map((entry) => resolveDocname(pages.docnames.get(page.path) ?? '', entry)),
    )
    .filter((name) => !exists(name));
}
