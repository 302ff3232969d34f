import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { publicData } from '#test-data';
import { ROOT, run, scratch } from './checkout';

const SITE = join(ROOT, 'apps/docs/.vitepress/dist');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const executablePath = [process.env.CHROMIUM_PATH, '/usr/bin/chromium', chromium.executablePath()].find(
  (path) => path && existsSync(path),
);
const folder = scratch();
const restwave = (args) => run(`node "${join(ROOT, 'packages/cli/bin/restwave.js')}" ${args}`, folder);

describe.skipIf(!executablePath && !process.env.RESTWAVE_REQUIRE_BROWSER)('the Try it page in Chromium', () => {
  const requests = [];
  const served = [];
  const server = createServer((request, response) => {
    const path = join(SITE, new URL(request.url, origin).pathname);
    served.push(`${request.method} ${existsSync(path)}`);
    response
      .writeHead(existsSync(path) ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' })
      .end(existsSync(path) ? readFileSync(path) : '');
  });
  let browser, context, origin;

  beforeAll(async () => {
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] });
    context = await browser.newContext();
    context.setDefaultTimeout(500_000);
    context.on('request', (request) => requests.push(request.url()));
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function open() {
    const page = await context.newPage();
    await page.goto(`${origin}/try.html`);
    return page;
  }

  test("an EDF gives the command line's numbers, and no request leaves the origin", async () => {
    // A real recording where there is public data, and otherwise the demo's file.
    const real = publicData('eegmmidb/S001R02.edf');
    if (!real) await restwave('demo --methods avalanche --out .');
    const file = real ?? join(folder, 'demo.edf');
    const channels = 'Fp1,Fp2,F3,F4,C3,Cz,C4,P3,P4,O1,O2';
    const page = await open();
    await page.setInputFiles('.drop input', file);
    for (const summary of await page.locator('.try summary').all()) await summary.click();
    for (const [name, value] of Object.entries({
      'reading.channels': channels,
      'reading.stop': '31',
      'spectral.wavelets': '20',
    }))
      await page.fill(`[name="${name}"]`, value);
    await page.getByRole('button', { name: 'Analyse', exact: true }).click();
    await page.locator('.try iframe, .try [role=alert]').waitFor();
    expect(await page.locator('.try [role=alert]').allTextContents()).toEqual([]);
    await page.frameLocator('.try iframe').locator('#synchrony svg').first().waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save the results').click()]);
    const saved = unzipSync(readFileSync(await download.path()));

    await restwave(`analyze "${file}" --channels ${channels} --stop 31 --set spectral.wavelets=20 --out out`);
    for (const method of ['sgdc', 'spectral', 'avalanche', 'ewc', 'synchrony']) {
      const ours = JSON.parse(strFromU8(saved[`${method}/result.json`]));
      const theirs = JSON.parse(
        readFileSync(join(folder, 'out', basename(file, '.edf'), method, 'result.json'), 'utf8'),
      );
      expect([ours.input, ours.options, ours.channels]).toEqual([theirs.input, theirs.options, theirs.channels]);
      // The two engines may round a sine differently, and single-precision wavelets carry that to the seventh digit.
      for (const [name, value] of Object.entries(theirs.measures)) {
        expect(ours.measures[name], `${method} ${name}`).toEqual(
          value ? expect.closeTo(value, 5 - Math.log10(Math.abs(value))) : value,
        );
      }
    }
    expect(requests.some((url) => url.includes('worker'))).toBe(true);
    expect(
      requests.filter((url) => !url.startsWith('data:') && !url.replace(/^blob:/, '').startsWith(`${origin}/`)),
    ).toEqual([]);
    expect(new Set(served), 'the server was only asked for files of the site').toEqual(new Set(['GET true']));
  });

  test('the demo shows progress, can be cancelled, and runs again', async () => {
    const page = await open();
    await page.getByRole('button', { name: 'Analyse the demo' }).click();
    await page.waitForFunction(() => document.querySelector('.try progress')?.value > 0);
    await page.getByRole('button', { name: 'Cancel' }).click();
    expect(await page.locator('.try [role=status]').textContent()).toBe('Cancelled.');
    await page.getByLabel('Method', { exact: true }).selectOption('avalanche');
    await page.getByRole('button', { name: 'Analyse the demo' }).click();
    await page.frameLocator('.try iframe').locator('#avalanche').waitFor();
    expect(await page.frameLocator('.try iframe').locator('#sgdc').count()).toBe(0);
  });

  test('further files reach the method, and a bad one is named and can be removed', async () => {
    const page = await open();
    const attach = (name, text) =>
      page.setInputFiles(`[name="${name}"]`, { name: 'given.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
    const analyse = () => page.getByRole('button', { name: 'Analyse the demo' }).click();
    await page.getByLabel('Method', { exact: true }).selectOption('ewc');
    for (const summary of await page.locator('.try summary').all()) await summary.click();
    await page.fill('[name="reading.channels"]', 'C3,C4');
    await page.fill('[name="ewc.measures"]', 'pc');
    await attach('ewc.delays', '');
    await analyse();
    expect(await page.locator('.try [role=alert]').textContent()).toMatch(/delays.*given\.csv.*empty/);
    await page.getByRole('button', { name: 'Remove given.csv' }).click();
    await attach('ewc.delays', '0,0.25\n0.5,0\n');
    await attach('reading.positions', 'name,x,y,z\nC3,-0.06,0,0.07\nCz,0,0,0.09\n');
    await analyse();
    const report = await page.frameLocator('.try iframe').locator('main').textContent();
    expect(report).toContain('delays of 250 to 500 ms');
    expect(report).toContain('no place for C4');
  });

  test('a bad file is named', async () => {
    const page = await open();
    writeFileSync(join(folder, 'nothing.edf'), '');
    await page.setInputFiles('.drop input', join(folder, 'nothing.edf'));
    await page.getByRole('button', { name: 'Analyse', exact: true }).click();
    expect(await page.locator('.try [role=alert]').textContent()).toMatch(/nothing\.edf.*empty/);
  });
});
