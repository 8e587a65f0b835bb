import type { Source } from '../../text/source.js';
import type { Markup } from '../types.js';
import type { Block, Title } from './blocks.js';
import type { Heading } from './headings.js';

export interface Category {
  /** Absent for what stands right below the release's heading. */
  title?: Title;
  name: string;
  blocks: Block[];
}

export interface Release extends Heading {
  /** Absent where the coming items stand at the top with no heading. */
  title?: Title;
  /** Above the title. */
  label?: Block;
  /** The line below the title that gives the date, or says that there is none yet. */
  statusLine?: Block;
  /** The first has no title. */
  categories: [Category, ...Category[]];
  /** From its label or title to the end of its last block. */
  start: number;
  end: number;
}

export interface Document {
  source: Source;
  markup: Markup;
  /** From the top down. */
  releases: Release[];
  hiddenBlocks: Block[];
  /** Items above the newest version, under a heading that we do not understand. They may be the coming release. */
  unknownSection?: Release;
}
