// The change's own entry, as it will read.
import { UNKNOWN_VERSION } from '../formats/types.js';
import type { Review } from './review.js';

/** Longer than the usual stand-in, which a contributor may well write. */
const STAND_IN = `${UNKNOWN_VERSION}.unknown`;
const ADORNMENT = /^([^\w\s])\1+$/;

/** A title with no version says nothing, so it goes, with the lines that adorn it. */
function withoutStandIn(text: string): string {
  const lines = text.split('\n');
  const isAdornment = (index: number): boolean => ADORNMENT.test(lines[index] ?? '');
  const dropped = new Set(
    lines.flatMap((line, index) =>
      line.includes(STAND_IN) && (/^(#|\*\*)/.test(line) || isAdornment(index + 1))
        ? [index, ...[index - 1, index + 1].filter(isAdornment)]
        : [],
    ),
  );
  const kept = lines.filter((_, index) => !dropped.has(index));
  return kept.join('\n').replaceAll(STAND_IN, 'next').replace(/^\n+/, '');
}

/** Undefined where the change brings no entry. */
export function previewOwnEntry({ changelog, compiled, entryChanges, options }: Review): string | undefined {
  const own = entryChanges.added.filter(({ kind }) => kind === 'entry');
  if (!own.length) return undefined;
  const { version } = compiled;
  const text = changelog.preview(own, { ...options, version: version ?? STAND_IN });
  return text.includes(STAND_IN) ? withoutStandIn(text) : text;
}
