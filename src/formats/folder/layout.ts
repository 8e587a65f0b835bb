// What differs between the tools that compile a folder.
import { nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Source } from '../../text/source.js';
import type { ExternalTool, PathRole } from '../format.js';
import type { Content } from '../shared/tool-fragments.js';
import type { EntryType, FragmentRequest, Markup } from '../types.js';

/** Where a tool keeps things. Finding it out reads no fragment. */
export interface Layout {
  tool: ExternalTool;
  root: string;
  /** The folder of the fragments, or the one file that each change writes. */
  place: string;
  changelog?: string;
  settingsFile?: string;
  /** A file that shows the folder to be in use, where the tool has no settings. */
  sign?: string;
  /** What the tool wants a fragment's name to end in, where it passes over the others. */
  suffix?: string;
  /** For a path at or in `place`. */
  roleOf(path: string): PathRole;
  /** Whether a release writes this file, besides the changelog. */
  isReleaseRecord(path: string): boolean;
  /** `paths` are the pending fragments. */
  openStyle(snapshot: Snapshot, paths: readonly string[]): Promise<Style>;
}

/** How its fragments are written. */
export interface Style {
  markup: Markup;
  types: readonly EntryType[];
  /** What `create --section` takes. */
  sections?: readonly string[];
  hints: readonly string[];
  read(source: Source): Content;
  /** The path has no suffix yet, and may be taken. `stem` is the name that the user typed. */
  write(
    request: FragmentRequest,
    stem: string | undefined,
  ): { folder: string; stem: string; suffix: string; text: string };
}

/** As in `v1.2.0.md`, `1.2.0_2026-01-02/` or `release-1.2.rst`, but not `12.3.bugfix.rst` or `drop-python-3.9.rst`. */
export const isNamedForVersion = (name: string): boolean =>
  /^((change(log|s)?|release|version|notes)[-_]?)?v?\d{1,4}[._]\d{1,3}([._]\d+)*([-_.]?(a|b|rc|alpha|beta|dev)[-.]?\d*|[-_].*|\.x)?(\.\w+)?$/i.test(
    name,
  );

const TEMPLATE =
  /^[._]?(\d*[-_.]?)?(template|example|sample)s?(\.|$)|[-_.](template|sample|tpl|tmpl|j2|jinja2?)(\.\w+)?$/i;

export const isTemplate = (path: string): boolean => TEMPLATE.test(nameOf(path));
