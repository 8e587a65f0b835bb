import type { Code, Diagnostic } from '../rst/index.js';

export type MarkdownCode =
  | `open-${'fence' | 'comment' | 'html'}`
  | `heading-${'rank' | 'skip'}`
  | `rst-${'role' | 'link' | 'directive'}`
  | 'swallowed-title'
  | 'short-fence'
  | 'text-after-fence'
  | 'hidden-tag';

/** The codes of reStructuredText come from `eval-rst`, and from slips that both markups have. */
export interface MarkdownDiagnostic extends Omit<Diagnostic<MarkdownCode | Code>, 'line'> {
  /** Set where it holds only if MyST reads the text, or only if it does not. */
  dialect?: 'myst' | 'plain';
}

/** Tells whose text is at an offset. A guest's text was put into the host's, which gives the document its structure. */
export type AuthorAt = (offset: number) => { id: string; isGuest: boolean } | undefined;
