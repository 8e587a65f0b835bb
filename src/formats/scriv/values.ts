// What a setting stands for: `file:`, `literal:` and `command:`. A command is never run.
import { valueAt } from '../../common/data.js';
import { UserError, messageOf } from '../../common/errors.js';
import { pathInRepository, readProjectFile } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { describeProblem } from '../../text/decode.js';
import { interpolate, parseIni } from '../../text/ini.js';
import { Source } from '../../text/source.js';
import { parseToml } from '../../text/toml.js';
import { type ManifestVersion, manifestVersionAt } from '../../project/manifest-version.js';
import { type Layout, placesOf, withFormat } from './layout.js';
import { type Setting, describeSetting } from './settings.js';

interface Literal {
  source: Source;
  name: string;
  value: string;
}

/** Each costs a parse of the file. */
const MOST_NAMESAKES = 10;

/** Undefined where there is no such file. */
export async function readFirstOf(snapshot: Snapshot, paths: readonly string[]): Promise<Source | undefined> {
  const path = paths.find((each) => snapshot.files.has(each));
  const file = path === undefined ? undefined : await readProjectFile(snapshot, path);
  if (file?.problem) throw new UserError(describeProblem(file.problem));
  return file?.source;
}

async function inYaml(source: Source, keys: string[]): Promise<unknown> {
  const { parse } = await import('yaml');
  try {
    return valueAt(parse(source.text, { version: '1.1', logLevel: 'error' }), ...keys);
  } catch (error) {
    throw new UserError(`${source.path} is not valid YAML: ${messageOf(error).split('\n', 1).join('')}`, {
      cause: error,
    });
  }
}

function inIni(source: Source, [name = '', key = '']: string[]): string | undefined {
  const section = parseIni(source)(name);
  const value = section?.get(key.toLowerCase());
  return section && value && interpolate(source, section, value);
}

async function literalIn(source: Source, name: string): Promise<unknown> {
  const keys = name.split('.');
  switch (source.path.slice(source.path.lastIndexOf('.'))) {
    case '.py':
      return (await import('../../languages/python/index.js')).literalAssignedTo(name, source.text);
    case '.toml':
      return valueAt(parseToml(source), ...keys);
    case '.yaml':
    case '.yml':
      return inYaml(source, keys);
    case '.cfg':
      return inIni(source, keys);
    case '.cabal':
      return source.text
        .split('\n')
        .find((line) => line.startsWith(`${name}:`))
        ?.split(/\s+/)[1];
    default:
      return undefined;
  }
}

async function readLiteral(snapshot: Snapshot, { root }: Layout, setting: Setting, text: string): Promise<Literal> {
  const where = describeSetting(setting);
  const [, file = '', name = ''] = text.split(':').map((part) => part.trim());
  if (!file || !name) throw new UserError(`${where} lacks a file or a name. Write it as "literal: FILE: NAME".`);
  const source = await readFirstOf(snapshot, [pathInRepository(`${where} names a file that`, root, file)]);
  if (!source) throw new UserError(`${where} names ${file}, which is not in the repository. Correct the path.`);
  const value = await literalIn(source, name);
  if (typeof value === 'string') return { source, name, value };
  throw new UserError(
    `${where} names ${name}, but ${file} gives it no plain string. Correct the name. The file may be Python, TOML, YAML, cfg or Cabal.`,
  );
}

/** The text, with the path that errors in it should name. Undefined where only running a command would tell. */
export async function resolve(snapshot: Snapshot, layout: Layout, setting: Setting): Promise<Source | undefined> {
  const { value, source, key } = setting;
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean')
    throw new UserError(`${describeSetting(setting)} must be a string. Put it in quotes.`);
  const text = withFormat(String(value), layout.format);
  if (text.startsWith('command:')) return undefined;
  if (!text.startsWith('file:')) {
    const meant = text.startsWith('literal:') ? (await readLiteral(snapshot, layout, setting, text)).value : text;
    return new Source(`"${key}" of ${source.path}`, meant);
  }
  const name = text.slice('file:'.length).trim();
  const file = await readFirstOf(snapshot, placesOf(layout, name));
  if (file) return file;
  throw new UserError(`${describeSetting(setting)} names ${name}, which is not in the repository. Correct the path.`);
}

/** The place of the version that the setting `version` reads from another file, so that `--bump` can raise it there. */
export async function locateVersionLiteral(snapshot: Snapshot, layout: Layout): Promise<ManifestVersion | undefined> {
  const setting = layout.values.get('version');
  if (typeof setting?.value !== 'string' || !setting.value.startsWith('literal:')) return undefined;
  const { source, name, value } = await readLiteral(snapshot, layout, setting, setting.value);
  let start = -1;
  for (
    let tries = 0;
    value && tries < MOST_NAMESAKES && (start = source.text.indexOf(value, start + 1)) >= 0;
    tries++
  ) {
    const end = start + value.length;
    const probe = new Source(source.path, `${source.text.slice(0, end)}0${source.text.slice(end)}`);
    if ((await literalIn(probe, name)) === `${value}0`) return manifestVersionAt({ source, at: start, text: value });
  }
  return undefined;
}
