import type { Edit } from '../../../text/fix.js';
import { type Destination, normalizeName } from '../links/names.js';
import { unescape } from './characters.js';
import { withoutReference } from './code-names.js';
import type { Passage } from './passage.js';

const URL_START = /^(?:[a-z][a-z0-9.+-]*:[\w/?@&=+$,;.!~*'()%[\]-]|[^\s@]+@[^\s@])/i;
const UNSPACED_URL = /^`[^<]*[^\s<](?=<(?:https?:\/\/|mailto:)[^<>]+>`__?$)/;
const BARE_URL = /(?<=\s)https?:\/\/[^\s<>`]+(?=`__?$)/;

/** Mends a link whose URL lacks its angle brackets, or the space before them. */
function embedUrl(passage: Passage, from: number, written: string): Edit[] | undefined {
  const insert = (index: number, text: string): Edit => passage.edit(from + index, from + index, text);
  const label = UNSPACED_URL.exec(written)?.[0];
  if (label !== undefined) return [insert(label.length, ' ')];
  const bare = BARE_URL.exec(written);
  return bare ? [insert(bare.index, '<'), insert(bare.index + bare[0].length, '>')] : undefined;
}

function asCode(passage: Passage, from: number, to: number, name: string): Edit[] | undefined {
  const written = passage.written(from, to);
  if (written === `\`${name}\`_`) return withoutReference(passage, from, to, name);
  // An attribute's name may end in an underscore, and that of a class or a constant does not.
  const code = /^[a-z_]/.test(name) || name.includes('_') ? written : name;
  return written === `${name}_` ? withoutReference(passage, from, to, name, `\`\`${code}\`\``) : undefined;
}

/** A reference to `name`, or an anonymous one. */
export function addReference(passage: Passage, from: number, to: number, name: string | undefined): void {
  const { links } = passage.document;
  const place = passage.referencePlace(from);
  const written = passage.written(from, to);
  const withUrl = embedUrl(passage, from, written);
  if (name === undefined) links.addAnonymousReference({ place, written, withUrl });
  else
    links.addReference({ name: normalizeName(name), place, written, withUrl, asText: asCode(passage, from, to, name) });
}

export function noteLink(passage: Passage, from: number, to: number, text: string, { url, alias }: Destination): void {
  passage.document.builder?.outline.links.push({ ...passage.range(from, to), text: unescape(text), url, label: alias });
}

/** The index of the `<` that starts a link embedded at the end of a phrase, or -1. */
function embeddedLinkStart(phrase: string): number {
  if (!/[^\s\0]>$/.test(phrase.slice(-2))) return -1;
  for (let at = phrase.length - 2; at >= 0; at--) {
    if (!'<>'.includes(phrase.charAt(at)) || phrase[at - 1] === '\0') continue;
    const opens = /^[ \n]?<\S./s.test(phrase.slice(Math.max(0, at - 1), at + 3));
    return opens && phrase[at] === '<' ? at : -1;
  }
  return -1;
}

/** `` `phrase`_ `` or `` `phrase <link>`_ ``. Gives the text that it shows. */
export function addPhraseReference(
  passage: Passage,
  from: number,
  to: number,
  phrase: string,
  anonymous: boolean,
): string {
  const { document } = passage;
  const linkStart = embeddedLinkStart(phrase);
  if (linkStart < 0) {
    addReference(passage, from, to, anonymous ? undefined : unescape(phrase));
    noteLink(passage, from, to, phrase, anonymous ? {} : { alias: normalizeName(unescape(phrase)) });
    return phrase;
  }
  const link = phrase.slice(linkStart + 1, -1);
  const isAlias = link.endsWith('_') && !link.endsWith('\0_') && !URL_START.test(link);
  const destination: Destination = isAlias
    ? { alias: normalizeName(unescape(link.slice(0, -1))) }
    : { url: unescape(link.replace(/\s+/g, '')) };
  const shown = phrase.slice(0, linkStart).trimEnd() || (destination.alias ?? destination.url ?? '');
  if (destination.alias !== undefined) addReference(passage, from, to, destination.alias);
  noteLink(passage, from, to, shown, destination);
  if (!anonymous) {
    document.links.addInlineTarget({
      url: destination.url,
      alias: destination.alias,
      name: normalizeName(unescape(shown)),
      place: passage.referencePlace(from),
      origin: 'embedded',
      tag: 'target',
      makeAnonymous: [passage.edit(to, to, '_')],
    });
  }
  return shown;
}
