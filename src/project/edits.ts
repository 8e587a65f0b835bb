// Replaces strings in files by a parser's ranges, so that every other byte stays.
import { groupBy } from '../common/collections.js';
import { UserError } from '../common/errors.js';
import { Source } from '../text/source.js';
import { type Locator, type Place, type Range, languageOf } from './data-file.js';

export interface Edit {
  place: Place;
  text: string;
}

const PARSERS = {
  json: () => import('./ranges/json.js'),
  toml: () => import('./ranges/toml.js'),
  yaml: () => import('./ranges/yaml.js'),
};

/** A string with escapes is written anew, in the quotes that all three languages share. */
function replacementOf(source: Source, { place, text }: Edit, locate: Locator | undefined): [Range, string] {
  if (typeof place.at === 'number') return [[place.at, place.at + place.text.length], text];
  const range = locate?.(place.at, place.isKey === true);
  const written = range ? source.text.slice(...range) : '';
  if (range && written.includes(place.text)) return [range, written.replace(place.text, () => text)];
  if (range && written.includes('\\')) return [range, JSON.stringify(text)];
  throw new UserError(
    `${place.at.join('.')} in ${source.path} cannot be changed to ${text}, since it is an alias or stands twice. Write it out once.`,
  );
}

async function edited(edits: readonly [Edit, ...Edit[]]): Promise<Source> {
  const [
    {
      place: { source },
    },
  ] = edits;
  const isData = edits.some(({ place }) => typeof place.at !== 'number');
  const locate = isData ? (await PARSERS[languageOf(source.path)]()).locatorOf(source.text) : undefined;
  const replacements = edits
    .map((edit) => replacementOf(source, edit, locate))
    .sort(([left], [right]) => left[0] - right[0]);
  let [text, position] = ['', 0];
  for (const [[start, end], replacement] of replacements) {
    // Two settings may lead to one string.
    if (start < position) continue;
    text += source.text.slice(position, start) + replacement;
    position = end;
  }
  return new Source(source.path, text + source.text.slice(position));
}

/** The files that change. */
export function applyEdits(edits: readonly Edit[]): Promise<Source[]> {
  const changing = edits.filter(({ place, text }) => place.text !== text);
  return Promise.all(Array.from(groupBy(changing, ({ place }) => place.source.path).values(), edited));
}
