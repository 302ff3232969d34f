import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { collectEntries, type Entry } from '../site/collect';
import { generateFiles } from '../site/generate';
import { headlinesOf } from '../site/headlines';
import { optionsTable, shortCitation } from '../site/method-parts';
import { linksTo } from '../site/sidebar';
import { fixture, scratch } from './scratch';

afterEach(() => void vi.unstubAllEnvs());

const collect = (root: string) => collectEntries({ root, cache: join(root, '.outputs') });

test('pages show claims, code and credit, keep plots apart, and say how to fetch missing data', async () => {
  vi.stubEnv('RESTWAVE_DATA', '');
  vi.stubEnv('RESTWAVE_REQUIRE_DATA', '');
  const root = scratch({
    'toy/model.ts': fixture({ imports: "import { pid } from './shared/pid';", ours: 'pid' }),
    'toy/shared/pid.ts': 'export const { pid } = process;',
    'toy/cohort.ts': fixture({ fields: "datasets: ['eegmat']," }),
  });
  const entries = await collect(root);
  expect(await collect(root), 'a second build computes nothing').toEqual(entries);

  const files = generateFiles(entries, [], (code) => code);
  const page = files.get('generated/figures/toy/model.md');
  expect(page).toContain(`>${entries[1].claims[0].ours}</td>`);
  expect(page).not.toMatch(/<svg|\{\{/);
  expect(files.get('public/plots/toy/model.plots.html')).toContain('<svg');
  expect(files.get('public/plots/toy/model.code.html')).toMatch(
    /model\.ts.*defineReproduction.*shared\/pid\.ts.*= process/s,
  );
  expect(files.get('generated/figures/toy/cohort.md')).toMatch(/restwave fetch eegmat.*Zyma/s);
  expect(files.get('generated/scoreboard.md')).toMatch(/leave out 1 of.*\| \*\*All\*\* \| 0 \| 0 \| 0 \| 1 \| 0 \|/s);
  expect(files.get('generated/gallery.md')?.match(/image="[^"]*"/g)).toEqual(['image="/plots/toy/model.svg"']);
});

test('a main result is listed by the labels of all its claims', () => {
  const claims = [
    { headline: 'Bursts', label: 'replicated' },
    { headline: 'Bends', label: 'unspecific' },
    { headline: 'Ridges', label: 'replicated' },
    { headline: 'Ridges', label: 'not replicated' },
    { label: 'reproduced' },
  ];
  const html = headlinesOf([{ method: 'toy', id: 'a', claims } as unknown as Entry]);
  expect(html.replace(/(<[^>]*>)+/g, '|')).toBe(
    '|Holds on recordings|Bursts|.|Unspecific|Bends|.|Mixed|Ridges| (1 replicated, 1 not replicated).|',
  );
});

test('the site does not show a claim that disagrees with its label', async () => {
  await expect(collect(scratch({ 'toy/a.ts': fixture({ label: 'not replicated' }) }))).rejects.toThrow(
    /toy\/a fails.*but holds/s,
  );
});

test('the table of options follows the schema', () => {
  const options = z.strictObject({
    binSamples: z.int().min(1).default(2).describe('Width, in |samples|'),
    pooled: z.boolean().default(true).describe('Pool'),
    measures: z
      .array(z.enum(['pc', 'te']))
      .optional()
      .describe('Which'),
  });
  const table = optionsTable({ options, inputs: { delays: { type: 'matrix', help: 'In seconds' } } });
  expect(table.split('\n').slice(4, 8)).toEqual([
    '| `binSamples`<br>`--bin-samples` | integer ≥ 1 | `2` | Width, in \\|samples\\| |',
    '| `pooled`<br>`--no-pooled` | boolean | `true` | Pool |',
    '| `measures`<br>`--measures` | list of `pc`, `te` |  | Which |',
    '| `delays`<br>`--delays` | matrix file |  | In seconds |',
  ]);
});

test('a short citation names one or two authors', () => {
  const cite = (authors: string) => shortCitation({ authors, year: 2020, title: '' });
  expect(['Madan Mohan V, B C, D E', 'Seeber M, Michel CM', 'A, B and C'].map(cite)).toEqual([
    'Madan Mohan et al. (2020)',
    'Seeber and Michel (2020)',
    'A et al. (2020)',
  ]);
});

test('a sidebar lists pages by their order, then by name', () => {
  const folder = scratch({ 'a.md': '# `A`', 'b.md': '---\norder: 1\n---\n# B', 'c.txt': '' });
  expect(linksTo(folder, '/guide')).toEqual([
    { text: 'B', link: '/guide/b' },
    { text: 'A', link: '/guide/a' },
  ]);
});
