// The file that Node starts. It runs the CLI's bundle with V8's code cache, since compiling the code would take longer
// than most checks do. Node's own cache needs version 22. Whatever goes wrong with the cache, the run goes on without.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Script } from 'node:vm';

type Require = (name: string) => unknown;
type Wrapper = (exports: object, require: Require, module: object, filename: string, folder: string) => void;

const OWNER_ONLY = 0o700;

/** The cache is code, so it is used only from a folder that nobody else can write to. */
function cacheFolder(): string | undefined {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const user = process.getuid?.();
  const folder = join(tmpdir(), `changelog-gate-cache-${user ?? 'user'}`);
  try {
    if (!fs.existsSync(folder)) fs.mkdirSync(folder, OWNER_ONLY);
    const stats = fs.lstatSync(folder);
    // On Windows, each user has a temporary folder of their own.
    const isOwn = user === undefined || (stats.uid === user && (stats.mode & 0o777) === OWNER_ONLY);
    return stats.isDirectory() && isOwn ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** V8 crashes on damaged data. The file holds the data twice, since comparing is quicker than loading a hash function. */
function readCache(file: string): Buffer | undefined {
  try {
    const stored = fs.readFileSync(file);
    const data = stored.subarray(0, stored.length / 2);
    return data.length && data.equals(stored.subarray(data.length)) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** By renaming, so that no other run reads half of it. */
function writeCache(file: string, script: Script): void {
  try {
    const data = script.createCachedData();
    fs.writeFileSync(`${file}.${process.pid}`, Buffer.concat([data, data]));
    fs.renameSync(`${file}.${process.pid}`, file);
  } catch {
    // The next run compiles the code again.
  }
}

/** `build` names the bundle's contents: V8 itself compares only a script's length. */
export function launch(folder: string, build: string, requireBuiltIn: Require): void {
  const cache = cacheFolder();
  // The cache is written at the end of a run, and holds the functions that this command used.
  const command = /^[a-z]{1,10}$/.exec(process.argv[2] ?? '')?.[0] ?? 'help';
  const unsaved = new Map<string, Script>();
  const load: Require = (name) => {
    if (!name.startsWith('./')) return requireBuiltIn(name);
    const filename = join(folder, name);
    const file = cache && join(cache, [build, process.version, process.arch, command, name.slice(2)].join('-'));
    const cachedData = file ? readCache(file) : undefined;
    const code = `(function (exports, require, module, __filename, __dirname) {${fs.readFileSync(filename, 'utf8')}\n})`;
    const script = new Script(code, { filename, cachedData });
    if (file && (!cachedData || script.cachedDataRejected)) unsaved.set(file, script);
    const module = { exports: {} };
    (script.runInThisContext() as Wrapper)(module.exports, load, module, filename, folder);
    return module.exports;
  };
  process.on('exit', () => {
    for (const [file, script] of unsaved) writeCache(file, script);
  });
  load('./main.js');
}
