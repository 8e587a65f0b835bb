import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src/ and the folders that it may import. Data flows down this list, never up. */
const BASE = ['common', 'text'];
const CORE = [...BASE, 'rst', 'markdown', 'repository', 'config', 'site', 'formats'];
const MAY_IMPORT = {
  common: [],
  text: ['common'],
  rst: BASE,
  jinja: BASE,
  python: BASE,
  markdown: [...BASE, 'rst'],
  repository: BASE,
  config: [...BASE, 'repository'],
  site: [...BASE, 'rst', 'markdown', 'python', 'repository', 'config'],
  formats: [...BASE, 'rst', 'markdown', 'jinja', 'python', 'repository', 'config', 'site'],
  gate: CORE,
  history: CORE,
  release: [...CORE, 'gate'],
  fix: [...CORE, 'gate', 'release'],
  init: [...CORE, 'gate'],
  report: [...BASE, 'markdown', 'gate'],
  action: [...CORE, 'gate', 'release', 'fix', 'report'],
  cli: [...CORE, 'gate', 'history', 'release', 'fix', 'init', 'report'],
};

const oneWayImports = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const path = `^(\\.\\.\\x2F)+(${forbidden.join('|')})\\x2F`;
  const message = `${folder}/ may import only: ${allowed.join(', ') || 'nothing'}.`;
  const runner = folder === 'action' ? [] : [{ regex: '^@actions/', message: 'Only action/ may load it: it is slow.' }];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: path, message }, ...runner] }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${path}/]`, message }],
    },
  };
});

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  oneWayImports,
);
