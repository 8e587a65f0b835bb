import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The rows of src/, from the bottom up. A folder imports from the rows below it, and along its own without a circle. */
const ROWS = [
  ['common'],
  ['text'],
  ['languages'],
  ['config', 'repository'],
  ['sphinx', 'project'],
  ['formats'],
  ['gate'],
  ['report', 'fix', 'release', 'history', 'init'],
  ['action', 'cli'],
];

const oneWayImports = ROWS.flatMap((row, index) =>
  row.map((folder) => {
    const above = [...ROWS.slice(index + 1).flat(), 'action', 'cli'].filter((other) => other !== folder);
    const path = `^(\\.\\.\\x2F)+(${above.join('|')})\\x2F`;
    const message = `${folder}/ may not import from a row above it. See docs/architecture.md.`;
    const runner =
      folder === 'action' ? [] : [{ regex: '^@actions/', message: 'Only action/ may load it: it is slow.' }];
    return {
      files: [`src/${folder}/**`],
      rules: {
        'no-restricted-imports': ['error', { patterns: [{ regex: path, message }, ...runner] }],
        'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${path}/]`, message }],
      },
    };
  }),
);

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
