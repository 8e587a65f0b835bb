// A new fragment, named and filled as `scriv create` does it.
import { UserError } from '../../common/errors.js';
import { listed } from '../../common/words.js';
import { renderTemplate } from '../../languages/jinja/index.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { Source } from '../../text/source.js';
import { strftime } from '../../text/strftime.js';
import { Traced } from '../../text/traced.js';
import { SAMPLE_SENTENCE, SKIP_SUFFIX, createInstruction, slugFrom } from '../shared/fragment-files.js';
import { asItem } from '../shared/items.js';
import { chooseHeading, matchHeading } from '../shared/sections.js';
import type { EntryAdvice, FragmentRequest, NewFragment } from '../types.js';
import { heading } from './compile.js';
import { freePath } from './fragments.js';
import { roleOf } from './layout.js';
import type { Options } from './options.js';

function sectionText(options: Options, category: string | undefined, item: string): string {
  if (category === undefined) return `${item}\n`;
  // A Markdown fragment's headings start with # whatever the changelog's look like, or scriv does not see them.
  const title = options.format === 'rst' ? heading(Traced.plain(category), 1, options).text : `### ${category}`;
  // Nor does it see an underline of fewer than three characters.
  return `${title.replace(/\n(.)\1?$/, '\n$1$1$1')}\n\n${item}\n`;
}

/** Like scriv's own: each category, commented out. */
function builtInTemplate(options: Options): string {
  const { categories, format } = options;
  const comment = (text: string): string =>
    format === 'rst' ? text.replace(/^(?=.)/gm, ' ').replace(/^(?=[^])/gm, '..') : `<!--\n${text}-->\n`;
  if (!categories.length) return `- ${SAMPLE_SENTENCE}\n`;
  const sections = categories.map((category) => sectionText(options, category, `- ${SAMPLE_SENTENCE}`));
  return ['Take the category that fits out of its comment, and describe the change.\n', ...sections]
    .map(comment)
    .join('\n');
}

/** Python's `textwrap.dedent`. */
function dedented(text: string): string {
  const lines = text.split('\n').map((line) => (/^[ \t]*$/.test(line) ? '' : line));
  const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/[^ \t]/)) : least), Infinity);
  return lines.map((line) => line.slice(margin)).join('\n');
}

/** What a fragment holds before its author has touched it. Throws UserError where the project's template fails. */
export function templateFragment(options: Options): string {
  const { fragmentTemplate: template, config } = options;
  if (!template) return builtInTemplate(options);
  const whitespace = { trimBlocks: false, keepTrailingNewline: true };
  return renderTemplate(new Source(template.path, dedented(template.text)), { config }, whitespace).text;
}

function stemOf({ author, slug }: FragmentRequest, options: Options): string {
  const branch = author ? (author.branch ?? 'HEAD') : slug;
  const ownPart = branch.slice(branch.lastIndexOf('/') + 1).replace(/\W/gu, '_');
  const local = author && new Date(author.time.getTime() - author.time.getTimezoneOffset() * 60_000);
  const fields: Record<string, string | undefined> = {
    created: local && strftime('%Y%m%d_%H%M%S', local),
    author: author?.nick.replace(/[\p{Cc}/\\:*?"<>|]/gu, '_'),
    branch: options.main_branches.includes(branch) ? '' : ownPart,
  };
  return (
    options.fragment_name_fields.flatMap((field) => (fields[field] ? fields[field] : [])).join('_') || slugFrom(slug)
  );
}

function textOf({ type, content }: FragmentRequest, options: Options): string {
  if (type === undefined && content === undefined) return templateFragment(options);
  const { categories } = options;
  const item = asItem('-', (content ?? SAMPLE_SENTENCE).replace(/^[*-] /, ''));
  if (!categories.length) return sectionText(options, undefined, item);
  return sectionText(
    options,
    type === undefined ? matchHeading('changed', categories) : chooseHeading(type, categories),
    item,
  );
}

export function propose(snapshot: Snapshot, options: Options, request: FragmentRequest): NewFragment {
  const { name, type, content } = request;
  const isSkip = type === 'skip' || name?.endsWith(SKIP_SUFFIX) === true;
  const suffix = isSkip ? SKIP_SUFFIX : `.${options.format}`;
  const derived = stemOf(request, options);
  // A branch may have a name that `skip_fragments` matches.
  const isSkipped = options.isSkipped(`${options.folder}/${derived}${suffix}`);
  const stem = name?.replace(/\.(rst|md|skip)$/, '') ?? (isSkipped ? 'change' : derived);
  const path = freePath(snapshot, options.folder, stem, suffix);
  if (!stem || /[\p{Cc}/\\]/u.test(stem) || roleOf(options, path) !== 'fragment')
    throw new UserError(
      `scriv would pass over a fragment named "${stem}${suffix}". Give another name, with no folder in it.`,
    );
  if (isSkip) return { path, text: content ? `${content.trim()}\n` : '' };
  return { path, text: textOf(request, options) };
}

export function advise(snapshot: Snapshot, options: Options, request: FragmentRequest): EntryAdvice {
  const create = propose(snapshot, options, { ...request, content: request.content ?? SAMPLE_SENTENCE });
  const { categories } = options;
  return {
    create,
    instruction: createInstruction(create),
    hints: [
      '"scriv create" starts one too.',
      ...(categories.length ? [`The category may be ${listed(categories, 'or')}.`] : []),
    ],
    waivers: [propose(snapshot, options, { ...request, type: 'skip', content: undefined })],
  };
}
