import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

// Shared by every package. Tests import the other packages' sources, so they need no build.
// A package whose tests mock no module and change no global setting passes --no-isolate, which halves their time.
export default defineConfig({
  resolve: {
    alias: [
      { find: '#test-data', replacement: `${root}tools/test-data.ts` },
      { find: /^@restwave\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@restwave\/([\w-]+)\/([\w-]+)$/, replacement: `${root}packages/$1/src/$2.ts` },
    ],
  },
  test: {
    setupFiles: [`${root}vitest.setup.ts`],
    // Generous, so that a slow machine never fails a test: speed belongs to the benchmark.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
