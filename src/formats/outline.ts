// A changelog as its releases, their categories and their items. The rule `damage` compares two of these.
import type { Source } from '../text/source.js';

/** Whole lines of a file, less the last line end. */
export interface Passage {
  text: string;
  start: number;
  end: number;
}

export interface OutlineTitle extends Passage {
  /** Equal for titles of one rank. */
  style: string;
}

export interface CategoryOutline {
  /** Empty, with no title, for what stands right below the release's heading. */
  name: string;
  title?: OutlineTitle;
  items: readonly Passage[];
}

export interface ReleaseOutline {
  source: Source;
  /** From its label or title to the end of its last item. */
  start: number;
  end: number;
  /** Absent in "Unreleased". */
  version?: string;
  /** What else tells it from another with that version, such as a package's name or "beta 2". Mostly empty. */
  qualifier: string;
  /** Absent where nothing heads it. */
  title?: OutlineTitle;
  /** Each way to read its date: YYYY-MM-DD, or YYYY-MM where it names no day. */
  dates: readonly string[];
  /** What stands in the date's place and is no day of the calendar. */
  impossibleDate?: string;
  isUnreleased: boolean;
  categories: readonly CategoryOutline[];
}
