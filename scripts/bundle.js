// Builds dist/, or the folder that is named: both bundles, their licences and the configuration's JSON Schema.
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';
import { minify } from 'terser';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = resolve(process.argv[2] ?? join(root, 'dist'));

// Node would print the source line of an error, and ncc's is megabytes long.
process.on('uncaughtException', ({ message }) => {
  console.error(message);
  process.exit(1);
});

async function bundle(entry, folder, { shebang = '', ...options }) {
  const { code, assets } = await ncc(join(root, entry), { cache: false, quiet: true, target: 'es2022', ...options });
  if (options.license && Object.keys(assets).some((name) => name.endsWith('.js'))) {
    throw new Error(`Something that loads on demand is missing from ${entry}, so its licence would be too.`);
  }
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, { source }] of Object.entries(assets)) {
    // ncc minifies only the main file. The licences in comments are all in licenses.txt.
    const small =
      name.endsWith('.js') &&
      (await minify(String(source), { module: true, compress: false, format: { comments: false, ascii_only: true } }));
    writeFileSync(join(folder, name), small ? small.code : source);
  }
  writeFileSync(join(folder, 'index.js'), shebang + code);
  return join(folder, 'index.js');
}

await bundle('src/action/main.ts', join(dist, 'action'), { minify: true });
chmodSync(
  await bundle('src/cli/main.ts', join(dist, 'cli'), { minify: true, shebang: '#!/usr/bin/env node\n' }),
  0o755,
);

const scratch = mkdtempSync(join(tmpdir(), 'changelog-gate-bundle-'));
const { schema } = await import(
  pathToFileURL(await bundle('src/bundle-facts.ts', scratch, { license: 'licenses.txt' })).href
);
writeFileSync(join(dist, 'changelog-gate.schema.json'), `${JSON.stringify(schema, undefined, 2)}\n`);
for (const name of ['action', 'cli']) copyFileSync(join(scratch, 'licenses.txt'), join(dist, name, 'licenses.txt'));
rmSync(scratch, { recursive: true });
