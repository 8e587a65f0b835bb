// The comment that ends the notes of a draft, and tells a later run what to do with it. It is stored on GitHub.
import { MARKER } from '../../repository/github/comment.js';

/** What the run that began a draft meant to do. Earlier versions of the action did not say. */
export interface Unfinished {
  commit?: string;
  assetCount?: number;
  staysDraft: boolean;
}

/** A draft that is `ready` waits for a person to publish it. */
export type DraftMarker = Unfinished | 'ready';

const READY = '<!-- changelog-gate: ready -->';
const UNFINISHED = /^<!-- changelog-gate: unfinished commit=([\da-f]+) assets=(\d+) draft=(true|false) -->$/;

export function withMarker(notes: string, marker: Required<Unfinished> | 'ready'): string {
  if (marker === 'ready') return `${notes}\n${READY}`;
  const { commit, assetCount, staysDraft } = marker;
  return `${notes}\n<!-- changelog-gate: unfinished commit=${commit} assets=${assetCount} draft=${staysDraft} -->`;
}

/** Undefined for a person's draft. Only the last line counts, since contributors wrote the others. */
export function readMarker(body: string): DraftMarker | undefined {
  const last = body.trimEnd().split('\n').at(-1) ?? '';
  if (last === READY) return 'ready';
  if (last === MARKER) return { staysDraft: false };
  const [, commit, assets, draft] = UNFINISHED.exec(last) ?? [];
  return commit === undefined ? undefined : { commit, assetCount: Number(assets), staysDraft: draft === 'true' };
}
