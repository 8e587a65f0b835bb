// A page as docutils meets it where the index includes it. Titles, targets and substitutions are shared by all that
// one page includes, and the rest of the other files cannot affect it.
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { readBlocks } from '../plain/blocks.js';
import { mentionsIn } from './index-page.js';
import type { Page } from './page.js';

const DEFINITION = /^\.\. (?:_[^_\n].*:(?: +\S+[^_\s])?|\|.*\| (?:replace|unicode)::[^`|]*)$/;

function outlineOf(source: Source): Traced[] {
  return [...readBlocks(source, 'rst')]
    .filter((block) => block.kind === 'title' || DEFINITION.test(block.text))
    .map(({ start, end }) => Traced.of(source, start, end));
}

/** `pages` are those that were read. */
export function inContext(page: Page, pages: readonly Page[], indexes: readonly Source[]): Traced {
  const files = pages.map(({ source, version }) => ({ path: source.path, version }));
  for (const index of page.markup === 'rst' ? indexes.filter(({ path }) => !path.endsWith('.md')) : []) {
    const includes = mentionsIn(index, files).filter(({ isInclude }) => isInclude);
    if (!includes.some(({ page: { path } }) => path === page.source.path)) continue;
    const own = outlineOf(index);
    const parts = includes.flatMap(({ page: { path }, start }, position) => {
      const from = includes[position - 1]?.start ?? 0;
      const above = own.filter(({ runs: [run] }) => run && run.offset >= from && run.offset < start);
      const source = pages.find((each) => each.source.path === path)?.source ?? page.source;
      return [...above, ...(source === page.source ? [Traced.of(source)] : outlineOf(source))];
    });
    return Traced.join([Traced.join(parts, '\n\n'), '\n']);
  }
  return Traced.of(page.source);
}
