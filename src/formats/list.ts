import type { FormatSettings } from '../config/config.js';
import { changesets } from './changesets/index.js';
import { folder } from './folder/index.js';
import type { Format } from './format.js';
import { pages } from './pages/index.js';
import { plain } from './plain/index.js';
import { releases } from './releases/index.js';
import { reno } from './reno/index.js';
import { scriv } from './scriv/index.js';
import { tiered } from './tiered/index.js';
import { towncrier } from './towncrier/index.js';

/** A repository that has one of these keeps exactly those. Where two claim a folder, the earlier has it. */
export const PRIMARY_FORMATS: readonly Format[] = [towncrier, releases, scriv, tiered];

/** Another tool compiles their fragments. */
export const TOOL_FORMATS: readonly Format[] = [reno, changesets, folder];
export const HAND_KEPT_FORMATS: readonly Format[] = [pages, plain];

/** Tried only if no primary format is found. */
export const FALLBACK_FORMATS: readonly Format[] = [...TOOL_FORMATS, ...HAND_KEPT_FORMATS];

export const FORMATS: readonly Format[] = [...PRIMARY_FORMATS, ...FALLBACK_FORMATS];

export const FORMAT_SETTINGS: FormatSettings = Object.fromEntries(
  FORMATS.map(({ name, settings }) => [name, settings]),
);
