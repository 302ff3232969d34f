import { existsSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Method } from '@restwave/core';
import { methods as builtIn } from '@restwave/pipeline';
import { resolve as resolveImport } from 'import-meta-resolve';
import reservedNames from './reserved-names.json';
import { UsageError } from './usage';

/** A file, a package's folder, or a package installed in the working folder or beside this one. */
async function addressOf(plugin: string): Promise<string> {
  const from = (folder: string): string => pathToFileURL(join(folder, 'package.json')).href;
  if (existsSync(plugin) && statSync(plugin).isFile()) return pathToFileURL(resolve(plugin)).href;
  if (existsSync(join(plugin, 'package.json'))) {
    const manifest = JSON.parse(await readFile(join(plugin, 'package.json'), 'utf8')) as {
      name: string;
      exports?: unknown;
      main?: string;
    };
    return manifest.exports
      ? resolveImport(manifest.name, from(resolve(plugin)))
      : pathToFileURL(resolve(plugin, manifest.main ?? 'index.js')).href;
  }
  try {
    return resolveImport(plugin, from(process.cwd()));
  } catch {
    return resolveImport(plugin, import.meta.url);
  }
}

function isMethod(value: unknown): value is Method {
  const method = value as Partial<Method> | null | undefined;
  const parts = [method?.run, method?.describe, method?.measures, method?.preprocessing];
  return (
    typeof method?.name === 'string' && !!method.options?.shape && parts.every((part) => typeof part === 'function')
  );
}

async function methodsOf(plugin: string): Promise<Method[]> {
  let exports: Record<string, unknown>;
  try {
    exports = await import(await addressOf(plugin));
  } catch (error) {
    throw new UsageError(
      `Cannot load the plugin ${plugin}: ${(error as Error).message}. Install it here, or give its path.`,
    );
  }
  const found = [...new Set([...Object.values(exports), ...Object.values(exports.default ?? {})].filter(isMethod))];
  if (found.length === 0)
    throw new UsageError(`The plugin ${plugin} exports no method. It should export a value made by defineMethod.`);
  return found;
}

/** The built-in methods, then those of the plugins. */
export async function loadMethods(plugins: readonly string[]): Promise<Method[]> {
  const methods = [...builtIn];
  for (const plugin of plugins) {
    for (const method of await methodsOf(plugin)) {
      if (
        !/^[a-z][a-z0-9-]*$/.test(method.name) ||
        reservedNames.includes(method.name) ||
        methods.some(({ name }) => name === method.name)
      ) {
        throw new UsageError(
          `The plugin ${plugin} names its method "${method.name}", but needs a lower-case name that no command has.`,
        );
      }
      methods.push(method);
    }
  }
  return methods;
}
