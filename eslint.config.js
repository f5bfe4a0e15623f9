import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/*.spec.ts', '**/testing/**'];
const NODE = `^(node:|(${builtinModules.join('|')})$)`;
const UI = '^(react|zustand|lucide-react)';
const ELECTRON = '^electron($|/)';
const PNG_CODEC = '^pngjs';
/** A selector cannot hold a slash, so a dot stands for it. core/api/socket has no schemas. */
const USES_ZOD = '^zod\\b|core.api(?!.socket$)|core.document.(schemas|font-json)$';
const folders = (...names) => `^(\\.\\./)+(${names.join('|')})/`;
const NODE_GLOBALS = ['process', 'Buffer', 'require', '__dirname'];
const DOM_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'ImageData'];

/** Imports point down only: each layer names what it may not reach. */
function layer(name, imports, globals) {
  const message = `${name}/ may not use this; see docs/architecture.md.`;
  return {
    files: [`${name}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: imports.map((regex) => ({ regex, message })) },
      ],
      'no-restricted-globals': ['error', ...globals.map((global) => ({ name: global, message }))],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ['**/*.js', '**/*.mjs', '**/*.cjs'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: [...TESTS, 'e2e/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: [...TESTS, 'e2e/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  layer(
    'core',
    [NODE, UI, ELECTRON, PNG_CODEC, folders('backend', 'electron', 'cli', 'renderer')],
    [...NODE_GLOBALS, ...DOM_GLOBALS],
  ),
  layer('backend', [UI, ELECTRON, folders('electron', 'cli', 'renderer')], DOM_GLOBALS),
  layer('cli', [UI, ELECTRON, PNG_CODEC, folders('electron', 'renderer')], DOM_GLOBALS),
  layer('electron', [UI, PNG_CODEC, folders('cli', 'renderer')], []),
  layer(
    'renderer',
    [NODE, ELECTRON, PNG_CODEC, folders('backend', 'electron', 'cli')],
    NODE_GLOBALS,
  ),
  {
    files: ['renderer/**'],
    ignores: TESTS,
    rules: {
      // By syntax, since `import { type A }` would still load the module.
      'no-restricted-syntax': [
        'error',
        {
          selector: `:matches([importKind=value], [exportKind=value], ImportExpression)[source.value=/${USES_ZOD}/]`,
          message: "Use `import type`: zod probes for eval, which the page's policy forbids.",
        },
      ],
    },
  },
);
