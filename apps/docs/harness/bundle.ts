import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, type Metafile, type Plugin } from 'esbuild';
import { CACHE, DOCS, listPackages, WORKSPACE } from './files';

/** TypeScript compiled with the packages' sources, as `<name>.js` in a folder of its own. */
export interface Bundle {
  readonly folder: string;
  /** The files, relative to the workspace, that these entries import directly or not. */
  sourcesOf(...entries: string[]): string[];
  remove(): void;
}

function fromWorkspace(path: string): string {
  return relative(WORKSPACE, path).replaceAll('\\', '/');
}

function reachable({ inputs }: Metafile, entries: readonly string[]): string[] {
  const found = new Set(entries.map(fromWorkspace));
  for (const path of found) for (const { path: next } of inputs[path].imports) if (next in inputs) found.add(next);
  return [...found].sort();
}

/** Bundling, unlike a test runner's module transform, leaves hot loops as fast as they are for users. */
export async function bundle(entries: Readonly<Record<string, string>>, plugins: Plugin[] = []): Promise<Bundle> {
  mkdirSync(join(CACHE, 'bundles'), { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'bundles/b'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    const { metafile } = await build({
      entryPoints: entries,
      absWorkingDir: WORKSPACE,
      outdir: folder,
      tsconfig: join(WORKSPACE, 'tsconfig.base.json'),
      nodePaths: [join(DOCS, 'node_modules')],
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      sourcemap: true,
      sourcesContent: false,
      metafile: true,
      logLevel: 'silent',
      external: ['canvas'],
      banner: {
        js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
      },
      plugins,
    });
    writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
    return {
      folder,
      remove,
      sourcesOf: (...names) =>
        reachable(
          metafile,
          names.map((name) => entries[name]),
        ),
    };
  } catch (error) {
    remove();
    throw error;
  }
}

/** A hash of these sources. The path of an installed dependency holds its version, and stands for it. */
export function hashSources(sources: readonly string[]): string {
  const hash = createHash('sha256');
  for (const path of sources) {
    hash.update(`${path}\0`);
    if (/^(apps|packages)\//.test(path)) hash.update(readFileSync(join(WORKSPACE, path)));
  }
  return hash.digest('hex');
}

/** The pipeline lists every method. Leaving the others out frees one method's figures from their state and their edits. */
export function withoutOtherMethods(method: string): Plugin {
  const others = listPackages().filter(({ isMethod, name }) => isMethod && name !== method);
  return {
    name: 'without-other-methods',
    setup(context) {
      context.onResolve({ filter: /^@restwave\// }, ({ path, importer }) => {
        const other = others.find(({ entries }) => path in entries);
        const listed = other && fromWorkspace(importer).startsWith('packages/pipeline/');
        return listed ? { path: other.name, namespace: 'left-out' } : undefined;
      });
      context.onLoad({ filter: /./, namespace: 'left-out' }, ({ path }) => ({
        contents: `exports[${JSON.stringify(path.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()))}] = { name: "${path}" };`,
      }));
    },
  };
}
