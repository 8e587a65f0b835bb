// The entry, and the changelog with it, byte for byte as `scriv collect` writes them.
import { type Instance, renderTemplate } from '../../languages/jinja/index.js';
import { characterCount } from '../../text/python.js';
import { parseIsoDate, strftime } from '../../text/strftime.js';
import { Traced } from '../../text/traced.js';
import { SAMPLE_SENTENCE, missingChangelog } from '../shared/fragment-files.js';
import { hasRelease } from '../shared/released.js';
import { groupSections } from '../shared/sections.js';
import { type CompileOptions, type BuiltRelease, UNKNOWN_VERSION } from '../types.js';
import type { Document } from './document.js';
import type { ScrivFragment } from './fragments.js';
import { markupOf } from './layout.js';
import type { Options } from './options.js';

/** `depth` is 0 for an entry's title and 1 for a category's. */
export function heading(title: Traced, depth: 0 | 1, { underlines, headerLevel }: Options): Traced {
  return underlines
    ? Traced.join([title, '\n', underlines.charAt(depth).repeat(characterCount(title.text))])
    : Traced.join(['#'.repeat(headerLevel + depth), ' ', title]);
}

/** A date that is given in words is printed as it is. */
function dateObject(given: string): Instance {
  const date = parseIsoDate(given);
  const [year, month, day] = date ? given.split('-').map(BigInt) : [];
  const parts = year === undefined || month === undefined || day === undefined ? undefined : { year, month, day };
  return {
    kind: 'date',
    attributes: { ...parts, strftime: (pattern: string) => (date ? strftime(pattern, date) : given) },
  };
}

function headerOf(options: Options, version: string, date: string): Traced {
  const variables = { version, date: dateObject(date), config: options.config };
  const rendered = renderTemplate(options.titleTemplate, variables, { trimBlocks: false, keepTrailingNewline: false });
  if (!rendered.text.trim()) return Traced.plain('');
  const anchor = options.format === 'rst' ? `.. _changelog-${version}:\n\n` : `<a id='changelog-${version}'></a>\n`;
  // A template in a setting is no file to point into.
  const title = Traced.plain(rendered.text);
  return Traced.join(['\n', version && options.hasAnchors ? anchor : '', heading(title, 0, options), '\n']);
}

function bodyOf(
  fragments: readonly ScrivFragment[],
  options: Options,
  withSampleText: CompileOptions['withSampleText'],
): Traced {
  const sections = fragments.flatMap(({ path, sections: own }) =>
    own.map((section) =>
      withSampleText?.has(path) ? { ...section, body: Traced.plain(`- ${SAMPLE_SENTENCE}`) } : section,
    ),
  );
  const blocks = groupSections(sections, ['', ...options.categories]).flatMap((group) => {
    const [{ title }] = group;
    const bodies = group.map(({ body }) => body).filter(({ length }) => length);
    return [
      title.length ? heading(title, 1, options) : title,
      Traced.join(bodies, options.isCompact ? '\n' : '\n\n'),
    ].filter(({ length }) => length);
  });
  return Traced.join(blocks.flatMap((block) => ['\n', block, '\n']));
}

export function compile(
  options: Options,
  document: Document,
  fragments: readonly ScrivFragment[],
  { version: given, date, withSampleText }: CompileOptions,
): BuiltRelease {
  const { source, start, end } = document;
  const markup = markupOf(options.format);
  const isPending = fragments.some(({ kind }) => kind === 'entry');
  // A project that has no versions calls its releases by their dates.
  const isDated = !options.values.get('version')?.value && !document.hasVersions() && (given ?? date) === date;
  const version = isDated ? date : (given ?? options.version);
  const entry = isPending
    ? Traced.join([
        headerOf(options, isDated ? '' : (version ?? UNKNOWN_VERSION), date),
        bodyOf(fragments, options, withSampleText),
      ])
    : Traced.plain('');
  return {
    version: isPending ? version : undefined,
    entry: entry.slice(Number(isPending)),
    markup,
    draft: entry.text.slice(1),
    documents: [
      { path: source.path, text: Traced.join([Traced.of(source, 0, start), entry, Traced.of(source, start)]) },
    ],
    consumed: fragments.filter(({ kind }) => kind !== 'misnamed').map(({ path }) => path),
    alreadyReleased: isPending && version !== undefined && hasRelease(source.text.slice(start, end), markup, version),
    problems: [...(document.problem ? [document.problem] : []), ...options.unknowns],
    setupProblems: [
      ...(isDated ? [] : document.faults()),
      ...(isPending && !document.exists ? [missingChangelog(source.path)] : []),
    ],
  };
}
