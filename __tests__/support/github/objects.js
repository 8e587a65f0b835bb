// Read access to a real git repository, in the shapes that GitHub serves.
import { execFileSync } from 'node:child_process';

export class Objects {
  #blobs = new Map();
  #answers = new Map();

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

  /** What is asked of an object by its id never changes, once the object is there. */
  #remembered(name, question, ask) {
    if (!/^[0-9a-f]{40}/.test(name)) return ask();
    const key = `${question} ${name}`;
    const answer = this.#answers.get(key) ?? ask();
    this.#answers.set(key, answer);
    return answer;
  }

  /** Undefined where there is no such object. */
  resolve(name) {
    return this.#remembered(name, 'id', () => this.#lookUp(name));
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
    const list = () => this.text('ls-tree', '-z', '-l', ...(recursive ? ['-r', '-t'] : []), name);
    const rows = this.#remembered(name, `tree ${recursive}`, list).split('\0');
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
    const rows = this.text('for-each-ref', '--format=%(refname:strip=2) %(*objectname) %(objectname)', 'refs/tags');
    return Object.fromEntries(
      rows
        .split('\n')
        .filter(Boolean)
        .map((row) => row.split(/ +/).slice(0, 2)),
    );
  }

  history(tip, path) {
    const log = () => this.text('log', '--format=%H %cI %P', tip, '--', ...(path ? [path] : []));
    const rows = this.#remembered(tip, `log ${path}`, log).split('\n');
    return rows.filter(Boolean).map((row) => {
      const [oid, committedDate, ...parents] = row.trim().split(' ');
      return { oid, committedDate, parents: { nodes: parents.map((parent) => ({ oid: parent })) } };
    });
  }
}
