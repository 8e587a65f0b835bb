import { lazy } from '../../common/lazy.js';
import { folderOf, joinPath } from '../../common/paths.js';
import { outlineRstBlocks } from '../../languages/rst/index.js';
import { type Directive, type Outline, allDirectives } from '../../text/outline.js';

/** Only to know what to fetch. Whether it is a directive is decided when the page is parsed. */
const MAY_INCLUDE = /(?<!literal)include(?:::|\})[ \t]+([^\s<][^\n]{0,300})/g;

const MAY_DESCRIBE =
  /(module|class|exception|function|method|attribute|property|data|decorator|type|summary|api|summ|program|option|role|domain|include)(::|\}\s)/;

/** It need not give roles and links. */
export type Outliner = (path: string, text: string) => Outline;

export const isMarkdown = (path: string): boolean => /\.(md|markdown|myst)$/i.test(path);

/** The Markdown parser is loaded only for a site that has such pages. */
export async function outlinerFor(hasMarkdown: boolean): Promise<Outliner> {
  const markdown = hasMarkdown ? await import('../../languages/markdown/outline.js') : undefined;
  return (path, text) => (markdown && isMarkdown(path) ? markdown.outlineMarkdown(text) : outlineRstBlocks(text));
}

/** A file of a site. It is parsed only if a question needs more than a look at its text. */
export class Page {
  readonly outline: () => Outline;
  readonly directives: () => Directive[];
  readonly mayInclude: () => string[];
  /** False where no directive in it describes an object or sets the context for others. */
  readonly mayDescribe = lazy(() => MAY_DESCRIBE.test(this.text));

  /** For a symlink, `path` is the link's and `realPath` the file's. */
  constructor(
    readonly path: string,
    readonly text: string,
    outliner: Outliner,
    readonly realPath = path,
  ) {
    this.outline = lazy(() => outliner(path, text));
    this.mayInclude = lazy(() => Array.from(text.matchAll(MAY_INCLUDE), ([, name = '']) => name.trim()));
    this.directives = lazy(() => allDirectives(this.outline().directives));
  }
}

/** A file's name in a directive starts at the page's folder or, with a slash, at the site's. */
export function pathFrom(page: string, name: string, siteFolder: string): string {
  return name.startsWith('/') ? joinPath(siteFolder, `.${name}`) : joinPath(folderOf(page), name);
}
