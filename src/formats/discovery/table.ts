import { posix } from 'node:path';
import { listed } from '../../common/words.js';
import { FORMAT_SETTINGS } from '../list.js';
import type { Candidate } from './evidence.js';

/** The keys of the `[[package]]` table that names this changelog. */
export function tableFor({ root, format, usage }: Candidate): string {
  const key = ['directory', 'changelog'].find((each) => Object.hasOwn(FORMAT_SETTINGS[format] ?? {}, each));
  const values = { path: root || '.', format, ...(key && { [key]: posix.relative(`/${root}`, `/${usage.place}`) }) };
  return listed(Object.entries(values).map(([name, value]) => `${name} = ${JSON.stringify(value)}`));
}
