// All notes share a page, so one may refer to a target, label or substitution that an old one defines.
import { checkRst, normalizeName } from '../../languages/rst/index.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { readFragmentFile } from '../shared/fragment-files.js';

/** Ten queries on GitHub. */
const MOST_NOTES = 2500;
const DEFINITION =
  /\.\. _`?([^`:\n]{1,200})`?:|\.\. \|([^|\n]{1,200})\| |_`([^`]{1,200})`|`([^`<]{1,200})<[^`>]{1,2000}>`_(?!_)/g;
const LABEL_USE = /:(?:std:)?(?:num)?ref:`(?:[^`<]{0,200}<)?([^`<>]{1,200})>?`/g;

/** A substitution is `|name`. */
function definedIn(text: string): string[] {
  return Array.from(text.matchAll(DEFINITION), ([, target, substitution, inline, link]) =>
    substitution === undefined ? normalizeName(target ?? inline ?? link ?? '') : `|${normalizeName(substitution)}`,
  );
}

function undefinedIn(text: string): string[] {
  const unresolved = checkRst(text, { sphinx: true }).diagnostics.flatMap(({ unresolved: use }) =>
    use?.kind === 'target' || use?.kind === 'substitution'
      ? `${use.kind === 'target' ? '' : '|'}${normalizeName(use.name)}`
      : [],
  );
  const own = new Set(definedIn(text));
  const labels = Array.from(text.matchAll(LABEL_USE), ([, label = '']) => normalizeName(label));
  return [...new Set([...unresolved, ...labels])].filter((name) => !own.has(name));
}

/**
 * reStructuredText that defines what `text` needs from the `earlier` notes, which are read only if it needs any.
 * Undefined where they are too many to read.
 */
export async function earlierDefinitions(
  snapshot: Snapshot,
  text: string,
  earlier: readonly string[],
): Promise<string | undefined> {
  const wanted = /[_|]|ref:/.test(text) ? undefinedIn(text) : [];
  if (!wanted.length) return '';
  if (earlier.length > MOST_NOTES) return undefined;
  const notes = await Promise.all(earlier.map((path) => readFragmentFile(snapshot, path)));
  const defined = new Set(notes.flatMap(({ source }) => definedIn(source.text)));
  const found = wanted.filter((name) => defined.has(name));
  const substitutions = found.filter((name) => name.startsWith('|')).map((name) => `.. ${name}| replace:: text\n`);
  const targets = found.filter((name) => !name.startsWith('|')).map((name) => `.. _\`${name}\`:\n`);
  return found.length ? `\n${[...substitutions, ...targets].join('')}\nEarlier notes\n=============\n` : '';
}
