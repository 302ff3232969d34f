import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import globals from 'globals';
import ts from 'typescript-eslint';

const layers = [0, 1, 2, 3, 4, 5, 6].map((layer) => `layer:${layer}`);

export default ts.config(
  { ignores: ['**/dist', '**/generated', '**/.cache', '**/.vitepress/cache', '.nx', 'out', 'restwave-out'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { '@nx': nx },
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', 400],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{packages,apps}/**'],
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        {
          allow: ['#harness', '#test-data'],
          depConstraints: layers.map((sourceTag, i) => ({ sourceTag, onlyDependOnLibsWithTags: layers.slice(0, i) })),
        },
      ],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.test.ts', '**/test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // Everything but the command line runs in a browser; Node-only code sits behind a /node export.
    files: ['packages/*/src/**'],
    ignores: ['packages/cli/**', '**/*.test.ts', '**/src/node.ts', '**/src/node/**', '**/src/worker.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['node:*', '@restwave/*/node'] }] },
  },
);
