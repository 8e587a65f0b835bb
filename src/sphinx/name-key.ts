import type { NameKind } from '../config/config.js';
import { normalizeName } from '../languages/rst/index.js';

export const nameKey = (kind: NameKind, name: string): string => `${kind} ${normalizeName(name)}`;
