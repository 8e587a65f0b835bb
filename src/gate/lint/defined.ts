// Step two: drop what the docs build defines, and what does not hold under it.
import type { Config, NameKind } from '../../config/config.js';
import { checkRst, landmarks } from '../../languages/rst/index.js';
import { nameKey } from '../../sphinx/index.js';
import type { Source } from '../../text/source.js';
import type { Origin } from '../../text/traced.js';
import type { NextRelease } from '../candidate.js';
import type { Linted, Located } from './linter.js';
import { type Origins, endsOf, pathOf } from './origins.js';
import type { Proposed } from './proposed.js';

/** What is known of the build that reads the changelog. */
export interface DocsNames {
  /** Each as a `nameKey`. */
  names: ReadonlySet<string>;
  /** The kinds of which it may define any name. */
  open: ReadonlySet<NameKind>;
  /** Which Markdown it reads. Absent where that was not worth finding out. */
  dialect?: 'myst' | 'plain';
  /** Whether single backquotes give italics that the project does not want. */
  forbidsDefaultRole: boolean;
}

interface Use {
  kind: NameKind;
  name: string;
  origin?: Origin;
}

export const NAME_KINDS: readonly NameKind[] = ['role', 'directive', 'substitution', 'target'];

/** How much of the newest entries shows a project's habit, and how clearly. */
const HABIT = { characters: 20_000, leastLiterals: 10, literalsPerItalic: 5 };

function usesIn({ diagnostics, foreignNames }: Linted): Use[] {
  return [
    ...foreignNames,
    ...diagnostics.flatMap(({ diagnostic: { unresolved }, origin }) => (unresolved ? { ...unresolved, origin } : [])),
  ];
}

export function configuredNames(markup: Config['markup']): Set<string> {
  return new Set(
    Object.entries(markup).flatMap(([kind, names = []]) =>
      names.map((name) => nameKey(kind as NameKind, name.replace(/^[:|]|[:|]+$/g, ''))),
    ),
  );
}

/** The released changelog builds, so what it uses is defined somewhere. The same goes for a template's roles. */
function namesInUse(linted: Linted, origins: Origins, isOldText: (origin?: Origin) => boolean): string[] {
  return usesIn(linted).flatMap(({ kind, name, origin }) => {
    const counts =
      kind === 'role' || kind === 'directive' ? !origins.isFragmentPath(pathOf(origin)) : origins.inChangelog(origin);
    return counts && isOldText(origin) ? nameKey(kind, name) : [];
  });
}

function underBuild(located: Located, { names, open, dialect, forbidsDefaultRole }: DocsNames): Located[] {
  const { diagnostic } = located;
  const { unresolved } = diagnostic;
  if (diagnostic.dialect && diagnostic.dialect !== dialect) return [];
  if (diagnostic.code === 'single-backquotes' && !forbidsDefaultRole) return [];
  if (!unresolved) return [located];
  if (names.has(nameKey(unresolved.kind, unresolved.name))) return [];
  if (!open.has(unresolved.kind)) return [located];
  // Nobody types a substitution by accident, but a word may well end in an underscore.
  const hint = `It may be one that conf.py computes. ${diagnostic.hint ?? ''}`;
  return unresolved.kind === 'target'
    ? [{ ...located, diagnostic: { ...diagnostic, kind: 'warning', hint, fix: undefined } }]
    : [];
}

/** What is left of a lint under this build. */
export function withoutDefined({ diagnostics, foreignNames, includes }: Linted, build: DocsNames): Linted {
  const { names, open, dialect } = build;
  return {
    diagnostics: diagnostics.flatMap((located) => underBuild(located, build)),
    foreignNames: foreignNames.filter(
      ({ kind, name }) => dialect !== 'plain' && !open.has(kind) && !names.has(nameKey(kind, name)),
    ),
    includes,
  };
}

/** Whether the newest entries, pending or released, put code in double backquotes as a rule. */
function prefersLiterals({ changelog, added }: NextRelease, stored: readonly Source[]): boolean {
  const own = new Set(added);
  const text = [...changelog.fragments.filter((each) => !own.has(each)), ...stored]
    .map((each) => each.text)
    .join('\n\n');
  const newest = text.slice(0, landmarks.nextBlock(text, HABIT.characters));
  const literals = (newest.split('``').length - 1) / 2;
  return literals >= HABIT.leastLiterals && literals >= HABIT.literalsPerItalic * checkRst(newest).italicized.length;
}

/** The docs are read only for what the changelog and the configuration leave in doubt. */
export async function readDocsNames(
  nextRelease: NextRelease,
  proposed: Proposed,
  origins: Origins,
): Promise<DocsNames> {
  const { config, site, compiled } = nextRelease;
  const { linted, stored } = proposed;
  const names = new Set([
    ...configuredNames(config.markup),
    ...(compiled.roles ?? []).map((role) => nameKey('role', role)),
    ...namesInUse(linted, origins, (origin) => !origins.isChanged(origin)),
  ]);
  const isNameInDoubt = (): boolean =>
    usesIn(linted).some(
      ({ kind, name, origin }) =>
        !names.has(nameKey(kind, name)) && (kind === 'target' || kind === 'substitution' || origins.isChanged(origin)),
    );
  if (stored.some(({ path }) => nextRelease.isChanged(path)) && isNameInDoubt()) {
    for (const name of namesInUse(proposed.lintStored(), origins, () => true)) names.add(name);
  }
  const own = linted.diagnostics.filter((located) => endsOf(located).some(origins.isChanged));
  const mayShunItalics =
    own.some(({ diagnostic }) => diagnostic.code === 'single-backquotes') && prefersLiterals(nextRelease, stored);
  if (!isNameInDoubt() && !mayShunItalics && !own.some(({ diagnostic }) => diagnostic.dialect)) {
    return { names, open: new Set(), forbidsDefaultRole: false };
  }
  const vocabulary = await site.vocabulary(linted.includes);
  const markdownDialect = vocabulary.usesMyst ? 'myst' : 'plain';
  return {
    names: new Set([...names, ...vocabulary.names]),
    // A list in the configuration says that there are no others.
    open: new Set([...(compiled.isPartial ? NAME_KINDS : vocabulary.open)].filter((kind) => !config.markup[kind])),
    dialect: compiled.markup === 'markdown' ? markdownDialect : undefined,
    forbidsDefaultRole: mayShunItalics && !vocabulary.hasDefaultRole,
  };
}
