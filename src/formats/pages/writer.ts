// A new item goes on the coming page. With none, it comes with a page of its own.
import type { EntryWriter } from '../format.js';
import { writerFor } from '../plain/changelog.js';
import { upcomingOn } from '../plain/unreleased.js';
import type { FragmentRequest, NewFragment } from '../types.js';
import type { PageState, Pages } from './coming.js';
import { indexesListing, newComingPage } from './new-page.js';

export function writerOf(pages: Pages): EntryWriter {
  const { coming, directory } = pages;
  // Of several maintained lines, the oldest gets the fixes.
  const pageFor = ({ bump }: FragmentRequest): PageState =>
    coming.at(bump === 'patch' ? -1 : 0) ?? newComingPage(pages, bump);
  const writerOn = (page: PageState): EntryWriter => writerFor(page, pages.style, upcomingOn(page, pages.today));
  const asNewFile = (page: PageState, { path, text }: NewFragment): NewFragment => ({
    path,
    text,
    alongside: indexesListing(pages, page),
  });
  return {
    propose: (request) => {
      const page = pageFor(request);
      const proposed = writerOn(page).propose(request);
      return coming.length ? proposed : asNewFile(page, proposed);
    },
    advise: async (request) => {
      const page = pageFor(request);
      const advice = await writerOn(page).advise(request);
      const others = coming
        .filter((each) => each !== page)
        .map(({ source }) => `An item in ${source.path} counts too.`);
      if (coming.length) return { ...advice, hints: [...advice.hints, ...others] };
      const create = asNewFile(page, advice.create);
      return {
        ...advice,
        create,
        instruction: `${directory} has no page for the coming release. Add one with your item, such as ${create.path}.`,
        hints: [...(create.alongside ?? []).map((index) => `List it in ${index.path}.`), ...advice.hints],
      };
    },
  };
}
