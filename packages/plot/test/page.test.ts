import { readFileSync } from 'node:fs';
import { createMatrix, matrixFromRows, stack } from '@restwave/core';
import axe from 'axe-core';
import { chromium, type Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { renderReport } from '../src/index';
import { executablePath, skipsBrowser } from './chromium';
import { sites19 } from './examples';

const MARKUP = '</script><b>x';
const sites = sites19.map((site) => (site.name === 'O2' ? { ...site, name: MARKUP } : site));
const wave = (size) => Array.from({ length: 300 }, (_, i) => 1e-6 * size * Math.sin(i / 5));
const excerpts = {
  events: [0, 2],
  sampleRate: 100,
  unit: 'V',
  onsets: [8.5, 48.5],
  channels: [
    [0, 9],
    [9, 18],
  ],
  traces: stack([20, 80].map((size) => matrixFromRows([wave(size), wave(-size)]))),
  peaks: [10, 50],
  maps: createMatrix(2, 19, (event, channel) => (event ? channel : -channel) * 1e-6),
};
const list = { name: 'burst', start: [10, 30, 50], duration: [0.1, 0.1, 0.2], size: [9, 2, 5] };
const axis = (label) => ({ label, categories: ['a', 'b', 'c'] });
const values = createMatrix(3, 3, (row, column) => 10 * row + column);
const matrix = { kind: 'heatmap', x: axis('To'), y: axis('From'), values, color: { label: 'Flow' } };
const scalp = { kind: 'scalp', sites, values: sites.map((_, i) => i), color: { label: 'Power' } };
const finding = (id, verdict, value) => {
  return { id, statement: id, measure: 'Size', value, verdict, p: 0.03, null: { draws: 99, low: 1, high: 2 } };
};
const table = { name: 'People', columns: { Name: ['s10', 's2', 's3'], Blinks: [9, NaN, 10] } };
const html = renderReport({
  title: 'Rest',
  summary: { facts: [{ label: 'Channels', value: '19' }], warnings: ['Blinks.'], paragraphs: ['Against a null.'] },
  glossary: [{ term: 'Null', definition: 'Data without the effect.' }],
  chapters: [
    {
      id: 'events',
      title: 'Events',
      sections: [],
      events: { extent: [0, 60], leftOut: [{ onset: 20, duration: 5 }], lanes: [{ list, excerpts, sites }] },
    },
    {
      id: 'method',
      title: 'Method',
      folded: true,
      warnings: ['Short.'],
      findings: [finding('shown', 'found', 3), finding('folded', 'not found', 1.5)],
      sections: [
        { title: 'First', paragraphs: [], figures: [{ title: 'Flow', main: true, panels: [matrix, scalp] }] },
        { title: 'Second', paragraphs: ['The evidence.'], findings: ['folded'] },
      ],
      listings: [{ title: 'References', text: '@misc{a}', file: 'a.bib' }],
    },
    { id: 'people', title: 'People', sections: [], index: { table, hrefs: ['s10/report.html'] } },
  ],
});

describe.skipIf(skipsBrowser)("a report's page in Chromium", () => {
  let browser: Browser;
  beforeAll(
    async () => void (browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] })),
  );
  afterAll(() => browser.close());

  async function open(options = {}) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 700 }, ...options });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.setContent(html);
    if (options.javaScriptEnabled !== false) await page.getByRole('combobox').waitFor();
    return page;
  }

  async function save(page, button) {
    const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  test('the timeline, the list and the keyboard choose an event, whose names stay text', async () => {
    const page = await open();
    const figure = page.locator('[data-events]');
    expect(await figure.textContent()).toMatch(/Burst at 10.00 s.*Fp1.*Cz.*−18/s);
    const lane = page.locator('#events .rw-panel').first();
    await lane.click({ position: { x: 800, y: 50 } });
    expect(await figure.textContent()).toMatch(/Burst at 50.00 s: size 5, 200 ms.*Cz.*cript><b>x/s);
    const csv = String((await save(page, figure.getByRole('button', { name: 'CSV' }))).bytes);
    expect(csv).toContain(`Map,,${MARKUP},,18\n`);
    expect(Number(/Traces,,Cz,48.58,(.*)/.exec(csv)[1])).toBeCloseTo(80 * Math.sin(8 / 5), -1);
    await page.getByRole('button', { name: 'Next' }).press('Enter');
    expect(await figure.textContent()).toContain('Burst at 10.00 s');
    await page.getByRole('combobox').selectOption({ index: 1 });
    expect(await figure.textContent()).toContain('Burst at 50.00 s');
    expect(await page.locator('b').count()).toBe(0);
  });

  test('a matrix and a map give their values, to the pointer and to the arrow keys', async () => {
    const page = await open();
    const [cells, map] = await page.locator('#method .rw-panel').all();
    const tip = () => page.getByRole('status').textContent();
    await cells
      .locator('image')
      .first()
      .hover({ position: { x: 5, y: 150 }, force: true });
    await expect.poll(tip, { timeout: 10_000 }).toBe('To: a\nFrom: b\nFlow: 10');
    await cells.press('ArrowDown');
    await cells.press('ArrowRight');
    await expect.poll(tip, { timeout: 10_000 }).toBe('To: b\nFrom: c\nFlow: 21');
    await map
      .locator('image')
      .first()
      .hover({ position: { x: 90, y: 20 }, force: true });
    await expect.poll(tip, { timeout: 10_000 }).toBe('Channel: Fp1\nPower: 0');
  });

  test('a figure is saved as SVG, PNG and CSV, and a listing as text', async () => {
    const page = await open({ colorScheme: 'dark' });
    const saveAs = (name) => save(page, page.locator('#method').getByRole('button', { name }));
    const svg = await saveAs('SVG');
    const parsed = await page.evaluate((text) => {
      const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
      return [root.localName, root.querySelectorAll('.rw-plot').length, Number(root.getAttribute('width'))];
    }, String(svg.bytes));
    expect([svg.name, ...parsed]).toEqual(['Rest-Flow.svg', 'svg', 2, expect.any(Number)]);
    const png = (await saveAs('PNG')).bytes;
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 3 * parsed[2]]);
    expect(String((await saveAs('CSV')).bytes)).toMatch(/\n1,,c,b,12,,\n.*\n2,,,,,Cz,9\n/s);
    await page.getByText('References').click();
    expect(String((await saveAs('a.bib')).bytes)).toBe('@misc{a}\n');
  });

  test('a finding and a term unfold what they lead to, and the contents stay in view', async () => {
    const page = await open();
    expect(await page.getByText('The evidence.').isVisible()).toBe(false);
    await page.getByRole('link', { name: 'folded?' }).click();
    expect(await page.getByText('The evidence.').isVisible()).toBe(true);
    await page.getByRole('link', { name: 'null' }).click();
    expect(await page.getByText('Data without the effect.').isVisible()).toBe(true);
    for (const width of [1280, 360]) {
      await page.setViewportSize({ width, height: 500 });
      await page.locator('nav').getByText('Method').click();
      await expect.poll(() => page.locator('[aria-current]').textContent(), { timeout: 10_000 }).toBe('Method');
      expect((await page.locator('nav').boundingBox()).y).toBe(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });

  test('a table sorts by number and by name, with missing values last', async () => {
    const page = await open();
    const sortedBy = async (name) => {
      await page.getByRole('button', { name }).click();
      return page.locator('.rw-sortable td:first-child').allTextContents();
    };
    expect(await sortedBy('Blinks')).toEqual(['s10', 's3', 's2']);
    expect(await sortedBy('Blinks')).toEqual(['s3', 's10', 's2']);
    expect(await sortedBy('Name')).toEqual(['s2', 's3', 's10']);
  });

  test.each([{}, { colorScheme: 'dark', viewport: { width: 360, height: 700 } }])(
    'axe finds no serious fault with %j',
    async (options) => {
      const page = await open(options);
      await page.getByRole('button', { name: 'Unfold all' }).click();
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate('axe.run()');
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([]);
      expect(passes.map(({ id }) => id)).toContain('color-contrast');
    },
  );

  test('without JavaScript it has its findings and an event, and no dead button', async () => {
    const page = await open({ javaScriptEnabled: false });
    expect(await page.locator('.rw-verdict').allTextContents()).toEqual(['Found', 'Not found']);
    expect(await page.locator('[data-events] .rw-plot').count()).toBe(2);
    expect(await page.getByRole('button').count()).toBe(0);
  });
});
