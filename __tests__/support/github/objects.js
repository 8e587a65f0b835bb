// Read access to a real git repository, in the shapes that GitHub serves.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export class Objects {
  #blobs = new Map();

  constructor(folder) {
    this.folder = folder;
  }

  run(args, input) {
    return execFileSync('git', ['--literal-pathspecs', ...args], {
      cwd: this.folder,
      input,
      stdio: 'pipe',
      maxBuffer: 2 ** 30,
    });
  }

  text(...args) {
    return this.run(args).toString().trimEnd();
  }

  /** Undefined where there is no such object. */
  resolve(name) {
    const [, commit, path] = /^([0-9a-f]{40}):(.+)/.exec(name) ?? [];
    if (!commit) return this.#lookUp(name);
    return this.resolve(commit) && this.tree(commit, true).find((entry) => entry.path === path)?.sha;
  }

  #lookUp(name) {
    return /^[0-9a-f]{40}/.exec(
      this.run(['cat-file', '--batch-check'], `${name}\n`)
        .toString()
        .replace(/.* missing\n/, ''),
    )?.[0];
  }

  blobs(ids) {
    const wanted = [...new Set(ids)].filter((id) => !this.#blobs.has(id));
    const output = wanted.length && this.run(['cat-file', '--batch'], wanted.map((id) => `${id}\n`).join(''));
    let at = 0;
    for (const id of wanted) {
      const start = output.indexOf('\n', at) + 1;
      const size = Number(output.toString('utf8', at, start).split(' ')[2]);
      this.#blobs.set(id, output.subarray(start, start + size));
      at = start + size + 1;
    }
    return ids.map((id) => this.#blobs.get(id));
  }

  tree(name, recursive) {
    const rows = this.text('ls-tree', '-z', '-l', ...(recursive ? ['-r', '-t'] : []), name).split('\0');
    return rows.filter(Boolean).map((row) => {
      const [mode, type, sha, size] = row.slice(0, row.indexOf('\t')).split(/ +/);
      return {
        path: row.slice(row.indexOf('\t') + 1),
        mode,
        type,
        sha,
        size: Number(size) >= 0 ? Number(size) : undefined,
      };
    });
  }

  /** Each tag's commit. */
  tags() {
    const loose = join(this.folder, '.git/refs/tags');
    if (existsSync(loose) && !readdirSync(loose).length && !existsSync(join(this.folder, '.git/packed-refs')))
      return {};
    const rows = this.text('for-each-ref', '--format=%(refname:strip=2) %(*objectname) %(objectname)', 'refs/tags');
    return Object.fromEntries(
      rows
        .split('\n')
        .filter(Boolean)
        .map((row) => row.split(/ +/).slice(0, 2)),
    );
  }

  history(tip, path) {
    const rows = this.text('log', '--format=%H %cI %P', tip, '--', ...(path ? [path] : [])).split('\n');
    return rows.filter(Boolean).map((row) => {
      const [oid, committedDate, ...parents] = row.trim().split(' ');
      return { oid, committedDate, parents: { nodes: parents.map((parent) => ({ oid: parent })) } };
    });
  }
}
