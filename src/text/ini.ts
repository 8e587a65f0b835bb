// setup.cfg, tox.ini and their like, as Python's configparser reads them.
import { UserError } from '../common/errors.js';
import type { Source } from './source.js';

export interface IniValue {
  /** As typed, with its further lines. */
  text: string;
  line: number;
}

export type IniSection = ReadonlyMap<string, IniValue>;

const MOST_REFERENCES = 10;
const LONGEST_VALUE = 1_000_000;

/** Each section by name, with the keys of `[DEFAULT]`. Keys are in lower case. */
export function parseIni({ path, text }: Source): (section: string) => IniSection | undefined {
  const sections = new Map<string, Map<string, IniValue>>();
  let section: Map<string, IniValue> | undefined;
  let open: { value: IniValue; indent: number } | undefined;
  for (const [index, typed] of text.split('\n').entries()) {
    const [line, indent] = [typed.trim(), typed.search(/\S/)];
    const refuse = (cause: string): UserError => new UserError(`${path}:${index + 1}: ${cause}`);
    if (/^[#;]/.test(line)) continue;
    if (open && (!line || indent > open.indent)) open.value.text += `\n${line}`;
    else if (/^\[.+\]/.test(line)) {
      const name = line.slice(1, line.lastIndexOf(']'));
      if (sections.has(name) && name !== 'DEFAULT') throw refuse(`There is a second [${name}]. Join the two.`);
      sections.set(name, (section = sections.get(name) ?? new Map<string, IniValue>()));
      open = undefined;
    } else if (line) {
      const sign = line.search(/[=:]/);
      if (!section || sign < 1) throw refuse('This line is no "key = value" below a [section]. Mend it, or indent it.');
      const key = line.slice(0, sign).trimEnd().toLowerCase();
      if (section.has(key)) throw refuse(`"${key}" is set twice. Keep one.`);
      open = { value: { text: line.slice(sign + 1).trimStart(), line: index + 1 }, indent };
      section.set(key, open.value);
    }
  }
  return (name) => {
    const own = sections.get(name);
    return own && new Map([...(sections.get('DEFAULT') ?? []), ...own]);
  };
}

/** A value with `%%` and `%(key)s` filled in. */
export function interpolate({ path }: Source, section: IniSection, { text, line }: IniValue): string {
  let value = text.trimEnd();
  const refuse = (cause: string): UserError => new UserError(`${path}:${line}: ${cause}`);
  for (let round = 0, size = 0; ; round++) {
    const filled = value.replace(/%(?:%|\(([^)%]+)\)s)?/g, (typed, key?: string) => {
      if (typed === '%%') return typed;
      const other = section.get(key?.toLowerCase() ?? '');
      if (!other) throw refuse(key ? `"${typed}" names no key of this section.` : 'Write % as %% in this file.');
      size += other.text.length;
      if (round === MOST_REFERENCES || size > LONGEST_VALUE) throw refuse(`"${typed}" leads on too far. Write it out.`);
      return other.text.trimEnd();
    });
    if (filled === value && !/%\(/.test(value.replaceAll('%%', ''))) return value.replaceAll('%%', '%');
    value = filled;
  }
}
