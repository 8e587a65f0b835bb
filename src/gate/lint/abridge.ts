// Most of a changelog is old entries, which a new one can disturb only through title styles and link names. This
// leaves out the rest, where it can tell that no name is shared. A clean lint of the result means a clean lint of the
// whole. Anything else is decided on the whole.
import { Traced } from '../../text/traced.js';

/** Enough of the old entries to show the roles that the project uses. */
const KEPT_CHARACTERS = 16_000;
const LONGEST_ADDRESS = 2000;
const RULE = '([!-/:-@[-`{-~])';
const UNDERLINE = new RegExp(`\\n${RULE}\\1*[ \\t]*(?=\\n|$)`, 'g');
const TARGET = /\n\.\. _[^_\n].*(?:\n[ \t]+\S.*)*/g;
/** What reaches further than a link's name does. */
const FAR_REACHING = /\.\.\s+(?:[_|[]|(?:default-)?role ?::|contents ?::)|(?<![\w`])_`|:name:|\]_/i;
const ANONYMOUS_TARGET = /(?:^|\s)(?:__(?:\s|$)|\.\.\s+__ ?:)/;

function lastWord(text: string): string {
  const words = text.replaceAll('\\', '').match(/[\p{L}\p{N}]+/gu);
  return words?.at(-1)?.toLowerCase() ?? '';
}

/** The last word of every name that the text may refer to, or give to a link or a target. */
function linkWords(text: string): string[] {
  const ofTargets = Array.from(text.matchAll(/(?<!\w)_`([^`]*)|\.\. _([^:]{1,200})|:name:(.*)/g), ([target]) =>
    lastWord(target),
  );
  const ofLinks = Array.from(text.matchAll(/(?<!_)_(?![\w])/g), ({ index }) => {
    const from = Math.max(0, index - LONGEST_ADDRESS);
    const opening = text.startsWith('>`', index - 2) ? from + text.slice(from, index).lastIndexOf('<') : -1;
    // A link with no text of its own is named by its address.
    const end = text[opening] === '<' && text[opening - 1] !== '`' ? opening : index;
    return lastWord(text.slice(Math.max(0, end - 100), end));
  });
  return [...ofTargets, ...ofLinks];
}

/** Each title as a range, with its overline. */
function titlesIn(text: string): [start: number, end: number][] {
  return Array.from(text.matchAll(UNDERLINE)).flatMap(({ index, 0: underline }): [number, number][] => {
    const start = text.lastIndexOf('\n', index - 1) + 1;
    const isOverlined = text.startsWith(`${underline}\n`, start - underline.length - 1);
    const isTitle = text.slice(start, index).trim() !== '' && (isOverlined || !/^\s/.test(text.charAt(start)));
    return isTitle ? [[isOverlined ? start - underline.length : start, index + underline.length]] : [];
  });
}

/** `isSettled` tells a changelog file that the change leaves alone. Undefined where nothing can be left out. */
export function abridged(document: Traced, isSettled: (path: string) => boolean): Traced | undefined {
  const { text } = document;
  const old = document.runs.at(-1);
  if (!old || !isSettled(old.source.path) || old.end - old.start < 2 * KEPT_CHARACTERS) return undefined;
  const titles = titlesIn(text);
  const [cut] =
    titles.find(([start]) => start > old.start + KEPT_CHARACTERS && text.startsWith('\n\n', start - 2)) ?? [];
  const header = document.runs[0]?.source === old.source && document.runs[0] !== old ? document.runs[0].end : 0;
  const entry = text.slice(header, old.start);
  if (cut === undefined || FAR_REACHING.test(entry) || ANONYMOUS_TARGET.test(text.slice(0, cut))) return undefined;

  const rest = text.slice(cut);
  // A title with a version is new, so nothing old refers to it.
  const newTitles = titlesIn(entry)
    .map(([start, end]) => entry.slice(start, end))
    .filter((title) => !/\d\.\d|X\.Y\.Z/.test(title));
  const newNames = new Set([...linkWords(entry), ...newTitles.map(lastWord)]);
  if (linkWords(rest).some((word) => newNames.has(word))) return undefined;

  const targets = Array.from(
    rest.matchAll(TARGET),
    ({ index, 0: whole }) => [cut + index + 1, cut + index + whole.length] as const,
  );
  const kept = [...titles.filter(([start]) => start >= cut), ...targets].sort(([left], [right]) => left - right);
  return Traced.join([document.slice(0, cut), ...kept.flatMap(([start, end]) => [document.slice(start, end), '\n\n'])]);
}
