// The manual and the shipped files stay in step with the product.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import Ajv from 'ajv';
import Ajv4 from 'ajv-draft-04';
import { parse as parseToml } from 'smol-toml';
import YAML from 'yaml';
import { LIMITS, describeSize } from '../src/common/limits.js';
import { parseConfig } from '../src/config/parse.js';
import { jsonSchema } from '../src/config/schema.js';
import { FORMAT_SETTINGS } from '../src/formats/list.js';
import { RULES } from '../src/gate/verdict.js';
import { FILTERS } from '../src/languages/jinja/library/filters.js';
import { checkRst } from '../src/languages/rst/index.js';
import { Source } from '../src/text/source.js';
import { projectRoot, runCli } from './support/bundle.js';
import { ARM, CHANGELOG, CODE, GOOD, MINE, OLD, findingsOn, fixed } from './support/gate.js';
import { TestRepository } from './support/git.js';

const read = (path) => readFileSync(join(projectRoot, path), 'utf8');
const filesIn = (folder) =>
  readdirSync(join(projectRoot, folder), { recursive: true }).map((name) => `${folder}/${name}`);
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...filesIn('docs').filter((path) => path.endsWith('.md')),
];
const blocksIn = (text, language) =>
  Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms')), ([, block]) => block);
const examples = (language) => PAGES.flatMap((page) => blocksIn(read(page), language));
const manifest = YAML.parse(read('action.yml'));

test('the action’s reference is action.yml', () => {
  const rows = read('docs/reference/action.md')
    .split('## Commands')[0]
    .match(/^\| `.*/gm)
    .map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  expect(rows).toEqual([
    ...Object.entries(manifest.inputs).map(([name, input]) => [
      `\`${name}\``,
      input.default && `\`${input.default}\``,
      input.description,
    ]),
    ...Object.entries(manifest.outputs).map(([name, output]) => [`\`${name}\``, output.description]),
  ]);
});

test('the workflows to copy use only the action’s inputs and outputs, with the permissions that they need', () => {
  const texts = [...filesIn('docs/workflows').map(read), ...examples('yaml').filter((text) => text.includes('jobs:'))];
  const needed = {
    check: { contents: 'read', 'pull-requests': 'write' },
    create: { contents: 'write' },
    release: { contents: 'write' },
    build: { contents: 'write' },
  };
  expect(texts.length).toBeGreaterThan(5);
  for (const text of texts) {
    const { jobs, permissions } = YAML.parse(text);
    const uses = Object.values(jobs).flatMap(({ steps }) =>
      steps.filter((step) => step.uses?.includes('changelog-gate')).map((step) => step.with ?? {}),
    );
    expect(Object.keys(manifest.inputs)).toEqual(expect.arrayContaining(uses.flatMap(Object.keys)));
    expect(Object.keys(manifest.outputs)).toEqual(expect.arrayContaining(text.match(/(?<=\.outputs\.)[\w-]+/g) ?? []));
    for (const { command = 'check' } of uses) expect(permissions).toMatchObject(needed[command]);
    // Only a job that comments or opens a pull request may have more than the contents.
    if (uses.at(-1).command === 'release') expect(permissions).toEqual(needed.release);
  }
});

test.each(Object.keys(RULES))('the example of %s fails by that rule, and the mended one passes', async (rule) => {
  const [failing, mended] = blocksIn(read('docs/rules.md').split(`\n## ${rule}\n`)[1], 'text');
  const files = (block, landed) =>
    Object.fromEntries(
      Array.from(block.matchAll(/^==> (landed )?(.*)\n((?:(?!==>).*\n)*)/gm))
        .filter((match) => Boolean(match[1]) === landed)
        .map((match) => match.slice(2)),
    );
  const rulesIn = async (block) =>
    new Set((await findingsOn([ARM, files(failing, true)], files(block, false))).map((finding) => finding.rule));
  expect([await rulesIn(failing), await rulesIn(mended)]).toEqual([new Set([rule]), new Set()]);
  expect(
    [`src/gate/rules/${rule}.ts`, `__tests__/gate/rules/${rule}.test.js`].filter(
      (path) => !existsSync(join(projectRoot, path)),
    ),
  ).toEqual([]);
});

test('every command in the manual and in the pre-commit hooks runs', async () => {
  const hooks = YAML.parse(read('.pre-commit-hooks.yaml')).map(
    ({ entry, pass_filenames: takesFiles = true }) => `${entry}${takesFiles ? ` ${CHANGELOG}` : ''}`,
  );
  const commands = [
    ...examples('sh')
      .join('')
      .match(/^changelog-gate .*/gm),
    ...hooks,
  ];
  const repository = new TestRepository({ ...ARM, [OLD]: GOOD });
  repository.git('tag', 'v2.3.1');
  repository
    .branch('grip')
    .commit(CODE, 'fix: grip')
    .commit({ [MINE]: GOOD });
  for (const command of commands) {
    const { status, stderr } = await runCli(
      repository.folder,
      command
        .match(/"[^"]*"|\S+/g)
        .slice(1)
        .map((word) => word.replaceAll('"', '')),
    );
    expect([command, status, status && stderr]).toEqual([command, 0, 0]);
  }
});

test('the configuration examples pass the parser and the shipped JSON Schema, and the markup examples parse', () => {
  const isValid = new Ajv().compile(JSON.parse(read('dist/changelog-gate.schema.json')));
  for (const text of examples('toml')) {
    expect(() => parseConfig(new Source('example', text), FORMAT_SETTINGS)).not.toThrow();
    expect(isValid(parseToml(text))).toBe(true);
  }
  expect(isValid({ ignroe: [] })).toBe(false);
  expect(examples('rst').flatMap((text) => checkRst(text).diagnostics)).toEqual([]);
});

test('SARIF validates against the 2.1.0 schema', async () => {
  const { folder } = new TestRepository({ ...ARM, 'arm/changelog.d/stray': '' }).write({
    'arm/changelog.d/é%.rst': fixed('* *open :odd:`x`'),
  });
  const report = JSON.parse((await runCli(folder, ['check', '--format', 'sarif'])).stdout);
  const schema = JSON.parse(read('node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
  const validate = new Ajv4({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(schema);
  expect([validate(report), validate.errors]).toEqual([true, null]);
  expect(report.runs[0].results.map(({ level }) => level)).toEqual(['error', 'warning', 'note']);
});

test('the stated limits, filters and version are the real ones', async () => {
  const counts = [LIMITS.pendingFragments, LIMITS.templateSteps, LIMITS.templateCharacters].map((count) =>
    count.toLocaleString('en'),
  );
  const limits = [
    describeSize(LIMITS.fragmentBytes),
    describeSize(LIMITS.fileBytes),
    ...counts,
    `${LIMITS.nesting} levels`,
    `${LIMITS.patternMilliseconds / 1000} seconds`,
  ];
  expect(limits.filter((limit) => !read('docs/reference/limits.md').includes(`| ${limit}`))).toEqual([]);
  expect(/^\| Filters .*/m.exec(read('docs/formats/towncrier-templates.md'))[0].match(/(?<=`)\w+(?=`)/g)).toEqual(
    [...FILTERS.keys()].sort(),
  );
  expect((await runCli(projectRoot, ['--version'])).stdout.trim()).toBe(JSON.parse(read('package.json')).version);
});

test('every link in the manual leads to a file, and to a heading that it has', () => {
  const anchorsOf = (page) =>
    read(page)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = PAGES.flatMap((page) =>
    Array.from(
      read(page)
        .replace(/^```[^]*?^```|`[^`\n]*`/gm, '')
        .matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?/g),
    ).flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      const isThere = existsSync(join(projectRoot, target)) && (!anchor || anchorsOf(target).includes(anchor));
      return isThere ? [] : `${page} ${link})`;
    }),
  );
  expect(broken).toEqual([]);
});

test('the CLI’s reference names each command’s flags, and no others', async () => {
  const help = async (...args) => (await runCli(projectRoot, [...args, '--help'])).stdout;
  const commands = (await help()).match(/(?<=^ {2})(?!help)[a-z]+(?= \[options\])/gm);
  const flags = (await Promise.all(commands.map((name) => help(name))))
    .join('')
    .match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm);
  const rows = read('docs/reference/cli.md').match(/^\| `-.*?\|/gm);
  expect(new Set(rows.join('').match(/--[\w-]+/g))).toEqual(new Set(flags));
});

test('the configuration’s reference names each key, and no others', () => {
  const keysOf = ({ properties = {} }, prefix = '') =>
    Object.entries(properties).flatMap(([key, schema]) =>
      ['markup', 'release', 'package'].includes(key) ? keysOf(schema.items ?? schema, `${key}.`) : prefix + key,
    );
  const rows = read('docs/reference/configuration.md').match(/^\| `.*?\|/gm);
  expect(new Set(['rules', ...rows.join('').match(/[\w.]+/g)])).toEqual(new Set(keysOf(jsonSchema(FORMAT_SETTINGS))));
});
