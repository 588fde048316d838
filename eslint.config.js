import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder imports only from those before it. */
const ORDER = [
  'core',
  'text',
  'formats',
  'project',
  'tasks',
  'workspace',
  'messages',
  'library',
  'report',
  'worker',
  'cli',
  'ui',
];
/** The command line and the page are two fronts on the same tasks, and know nothing of each other. */
const APART = { cli: 'worker', ui: 'cli' };
const LAYERS = Object.fromEntries(
  ORDER.map((layer, i) => [layer, ORDER.slice(0, i).filter((other) => other !== APART[layer])]),
);

function importRules(layer) {
  const barred = Object.keys(LAYERS).filter((other) => other !== layer && !LAYERS[layer].includes(other));
  const folders = `^(\\.\\.\\x2f)+(${barred.join('|')})\\x2f`;
  const message = `${layer}/ may import only from ${[layer, ...LAYERS[layer]].join(', ')}.`;
  const patterns = [{ regex: folders, message }];
  if (layer !== 'cli') patterns.push({ regex: '^node:', message: 'Only cli/ runs in Node alone.' });
  if (layer === 'ui')
    patterns.push({
      regex: '/(worker|report)/',
      allowTypeImports: true,
      message: 'Call the worker through the bridge.',
    });
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.test.ts', '**/*.{css,json}'],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${folders}/]`, message }],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // `return reader.fail(…)` reports an issue and yields undefined on purpose.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // Formats and tasks add their codes to a shared interface by extending it.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['bin/*.js', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // `console.log` ignores a failed write; `print` in standard-output.ts does not.
  { files: ['src/cli/*.ts'], rules: { 'no-console': ['error', { allow: ['error'] }] } },
  { files: ['src/ui/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  ...Object.keys(LAYERS).map(importRules),
);
