// Reads an objects.inv, the list of a Sphinx project's targets.
import { inflateSync } from 'node:zlib';
import { fallBackTo } from '../../common/errors.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { SITE_LIMITS } from '../limits.js';

/** The names of the targets, by the role that finds them, as in `py:func`. Labels and terms are in lower case. */
export type Inventory = ReadonlyMap<string, ReadonlySet<string>>;

/** The roles that find each type in some version of Sphinx. A type that is not here has a role of its own name. */
const ROLES_BY_TYPE = new Map(
  Object.entries({
    'py:module': ['py:mod'],
    'py:class': ['py:class', 'py:exc'],
    'py:exception': ['py:exc', 'py:class'],
    'py:type': ['py:type', 'py:class'],
    'py:function': ['py:func', 'py:deco'],
    'py:method': ['py:meth', 'py:attr'],
    'py:classmethod': ['py:meth'],
    'py:staticmethod': ['py:meth'],
    'py:property': ['py:attr', 'py:meth'],
    'py:attribute': ['py:attr', 'py:class'],
    'py:data': ['py:data', 'py:const', 'py:class'],
    'std:label': ['std:ref', 'std:numref'],
    'std:cmdoption': ['std:option'],
    'rst:directive': ['rst:dir'],
  }),
);

const HEADER = /^# Sphinx inventory version 2\r?\n.*\r?\n.*\r?\n.*zlib.*\r?\n/;
/** A name may hold spaces. Its type and its priority follow it. */
const ENTRY = /^(.{1,500}?) (\w{1,40}:\S{1,60}) -?\d+ /gm;

/** Undefined where it is no inventory, is damaged, or unpacks to more than `limit` bytes. */
function unpack(bytes: Buffer, limit: number): string | undefined {
  const [header] = HEADER.exec(bytes.toString('latin1', 0, 2000)) ?? [];
  try {
    return header && inflateSync(bytes.subarray(header.length), { maxOutputLength: limit }).toString();
  } catch {
    return undefined;
  }
}

export function parseEntries(entries: string): Inventory {
  const inventory = new Map<string, Set<string>>();
  for (const [, name = '', type = ''] of entries.matchAll(ENTRY)) {
    const roles = [...(ROLES_BY_TYPE.get(type) ?? [type]), ...(type.startsWith('py:') ? ['py:obj'] : []), 'any'];
    for (const role of roles) inventory.set(role, (inventory.get(role) ?? new Set<string>()).add(keyFor(type, name)));
  }
  return inventory;
}

/** By path. One that is damaged or past a limit is left out, and so counts as an inventory that was not read. */
export async function readInventories(snapshot: Snapshot, paths: readonly string[]): Promise<Map<string, Inventory>> {
  const files = [...new Set(paths)]
    .filter((path) => snapshot.files.get(path)?.kind === 'file')
    .slice(0, SITE_LIMITS.inventories);
  const contents = await Promise.all(
    files.map((path) => snapshot.read(path, SITE_LIMITS.fileBytes).catch(fallBackTo(undefined))),
  );
  const inventories = new Map<string, Inventory>();
  let room: number = SITE_LIMITS.inventoryBytes;
  for (const [index, path] of files.entries()) {
    const entries = contents[index] && unpack(contents[index], room);
    if (entries !== undefined) inventories.set(path, parseEntries(entries));
    room -= entries?.length ?? 0;
  }
  return inventories;
}

/** `kind` is a role or a type. */
export const keyFor = (kind: string, name: string): string =>
  /^std:(label|ref|numref|term)$/.test(kind) ? name.toLowerCase() : name;
