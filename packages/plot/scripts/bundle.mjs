// Bundles the report's script, with the hash by which the page's security policy allows it and no other.
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export async function bundleScript() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../src/page/main.ts', import.meta.url))],
    bundle: true,
    write: false,
    minifyWhitespace: true,
    target: 'es2022',
    tsconfigRaw: {},
  });
  const { text } = outputFiles[0];
  return { hash: `sha256-${createHash('sha256').update(text).digest('base64')}`, text };
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(
    new URL('../src/page/script.json', import.meta.url),
    `${JSON.stringify(await bundleScript(), null, 2)}\n`,
  );
