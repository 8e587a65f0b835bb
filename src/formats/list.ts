import type { FormatSettings } from '../config/config.js';
import type { Format } from './format.js';
import { plain } from './plain/index.js';
import { releases } from './releases/index.js';
import { scriv } from './scriv/index.js';
import { tiered } from './tiered/index.js';
import { towncrier } from './towncrier/index.js';

/** Where two claim a folder, the earlier has it. */
export const FORMATS: readonly Format[] = [towncrier, releases, scriv, tiered, plain];

export const FORMAT_SETTINGS: FormatSettings = Object.fromEntries(
  FORMATS.map(({ name, settings }) => [name, settings]),
);
