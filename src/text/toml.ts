import { TomlError, parse } from 'smol-toml';
import { UserError } from '../common/errors.js';
import type { Source } from './source.js';

export function parseToml({ path, text }: Source): Record<string, unknown> {
  try {
    return parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [reason = ''] = error.message.replace(/^Invalid TOML document: /, '').split('\n');
    throw new UserError(`${path}:${error.line}: This is not valid TOML: ${reason}. Mend the syntax there.`, {
      cause: error,
    });
  }
}

/** Where a key is set or a table opens, as far as a search can tell: the parser keeps no places. */
export function offsetOfKey({ text }: Source, key: string, from = 0): number {
  const pattern = new RegExp(`^[ \\t[]{0,40}["']?${key.replace(/\W/g, '\\$&')}["']?[ \\t]*[=\\]]`, 'gm');
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? from;
}
