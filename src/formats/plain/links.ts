// The definitions of the links in headings, such as those at the foot of Keep a Changelog.
import type { Edit } from '../../text/fix.js';
import type { Block } from './blocks.js';
import { type Step, endingAt, forVersion, hasComparison, startingAt, withVersion } from './comparisons.js';
import type { Document, Release } from './types.js';

export interface Definition extends Block {
  name: string;
  address: string;
}

const DEFINITION = /^(?: {0,3}\[([^\]]+)\]|\.\. _`?([^`:]+)`?):\s+(\S+)/;
/** `[text][label]`, `[label]`, `` `label`_ `` or `label_`. */
const REFERENCE =
  /\[[^[\]]+\]\[([^[\]]+)\]|\[([^[\]]+)\](?!\()|`([^`<]+)`_(?!_)|(?<![^\s(])([a-z\d][\w.-]*)_(?![^\s)])/i;

/** The label of the link in a heading, where its address is defined elsewhere. */
export const labelIn = (words: string): string | undefined => REFERENCE.exec(words)?.slice(1).find(Boolean);

/** A heading's label may have a "v" that its definition lacks. */
export function definitionOf(blocks: readonly Block[], label: string | undefined): Definition | undefined {
  const normal = (text: string): string => text.toLowerCase().replace(/^v(?=\d)/, '');
  for (const block of label === undefined ? [] : blocks) {
    const [, inMarkdown, inRst, address = ''] = DEFINITION.exec(block.text) ?? [];
    const name = inMarkdown ?? inRst;
    if (name !== undefined && normal(name) === normal(label ?? '')) return { ...block, name, address };
  }
  return undefined;
}

/** The definition that a release's heading refers to, or that bears its version. */
export function linkOf({ hiddenBlocks }: Document, { title, version }: Release): Definition | undefined {
  return definitionOf(hiddenBlocks, labelIn(title?.words ?? '')) ?? definitionOf(hiddenBlocks, version ?? title?.words);
}

/** A label for the new version, like the label `v110` of 1.1.0. */
export function labelLike(label: string, model: string, version: string, { hiddenBlocks }: Document): string {
  const joined = (text: string): string => text.replaceAll('.', '');
  const labels = [withVersion(label, model, version), label.replace(joined(model), () => joined(version))];
  return labels.find((each) => each !== label && !definitionOf(hiddenBlocks, each)) ?? version;
}

const SAMPLED_LINKS = 10;

const replacing = ({ start, end }: Block, text: string): Edit => ({ start, end, text });

/** `definition` under another name. */
function renamed(text: string, name: string): string {
  const [, inMarkdown, inRst] = DEFINITION.exec(text) ?? [];
  return text.replace(inMarkdown ?? inRst ?? '', () => name);
}

/**
 * Defines the new version's link as the older ones are defined, or else as the link of the coming release is, and moves
 * that one on. `label` is what the new heading refers to.
 */
export function moveLinks(
  document: Document,
  coming: Release | undefined,
  released: readonly Release[],
  step: Step,
  label: string | undefined,
): Edit[] {
  const open = coming && linkOf(document, coming);
  if (open && coming.version !== undefined)
    return [replacing(open, renamed(endingAt(open.text, step), label ?? step.version))];
  const moved = open ? [replacing(open, startingAt(open.text, step))] : [];
  const [model, older] = released.slice(0, SAMPLED_LINKS).flatMap((release) => {
    const link = linkOf(document, release);
    return link && release.version !== undefined ? [{ release, link, version: release.version }] : [];
  });
  const isWanted = label !== undefined || (model !== undefined && model.release === released[0]);
  if (!isWanted || definitionOf(document.hiddenBlocks, label ?? step.version)) return moved;
  // A first release has nothing to be compared with, so its link is no model for the others.
  const isFirstOfItsKind = model?.release === released.at(-1) && !hasComparison(model?.link.address ?? '');
  if (open && (!model || (isFirstOfItsKind && hasComparison(open.address)))) {
    const text = renamed(endingAt(open.text, step), label ?? step.version);
    return [...moved, { start: open.end, end: open.end, text: `\n${text}` }];
  }
  if (!model) return moved;
  const { link } = model;
  const like = forVersion(link.text, model.version, step);
  const text = label === undefined ? like : renamed(like, label);
  const isOldestFirst = older !== undefined && older.link.start < link.start;
  const at = isOldestFirst ? link.end : link.start;
  return [...moved, { start: at, end: at, text: isOldestFirst ? `\n${text}` : `${text}\n` }];
}
