import type { FormatSettings } from '../config/config.js';
import type { Format } from './format.js';
import { releases } from './releases/index.js';
import { tiered } from './tiered/index.js';
import { towncrier } from './towncrier/index.js';

/** Where two claim a folder, the earlier has it. */
export const FORMATS: readonly Format[] = [towncrier, releases, tiered];

export const FORMAT_SETTINGS: FormatSettings = Object.fromEntries(
  FORMATS.map(({ name, settings }) => [name, settings]),
);
