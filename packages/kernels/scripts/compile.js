// Compiles each assembly/NAME.ts to WebAssembly and embeds it in src/generated/NAME.ts. Arguments limit the names.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const all = readdirSync('assembly')
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -3));

// V8 does not inline calls between WebAssembly functions, so every helper without a loop is marked for the compiler.
// The mark cannot stand in the sources, since TypeScript has no decorators on functions.
const markHelpers = (source) =>
  source.replace(/^(export )?function .*?^}/gms, (text) => (/\b(for|while) \(/.test(text) ? text : `@inline ${text}`));
const readFile = (path) => (existsSync(path) ? markHelpers(readFileSync(path, 'utf8')) : null);

// --debug keeps the names of functions, for profilers. The code is optimised all the same.
const flags = [
  '-O3',
  '--converge',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--noAssert',
  '--debug',
  '--use',
  'abort=',
];

mkdirSync('src/generated', { recursive: true });
for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
  const writeFile = (_, bytes) =>
    writeFileSync(`src/generated/${name}.ts`, `export default '${Buffer.from(bytes).toString('base64')}' as string;\n`);
  const { error } = await asc.main([`assembly/${name}.ts`, '--outFile', `${name}.wasm`, ...flags], {
    readFile,
    writeFile,
    stderr: process.stderr,
  });
  if (error) process.exit(1);
}
