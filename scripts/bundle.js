// Builds dist/, or the folder that is named: both bundles and the configuration's JSON Schema.
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = resolve(process.argv[2] ?? join(root, 'dist'));

// Node would print the source line of an error, and ncc's is megabytes long.
process.on('uncaughtException', ({ message }) => {
  console.error(message);
  process.exit(1);
});

async function bundle(entry, folder, { shebang = '' } = {}) {
  const options = {
    minify: true,
    license: 'licenses.txt',
    cache: false,
    quiet: true,

    target: 'es2022',
  };
  const { code, assets } = await ncc(join(root, entry), options);
  rmSync(folder, { recursive: true, force: true });
  for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: shebang + code } })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), source);
  }
  return join(folder, 'index.js');
}

await bundle('src/action/main.ts', join(dist, 'action'));
chmodSync(await bundle('src/cli/main.ts', join(dist, 'cli'), { shebang: '#!/usr/bin/env node\n' }), 0o755);

const scratch = mkdtempSync(join(tmpdir(), 'schema-'));
const { schema } = await import(pathToFileURL(await bundle('src/cli/schema.ts', scratch)).href);
writeFileSync(join(dist, 'changelog-gate.schema.json'), `${JSON.stringify(schema, undefined, 2)}\n`);
rmSync(scratch, { recursive: true });
