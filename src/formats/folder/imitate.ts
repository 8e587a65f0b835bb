// A new fragment for a script that we do not know is made like the project's latest.
import { isRecord } from '../../common/data.js';
import { compareText, folderOf, nameOf } from '../../common/paths.js';
import { writeYaml } from '../../languages/yaml/index.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { plainData } from '../../text/data-tree.js';
import { Source } from '../../text/source.js';
import { matchType } from '../shared/change-types.js';
import { SAMPLE_SENTENCE, readFragmentFile, slugFrom } from '../shared/fragment-files.js';
import { KINDS_OF_CHANGE } from '../shared/tool-fragments.js';
import type { EntryType, FragmentRequest } from '../types.js';
import { TEXT_KEY, TYPE_KEY, readAnyFragment, readDataFragment } from './any-fragment.js';
import { type Style, isTemplate } from './layout.js';

/** What comes before the wording: a blank line, a heading, a field, a directive, a comment or a fence. */
const OPENING =
  /^(\s*$|#|([=~^`*+-])\2{2,}|\.\. |\s*:[\w-]+:( |$)|[\w -]{1,20}: [a-z\d]\S*$|<!--.*-->$|\*\*[\w :]+\*\*$)/;

const suffixOf = (path: string): string => /\.(rst|md|txt|ya?ml|json)$/i.exec(path)?.[0] ?? '';
/** Issue numbers and timestamps both grow. */
const numberIn = (path: string): string =>
  (nameOf(path).match(/\d+/g) ?? []).reduce((longest, each) => (each.length > longest.length ? each : longest), '');

/** As in `fix_lid.md` or `12.bugfix.rst`. */
function kindIn(path: string): string | undefined {
  const words = [/^([a-z]+)[-_.]/i, /\.([a-z]+)\.\w+$/i].flatMap((pattern) => pattern.exec(nameOf(path))?.[1] ?? []);
  return words.find((word) => matchType(word, KINDS_OF_CHANGE) !== undefined);
}

function textLike(model: string, content: string): string {
  const lines = model.split('\n');
  const isOpening = (line: string, index: number): boolean =>
    OPENING.test(line) || /^([=~^-])\1{2,}$/.test(lines[index + 1] ?? '');
  const at = lines.findIndex((line, index) => !isOpening(line, index));
  const opening = at < 0 ? [] : lines.slice(0, at);
  const margin = /^\s*([-*+] )?/.exec(lines[at] ?? '')?.[0] ?? '';
  const label = margin ? '' : (/^[A-Z][a-z]+: /.exec(lines[at] ?? '')?.[0] ?? '');
  const body = margin + label + content.replace(/\n(?=.)/g, `\n${' '.repeat(margin.length)}`);
  const isFenced = opening.filter((line) => line.startsWith('```')).length % 2 === 1;
  return `${[...opening, body, ...(isFenced ? ['```'] : [])].join('\n')}\n`;
}

interface Wording {
  content: string;
  type?: string;
  issue?: string;
}

function dataLike(model: unknown, request: Wording): unknown {
  const { content, type, issue } = request;
  if (Array.isArray(model))
    return model.slice(0, 1).map((item) => (typeof item === 'string' ? content : dataLike(item, request)));
  if (!isRecord(model)) return model;
  const valueFor = (key: string, value: unknown): unknown => {
    if (TEXT_KEY.test(key)) return Array.isArray(value) ? [content] : content;
    if (/^(issues?|prs?|pull_requests?)$/i.test(key)) {
      const number = issue !== undefined && /^\d{1,9}$/.test(issue) ? Number(issue) : issue;
      return Array.isArray(value) ? [number ?? []].flat() : (number ?? null);
    }
    if (TYPE_KEY.test(key) && type !== undefined) return type;
    return isRecord(value) || (Array.isArray(value) && value.some(isRecord)) ? dataLike(value, request) : value;
  };
  return Object.fromEntries(Object.entries(model).map(([key, value]) => [key, valueFor(key, value)]));
}

function contentLike(model: Source, { content = SAMPLE_SENTENCE, issue }: FragmentRequest, type?: string): string {
  const wording = content.replace(/^[*-] /, '').trim();
  const number = numberIn(model.path);
  const cited = /^\d{2,7}$/.test(number) && issue !== undefined && /^\d+$/.test(issue);
  const source = new Source(
    model.path,
    cited ? model.text.replace(new RegExp(`\\b${number}\\b`, 'g'), issue) : model.text,
  );
  const tree = readDataFragment(source);
  if (!tree) return textLike(source.text, wording);
  const data = tree.root && plainData(tree.root);
  // The record of a release is a list of its fragments.
  const own: unknown = Array.isArray(data) && /^[\d.]+json$/.test(nameOf(model.path)) ? data[0] : data;
  const like = dataLike(typeof own === 'object' && own ? own : { description: '' }, { content: wording, type, issue });
  return model.path.endsWith('.json') ? `${JSON.stringify(like, undefined, 2)}\n` : writeYaml(like);
}

function stemLike(model: string, { slug, issue }: FragmentRequest, type: string | undefined): string {
  const name = nameOf(model);
  const kind = kindIn(model);
  const numbered = /^((?:[a-z]{2,5}[-_]?)?)\d{1,7}(?=\.|$)/i.exec(name);
  const own = slugFrom(numbered && issue !== undefined ? `${numbered[1] ?? ''}${issue}` : slug);
  if (kind === undefined) return own;
  return name.startsWith(kind) ? `${type ?? kind}${name.charAt(kind.length)}${own}` : `${own}.${type ?? kind}`;
}

/** With no fragment to go by, the files around the folder tell the markup. */
function isAmongRst(snapshot: Snapshot, place: string): boolean {
  const pages = snapshot.filesIn(folderOf(place)).filter((path) => /(change|news|histor)[^/]*\.(rst|md)$/i.test(path));
  return pages.some((path) => path.endsWith('.rst'));
}

/** `sign` may be a template, or a release's record. */
export async function openStyle(
  snapshot: Snapshot,
  place: string,
  paths: readonly string[],
  sign = '',
): Promise<Style> {
  const byNumber = (left: string, right: string): number =>
    compareText(numberIn(left).padStart(20, '0'), numberIn(right).padStart(20, '0'));
  const latest = paths
    .filter((path) => !snapshot.changed.has(path))
    .sort(byNumber)
    .at(-1);
  const isFile = suffixOf(place) !== '' && !snapshot.hasFolder(place);
  const read = async (path: string | undefined): Promise<Source | undefined> =>
    path !== undefined && snapshot.files.has(path) ? (await readFragmentFile(snapshot, path)).source : undefined;
  const [pending, template] = await Promise.all([
    read(latest),
    read(isTemplate(sign) || sign.endsWith('.json') ? sign : undefined),
  ]);
  const blank = isFile
    ? new Source(place, sign.endsWith('.toml') ? 'Release type: patch\n\nText' : '')
    : new Source(isAmongRst(snapshot, place) ? 'change.rst' : 'change.md', '');
  const model = pending ?? (template && suffixOf(template.path) ? template : blank);
  const kinds = [...new Set(paths.flatMap((path) => kindIn(path) ?? []))];
  const types = kinds.map((name): EntryType => ({ name, heading: name }));
  const written = [...paths.filter((path) => snapshot.changed.has(path)), model.path].find((path) =>
    /\.(rst|md)$/i.test(path),
  );
  const markup = /\.rst$/i.test(written ?? '') ? 'rst' : 'markdown';
  return {
    markup,
    types,
    hints: model === blank ? [] : [`Check what it takes over from ${model.path}.`],
    read: (source) => readAnyFragment(source, markup, template),
    write: (request, stem) => {
      const type = request.type === undefined ? undefined : (matchType(request.type, kinds) ?? request.type);
      const text = contentLike(model, request, type);
      const suffix = suffixOf(isFile ? place : model.path);
      if (isFile) return { folder: folderOf(place), stem: nameOf(place).slice(0, -suffix.length), suffix, text };
      const folder = pending ? folderOf(pending.path) : place;
      return { folder, stem: stem ?? stemLike(pending?.path ?? '', request, type && slugFrom(type)), suffix, text };
    },
  };
}
