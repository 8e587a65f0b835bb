// The links that go with headings: to a release's tag, or to its comparison with the one before.
import type { Edit } from '../../text/fix.js';
import type { Block } from './blocks.js';
import type { Document, Release } from './document.js';

export interface Definition extends Block {
  name: string;
  address: string;
}

const DEFINITION = /^(?: {0,3}\[([^\]]+)\]|\.\. _`?([^`:]+)`?):\s+(\S+)/;
const COMPARISON = /(\/compare\/)([^\s<>()]*?)(\.{2,3})([^\s<>()]+)/;

const retagged = (tag: string, version: string): string => tag.replace(/(?<!\d)\d+\.\d.*/, () => version);

/** The definition that a heading's `[1.2.0]` or `` `1.2.0`_ `` refers to, or that bears its version. */
export function definitionOf({ hiddenBlocks }: Document, name: string | undefined): Definition | undefined {
  const normal = (text: string): string => text.toLowerCase().replace(/^v(?=\d)/, '');
  for (const block of name === undefined ? [] : hiddenBlocks) {
    const [, inMarkdown, inRst, address = ''] = DEFINITION.exec(block.text) ?? [];
    const own = inMarkdown ?? inRst;
    if (own !== undefined && normal(own) === normal(name ?? '')) return { ...block, name: own, address };
  }
  return undefined;
}

/** Writes `to` for each `from`, with the dots spelt as they are there: labels and tags may have 1-2-0 or 1_2_0. */
export function withVersion(text: string, from: string, to: string): string {
  const spelt = from.replace(/\W/g, (sign) => (sign === '.' ? '[-._]' : `\\${sign}`));
  return text.replace(new RegExp(`(?<!\\d|\\d\\.)${spelt}(?!\\d)`, 'g'), (typed) =>
    to.replaceAll('.', typed.charAt(Math.max(0, from.indexOf('.'))).replace(/[^-_]/, '.')),
  );
}

/** What `text` says of the version `model`, said of `version`, which follows `previous`. */
export function forVersion(text: string, model: string, version: string, previous = model): string {
  const [whole, route = '', , dots = '', tag = ''] = COMPARISON.exec(text) ?? [];
  if (whole === undefined) return withVersion(text, model, version);
  // The model's link may have been copied from an older one and never brought up to date.
  const tagOf = (to: string): string =>
    withVersion(tag, model, '') === tag ? retagged(tag, to) : withVersion(tag, model, to);
  const comparison = route + tagOf(previous) + dots + tagOf(version);
  return text
    .split(whole)
    .map((part) => withVersion(part, model, version))
    .join(comparison);
}

/** The comparison of a release's tag with the branch, from a text that links that release. */
export function sinceRelease(text: string): string | undefined {
  const [, site, tag] =
    /(https?:[^\s<>()]{1,200}?)\/(?:compare\/[^\s<>()]*?\.{2,3}|releases\/tag\/|tree\/)([^\s<>()]+)/.exec(text) ?? [];
  return site && tag && `${site}/compare/${tag}...HEAD`;
}

/** A comparison with the branch, moved on to start at `version`. */
export function startingAt(text: string, version: string): string {
  return text.replace(COMPARISON, (_, route: string, from: string, dots: string, to: string) =>
    [route, retagged(from, version), dots, to].join(''),
  );
}

/** Defines the link of a new version as that of `model` is defined, or else as the link of the coming release is. */
export function defineVersion(
  document: Document,
  version: string,
  model: Release | undefined,
  coming: Definition | undefined,
  previous?: string,
): Edit[] {
  if (definitionOf(document, version)) return [];
  const like = definitionOf(document, model?.version);
  const isFirstOfItsKind =
    like &&
    !COMPARISON.test(like.address) &&
    coming &&
    COMPARISON.test(coming.address) &&
    model === document.releases.at(-1);
  if (like && model?.version && !isFirstOfItsKind)
    return [
      { start: like.start, end: like.start, text: `${forVersion(like.text, model.version, version, previous)}\n` },
    ];
  const [, route = '', from, dots = ''] = COMPARISON.exec(coming?.address ?? '') ?? [];
  if (!coming || from === undefined) return [];
  const text = coming.text
    .replace(coming.name, () => version)
    .replace(COMPARISON, () => route + from + dots + retagged(from, version));
  return [{ start: coming.end, end: coming.end, text: `\n${text}` }];
}
