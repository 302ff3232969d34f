import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';

const PACKAGES = fileURLToPath(new URL('../../../packages', import.meta.url));
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The least minor version of Node 20 that a manifest allows. */
function leastMinor({ engines }) {
  const ranges = (engines?.node ?? '>=0').split('||').map((range) => /(>=|\^)?\s*(\d+)(?:\.(\d+))?/.exec(range));
  const minors = ranges.map(([, sign, major, minor = 0]) =>
    major === '20' ? +minor : sign === '>=' && major < 20 ? 0 : Infinity,
  );
  return Math.min(...minors);
}

describe.each(readdirSync(PACKAGES).filter((name) => existsSync(join(PACKAGES, name, 'package.json'))))(
  '%s',
  (name) => {
    const folder = join(PACKAGES, name);

    test('asks for a Node that each of its dependencies allows', () => {
      const manifest = manifestIn(folder);
      const stricter = Object.keys(manifest.dependencies ?? {}).filter(
        (dependency) => leastMinor(manifestIn(join(folder, 'node_modules', dependency))) > leastMinor(manifest),
      );
      expect(stricter).toEqual([]);
    });

    test('has a README whose links work on npm', () => {
      const links = [...readFileSync(join(folder, 'README.md'), 'utf8').matchAll(/\]\(([^)]+)\)/g)].map(
        ([, link]) => link,
      );
      expect(links.filter((link) => !/^(https:|#)/.test(link))).toEqual([]);
    });
  },
);
