// The checkers alone, on one file.
import { uniqueBy } from '../common/collections.js';
import type { Config } from '../config/config.js';
import type { Changelog } from '../formats/format.js';
import type { Markup } from '../formats/types.js';
import { nameKey } from '../sphinx/index.js';
import type { Decoded, Problem } from '../text/decode.js';
import type { Source } from '../text/source.js';
import { Traced } from '../text/traced.js';
import { findingOf } from './excerpt.js';
import { NAME_KINDS, configuredNames, withoutDefined } from './lint/defined.js';
import { findingFor } from './lint/findings.js';
import { loadLinter } from './lint/linter.js';
import { unknownNameFindings } from './rules/unknown-name.js';
import type { Finding, RuleName, Severity } from './verdict.js';

export interface LintOptions {
  names: Config['markup'];
  /** With it, Markdown is read as MyST. */
  sphinx: boolean;
}

interface Subject {
  source: Source;
  /** The file itself, or the document that it is compiled into. */
  text: Traced;
  markup: Markup;
  isPartial?: boolean;
}

const byLine = (left: Finding, right: Finding): number => left.line - right.line;

async function lintMarkup(
  { source, text, markup, isPartial }: Subject,
  { names, sphinx }: LintOptions,
): Promise<Finding[]> {
  const { path } = source;
  const isWholeFile = text.text === source.text;
  const lint = await loadLinter(markup, { sphinx, isFragment: () => !isWholeFile, isOwn: () => false });
  const known = configuredNames(names);
  const markdownDialect = sphinx ? 'myst' : 'plain';
  const { diagnostics, foreignNames } = withoutDefined(lint({ path, text }), {
    names: known,
    open: new Set(isPartial ? NAME_KINDS : []),
    dialect: markup === 'markdown' ? markdownDialect : undefined,
    forbidsDefaultRole: false,
  });
  const findings = diagnostics.flatMap((located) => {
    const { kind, line } = located.diagnostic;
    const [place, severity] = [located.origin ?? { source, offset: 0 }, kind === 'error' ? kind : 'warning'] as const;
    if (place.source.path !== path) return [];
    const finding = findingFor({ located, place, severity, isInherited: false, isFixable: true });
    // Where the file is the whole document, docutils' line stands as it is.
    return isWholeFile ? { ...finding, line: line ?? finding.line } : finding;
  });
  const located = foreignNames.flatMap(({ kind, name, origin }) =>
    origin?.source.path === path ? { kind, name, origin } : [],
  );
  const unknownNames = uniqueBy(located, ({ kind, name }) => nameKey(kind, name));
  return [...findings, ...unknownNameFindings({ unknownNames, known }, names)].sort(byLine);
}

export const isDataFile = (path: string): boolean => /\.(ya?ml|json)$/i.test(path);

/** Of YAML and JSON, only the syntax is checked. */
export async function lintFile({ source, problem }: Decoded, options: LintOptions): Promise<Finding[]> {
  if (problem) return [findingOf('fragment-content', 'error', problem)];
  if (!isDataFile(source.path)) {
    const markup = /\.(md|markdown)$/i.test(source.path) ? 'markdown' : 'rst';
    return lintMarkup({ source, text: Traced.of(source), markup }, options);
  }
  const tree = /\.json$/i.test(source.path)
    ? (await import('../languages/json/index.js')).readJson(source)
    : (await import('../languages/yaml/index.js')).readYaml(source);
  return tree.problem ? [findingOf('fragment-content', 'error', tree.problem, source)] : [];
}

/** As its format reads it, with the markup inside. Undefined where it is none of the changelog's fragments. */
export async function lintFragment(
  source: Source,
  changelog: Changelog,
  options: LintOptions,
): Promise<Finding[] | undefined> {
  const fragment = changelog.fragments.find(({ path }) => path === source.path);
  if (!fragment) return undefined;
  const { nameProblem, contentProblems, contentWarnings } = fragment;
  const report = (rule: RuleName, severity: Severity, problems: readonly Problem[]): Finding[] =>
    problems.map((problem) => findingOf(rule, severity, problem, source));
  const { documents, markup, isPartial } = changelog.compile({ date: '' });
  // The docs that show a note in reStructuredText are Sphinx's.
  const sphinx = options.sphinx || markup === 'rst';
  const inMarkup = await Promise.all(
    (contentProblems.length ? [] : documents).map(({ text }) =>
      lintMarkup({ source, text, markup, isPartial }, { ...options, sphinx }),
    ),
  );
  return [
    ...report('fragment-name', 'error', nameProblem ? [nameProblem] : []),
    ...report('fragment-content', 'error', contentProblems),
    ...report('fragment-content', 'warning', contentWarnings),
    ...inMarkup.flat(),
  ].sort(byLine);
}
