import type { Document } from '../document.js';
import type { Details } from '../reporter.js';
import { resolveAliases } from './aliases.js';
import { resolveFootnotes } from './footnotes.js';
import type { Reference } from './links.js';
import { resolveSubstitutions } from './substitutions.js';

/** Reports the references that lead nowhere. */
export function resolveLinks(document: Document): void {
  const { links } = document;
  const copies = resolveSubstitutions(document);
  matchAnonymous(document);
  resolveAliases(document);
  const notes = resolveFootnotes(document);
  for (const reference of [...links.references, ...copies, ...notes]) {
    const { name, place } = reference;
    const meaning = links.names.get(name);
    if (!meaning) {
      const unresolved = { kind: 'target', name } as const;
      document.error('unknown-target', place, `Unknown target name: "${name}".`, {
        fix: reference.asText,
        ...explainUnknown(reference),
        unresolved,
      });
    } else if (!meaning.target) {
      document.error(
        'ambiguous-target',
        place,
        `Duplicate target name, cannot be used as a unique reference: "${name}".`,
        {
          hint: 'Several titles or links have this name. Link to a URL, or to a target with a name of its own.',
          related: meaning.formerlyExplicit?.place.offset ?? meaning.first.place.offset,
        },
      );
    }
  }
}

function explainUnknown({ name, written, withUrl }: Reference): Details {
  if (written === undefined) return { hint: `Add the footnote or citation, as in ".. [${name}] Text."` };
  if (withUrl)
    return {
      hint: 'A link needs a space between its text and the <URL>, which stands in angle brackets.',
      fix: withUrl,
    };
  if (/^[`|]/.test(written)) {
    return { hint: 'Give the link its address, as in `text <URL>`__, or define a target with this name.' };
  }
  const code = `\`\`${written}\`\``;
  return {
    hint: `A word that ends in an underscore is a link. If it is code, write ${code}; if it is a link, add ".. _${name}: URL".`,
  };
}

function matchAnonymous(document: Document): void {
  const { anonymousReferences: references, anonymousTargets: targets } = document.links;
  if (references.length === targets.length) return;
  const [shorter, longer] = references.length < targets.length ? [references, targets] : [targets, references];
  // The odd one out is most likely `text<URL>`__ or a word such as `name__`, or else the first: new entries go on top.
  const mistyped = references.find(({ withUrl }) => withUrl);
  const suspect = mistyped ?? references.find(({ written = '' }) => !written.startsWith('`'));
  const { offset } = ((longer === references ? suspect : undefined) ?? longer[0])?.place ?? { offset: 0 };
  const message = `Anonymous hyperlink mismatch: ${references.length} references but ${targets.length} targets.`;
  document.error('anonymous-count', { line: document.readLine, offset }, message, {
    identity: String(references.length - targets.length),
    fix: longer === references ? mistyped?.withUrl : undefined,
    hint:
      shorter === targets
        ? 'Text that ends in __ is a link, and needs its <URL> or a "__ URL" line. If it is code, put it in double backquotes.'
        : 'Each "__ URL" line needs one link that ends in __.',
  });
}
