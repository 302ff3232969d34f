import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromium, type Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { renderFigure, renderPanel, renderReport } from '../src/index';
import { executablePath, skipsBrowser } from './chromium';
import { examples } from './examples';

/** Texts that reach outside their SVG or cover each other. Line boxes are trimmed to about the height of the letters. */
function misplacedTexts() {
  return [...document.querySelectorAll('svg.rw-plot')].flatMap((svg) => {
    const outer = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll('text')].map((text) => ({
      text: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    const beyond = (a: DOMRect, b: DOMRect) =>
      Math.max(b.left - a.left, a.right - b.right, b.top - a.top, a.bottom - b.bottom);
    const shared = (a: DOMRect, b: DOMRect) =>
      Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
    return texts.flatMap(({ text, box }, i) => [
      ...(beyond(box, outer) > 1 ? [`${text} is clipped`] : []),
      ...texts.slice(0, i).flatMap((other) => (shared(box, other.box) > 1.5 ? [`${text} covers ${other.text}`] : [])),
    ]);
  });
}

describe.skipIf(skipsBrowser)('in Chromium', () => {
  let browser: Browser;
  beforeAll(
    async () => void (browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] })),
  );
  afterAll(() => browser.close());

  test('no label of a report is clipped or covered, and a phone needs no sideways scrolling of the page', async () => {
    const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
    const sections = [{ title: 'All', paragraphs: [], figures: examples }];
    await page.setContent(renderReport({ title: 'Examples', chapters: [{ id: 'all', title: 'All', sections }] }));
    expect(await page.evaluate(misplacedTexts)).toEqual([]);
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test('narrow panels are well-formed SVG files, with their labels in place', async () => {
    const page = await browser.newPage();
    const panels = examples.flatMap((figure) => figure.panels).filter(({ kind }) => kind !== 'scalp-grid');
    const svgs = panels.map((panel) => renderPanel({ ...panel, title: `${panel.title} \0<&` }, { width: 248 }));
    await page.setContent(svgs.join(''));
    expect(await page.evaluate(misplacedTexts)).toEqual([]);
    const roots = await page.evaluate(
      (all) =>
        all.map(
          (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('parsererror')?.textContent,
        ),
      svgs,
    );
    expect(roots.filter(Boolean)).toEqual([]);
  });

  test('a web worker draws the same bytes as Node', async () => {
    const resolveDir = fileURLToPath(new URL('..', import.meta.url));
    const contents =
      "import { renderFigure } from './src/index'; onmessage = ({ data }) => postMessage(renderFigure(data));";
    const { outputFiles } = await build({
      stdin: { contents, resolveDir },
      bundle: true,
      write: false,
      logLevel: 'error',
    });
    const page = await browser.newPage();
    const figure = examples.find(({ title }) => title === 'Scalp maps');
    const drawn = await page.evaluate(
      ([code, data]) =>
        new Promise((resolve, reject) => {
          const worker = new Worker(URL.createObjectURL(new Blob([code])));
          worker.onmessage = (event) => resolve(event.data);
          worker.onerror = (event) => reject(new Error(event.message));
          worker.postMessage(data);
        }),
      [outputFiles[0].text, figure] as const,
    );
    expect(drawn).toBe(renderFigure(figure));
  });
});
