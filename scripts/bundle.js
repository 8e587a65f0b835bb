// Builds dist/, or the folder that is named: both bundles, their licences and the configuration's JSON Schema.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';
import { minify } from 'terser';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = resolve(process.argv[2] ?? join(root, 'dist'));
// The bundles' module numbers derive from paths, so this folder has the same name on every machine.
const staging = join(root, '.bundle');

// The `main` of jsonc-parser loads its parts in a way that no bundler can follow.
const NCC = { cache: false, quiet: true, mainFields: ['module', 'main'] };

// Node would print the source line of an error, and ncc's is megabytes long.
process.on('uncaughtException', ({ message }) => {
  console.error(message);
  process.exit(1);
});
process.on('exit', () => rmSync(staging, { recursive: true, force: true }));

function write(file, text, mode) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode });
}

function transpile(path, module = ts.ModuleKind.ESNext) {
  const compilerOptions = {
    module,
    target: ts.ScriptTarget.ES2022,
    verbatimModuleSyntax: module === ts.ModuleKind.ESNext,
  };
  return ts.transpileModule(readFileSync(join(root, 'src', path), 'utf8'), { compilerOptions }).outputText;
}

const paths = readdirSync(join(root, 'src'), { recursive: true }).filter((path) => /(?<!\.d)\.ts$/.test(path));
const sources = paths.map((path) => [path.replace(/ts$/, 'js'), transpile(path)]);

/** A copy of the sources as JavaScript. ncc writes ES modules where the `type` is "module", and else CommonJS. */
function stage(name, type, rewrite = (code) => code) {
  write(join(staging, name, 'package.json'), JSON.stringify({ type }));
  for (const [path, code] of sources) write(join(staging, name, path), rewrite(code));
  return join(staging, name);
}

/** Gives each file's name and text. The licences in comments are all in licenses.txt. */
async function bundle(entry, filename) {
  const { code, assets } = await ncc(entry, { ...NCC, filename });
  const files = [[filename, code], ...Object.entries(assets).map(([name, { source }]) => [name, String(source)])];
  const options = { module: true, compress: false, format: { comments: false, ascii_only: true } };
  const small = async (text) => (await minify(text, options)).code;
  return Promise.all(files.map(async ([name, text]) => [name, name.endsWith('.js') ? await small(text) : text]));
}

/** ncc leaves what loads on demand out of a licence file, so this bundle loads everything at once. */
async function readFacts() {
  const folder = stage('facts', 'module', (code) =>
    code.replace(/\bimport\((?!\/\*)/g, 'import(/* webpackMode: "eager" */ '),
  );
  const entry = `export { run as action } from './action/run.js'; export { run as cli } from './cli/program.js';
    export { jsonSchema } from './config/schema.js'; export { FORMAT_SETTINGS } from './formats/list.js';`;
  write(join(folder, 'facts.js'), entry);
  const { code, assets } = await ncc(join(folder, 'facts.js'), { ...NCC, license: 'licenses.txt' });
  if (Object.keys(assets).some((name) => name.endsWith('.js')))
    throw new Error('A library loads a part of itself on demand, so a licence could be missing.');
  write(join(folder, 'bundled.js'), code);
  const { jsonSchema, FORMAT_SETTINGS } = await import(pathToFileURL(join(folder, 'bundled.js')).href);
  return { licences: assets['licenses.txt'].source, schema: jsonSchema(FORMAT_SETTINGS) };
}

const action = await bundle(join(stage('action', 'module'), 'action/main.js'), 'index.js');
// CommonJS, which starts sooner and which V8 can cache.
const cli = await bundle(join(stage('cli', undefined), 'cli/main.js'), 'main.js');
const { licences, schema } = await readFacts();

for (const [name, files] of Object.entries({ action, cli })) {
  rmSync(join(dist, name), { recursive: true, force: true });
  for (const [file, text] of [...files, ['licenses.txt', licences]]) write(join(dist, name, file), text);
}
const build = createHash('sha256').update(JSON.stringify(cli.toSorted())).digest('hex').slice(0, 16);
const launcher = `#!/usr/bin/env node\n${transpile('cli/launch.ts', ts.ModuleKind.CommonJS)}launch(__dirname, '${build}', require);\n`;
write(join(dist, 'cli/index.js'), launcher, 0o755);
write(join(dist, 'cli/package.json'), '{ "type": "commonjs" }\n');
write(join(dist, 'changelog-gate.schema.json'), `${JSON.stringify(schema, undefined, 2)}\n`);
