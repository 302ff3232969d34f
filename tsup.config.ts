import { existsSync, readFileSync } from 'node:fs';
import { build, defineConfig, type Options } from 'tsup';

// Shared by every package. Each key of `exports` is built from the file of the same name in src/.
const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { name: string; exports: Record<string, unknown> };
const entry = Object.keys(manifest.exports)
  .filter((key) => key !== './package.json')
  .map((key) => (key === '.' ? 'src/index.ts' : `src/${key.slice(2)}.ts`));

const whole = {
  entry: [...entry, ...['src/worker.ts'].filter(existsSync)],
  format: ['esm', 'cjs'],
  // Types are checked once, for the whole workspace.
  dts: { entry, compilerOptions: { paths: {}, noCheck: true } },
  target: 'es2022',
  shims: true,
  clean: true,
  silent: true,
  removeNodeProtocol: false,
} satisfies Options;

export default defineConfig({
  ...whole,
  // The same library as one file in place of two hundred, which only `import` can load.
  plugins: [
    { name: 'linkedom', renderChunk: (code) => ({ code: code.replace('from "linkedom"', 'from "linkedom/worker"') }) },
  ],
  // The readers for Node use nearly all of io's thirty chunks. As one file, they take a tenth off `restwave info`.
  async onSuccess() {
    if (manifest.name !== '@restwave/io') return;
    const alone = {
      entry: ['src/node.ts'],
      format: 'esm',
      splitting: false,
      noExternal: ['papaparse'],
    } satisfies Options;
    await build({ ...whole, ...alone, config: false, dts: false, clean: false });
  },
});
