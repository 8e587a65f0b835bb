// The same answers as Objects gives, from far fewer git processes.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Objects } from './objects.js';

const ID = /^[0-9a-f]{40}$/;
/** What git says of an object id never changes, so every server shares it. */
const answers = new Map();

function remembered(key, ask) {
  const name = JSON.stringify(key);
  if (answers.get(name) === undefined) answers.set(name, ask());
  return answers.get(name);
}

export class QuickObjects extends Objects {
  resolve(name) {
    if (ID.test(name)) return remembered([this.folder, name], () => super.resolve(name));
    const file = join(this.folder, '.git/refs/heads', name);
    const isLooseBranch = /^[\w/-]+$/.test(name) && !name.startsWith('refs/') && existsSync(file);
    return isLooseBranch ? readFileSync(file, 'utf8').trim() : super.resolve(name);
  }

  blobs(ids) {
    return remembered(['blobs', ids], () => super.blobs(ids));
  }

  tree(name, recursive) {
    const list = () => super.tree(name, recursive);
    return ID.test(name) ? remembered(['tree', name, recursive], list) : list();
  }

  history(tip, path) {
    if (!ID.test(tip)) return super.history(tip, path);
    const all = remembered(['history', tip], () => super.history(tip));
    if (!path) return all;
    // With merges, only git knows which commits it shows for a path.
    if (all.some(({ parents }) => parents.nodes.length > 1)) return super.history(tip, path);
    const changes = remembered(['changes', tip], () =>
      this.text('log', '--no-renames', '--name-only', '-z', '--format=%x01', tip).split('\x01\0').slice(1),
    );
    const isAtPath = (changed) => changed === path || changed.startsWith(`${path}/`);
    return all.filter((_, index) => changes[index].replace(/^\n/, '').split('\0').some(isAtPath));
  }
}
