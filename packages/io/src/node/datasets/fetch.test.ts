import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import { publicData } from '#test-data';
import { expect, it, onTestFinished, vi } from 'vitest';
import { expectRefusal, folderWith } from '../../../test/files';
import { readAnatomy } from '../anatomy';
import { dataFolder, fetchDataset } from './fetch';

vi.mock('node:timers/promises', async (original) => ({
  ...(await original<object>()),
  setTimeout: async () => undefined,
}));

const CONTENT = { 'Subject00_1.edf': 'zero'.repeat(1000), 'Subject01_1.edf': 'one' };
const SUMS = Object.entries(CONTENT)
  .map(([name, text]) => `${createHash('sha256').update(text).digest('hex')} ${name}\n`)
  .join('');

/** A mirror on loopback. `intercept` may answer a request itself, and then returns something true. */
async function mirror(intercept: (path: string, response: ServerResponse, count: number) => unknown = () => false) {
  const requests: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    requests.push(url);
    if (intercept(url, response, requests.filter((other) => other === url).length)) return;
    const body = { ...CONTENT, 'SHA256SUMS.txt': SUMS }[url.slice(1)];
    response.writeHead(body ? 200 : 404).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return {
    requests,
    options: {
      baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
      folder: folderWith(),
      subjects: [0, 'Subject01'],
    },
  };
}

it('downloads with progress, skips what it has, and replaces what is damaged', async () => {
  const { requests, options } = await mirror();
  const progress: number[] = [];
  const { files, downloaded, credit } = await fetchDataset('eegmat', {
    ...options,
    onProgress: (fraction) => progress.push(fraction),
  });
  expect([files.map((path) => readFileSync(path, 'utf8')), downloaded]).toEqual([Object.values(CONTENT), files]);
  expect([progress.toSorted(), progress.at(-1), credit.includes('Zyma')]).toEqual([progress, 1, true]);
  expect([(await fetchDataset('eegmat', options)).downloaded, requests.length]).toEqual([[], 3]);
  writeFileSync(files[1], 'damaged');
  expect((await fetchDataset('eegmat', options)).downloaded).toEqual([
    join(options.folder, 'eegmat', 'Subject01_1.edf'),
  ]);
});

const template = publicData('fsaverage');

it.skipIf(!template)('gets the template from one mirror, though it has several publishers', async () => {
  const { options } = await mirror((path, response) => response.end(readFileSync(join(template, path))));
  const { downloaded, credit } = await fetchDataset('fsaverage', { baseUrl: options.baseUrl, folder: options.folder });
  expect([downloaded.length, credit.includes('Fischl')]).toEqual([19, true]);
  expect((await readAnatomy('schaefer200', { folder: options.folder })).cortex.regions).toHaveLength(200);
});

it('tries again after a server error, a dropped connection and a wrong sum', async () => {
  const faults = [
    (response) => response.writeHead(503).end(),
    (response) => (response.writeHead(200, { 'content-length': 4000 }).write('zero', () => response.destroy()), true),
    (response) => response.end('other'),
  ];
  const { requests, options } = await mirror(
    (path, response, count) => path.includes('00') && faults[count - 1]?.(response),
  );
  const { files } = await fetchDataset('eegmat', options);
  expect([readFileSync(files[0], 'utf8'), requests.length]).toEqual([CONTENT['Subject00_1.edf'], 6]);
});

it('holds eegmmidb to its pinned sums, and leaves no file that fails them', async () => {
  const { requests, options } = await mirror((_, response) => response.end('forged'));
  await expectRefusal(
    fetchDataset('eegmmidb', { ...options, subjects: ['S001'] }),
    'download-failed',
    /S001\/S001R01.edf after 4 attempts.*should be 4743b736/,
  );
  expect([requests.length, readdirSync(options.folder)]).toEqual([4, []]);
});

it('gives up at once on a missing file, or one without a sum', async () => {
  const { requests, options } = await mirror((path, response) => path.includes('00') && response.writeHead(404).end());
  await expectRefusal(fetchDataset('eegmat', options), 'download-failed', /answered 404/);
  expect(requests.length).toBe(2);
  await expectRefusal(
    fetchDataset('eegmat', { ...options, subjects: [2] }),
    'download-failed',
    /no sum for Subject02_1.edf/,
  );
});

it('stops when told, without a partial file', async () => {
  const controller = new AbortController();
  const { options } = await mirror(
    (path, response) =>
      path.includes('00') && (response.writeHead(200, { 'content-length': 4000 }).write('zero'), true),
  );
  await expect(
    fetchDataset('eegmat', { ...options, signal: controller.signal, onProgress: () => controller.abort() }),
  ).rejects.toMatchObject({ name: 'AbortError' });
  expect(readdirSync(join(options.folder, 'eegmat'))).toEqual(['SHA256SUMS.txt']);
});

it('refuses an unknown dataset or subject before any request', async () => {
  const { requests, options } = await mirror();
  await expectRefusal(fetchDataset('other' as never, options), 'invalid-option', /eegmmidb, eegmat/);
  await expectRefusal(fetchDataset('eegmmidb', options), 'invalid-option', /subjects 1 to 109, but not "0"/);
  expect(requests).toEqual([]);
});

const published = join(process.env.RESTWAVE_DATA ?? '', 'eegmmidb');

it.skipIf(!existsSync(join(published, 'S002R01.edf')))('accepts the published files of eegmmidb', async () => {
  const { options } = await mirror((path, response) => response.end(readFileSync(join(published, basename(path)))));
  expect(
    (await fetchDataset('eegmmidb', { ...options, subjects: [2] })).downloaded.map((path) => basename(path)),
  ).toEqual(['S002R01.edf', 'S002R02.edf']);
});

it('keeps data in RESTWAVE_DATA, or else in the cache', () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  const folder = folderWith();
  vi.stubEnv('RESTWAVE_DATA', folder);
  expect(dataFolder()).toBe(folder);
  vi.stubEnv('RESTWAVE_DATA', '').stubEnv('XDG_CACHE_HOME', folder).stubEnv('LOCALAPPDATA', folder);
  expect(dataFolder()).toBe(join(folder, 'restwave'));
});

it('goes through the proxy that the environment names, unless NO_PROXY spares the host', async () => {
  const { options } = await mirror();
  const { port } = new URL(options.baseUrl);
  const tunnels: string[] = [];
  const proxy = createServer().on('connect', ({ url }, client) => {
    tunnels.push(url);
    const server = connect(Number(port), '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    for (const socket of [client, server]) socket.on('error', () => undefined);
    client.pipe(server).pipe(client);
  });
  await new Promise<void>((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void (proxy.close(), vi.unstubAllEnvs()));
  for (const name of ['http_proxy', 'https_proxy', 'no_proxy', 'NO_PROXY']) vi.stubEnv(name, undefined);
  for (const name of ['HTTP_PROXY', 'HTTPS_PROXY'])
    vi.stubEnv(name, `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`);
  expect((await fetchDataset('eegmat', options)).downloaded).toHaveLength(2);
  expect(tunnels.splice(0)).toEqual(Array(3).fill(`127.0.0.1:${port}`));

  // The mirror speaks no TLS, so this fails, but only once it is through the tunnel.
  vi.stubEnv('HTTP_PROXY', undefined);
  await expectRefusal(
    fetchDataset('caps', { folder: folderWith(), baseUrl: `https://127.0.0.1:${port}` }),
    'download-failed',
    /GSN/,
  );
  expect(tunnels.splice(0)).toContain(`127.0.0.1:${port}`);

  vi.stubEnv('HTTP_PROXY', process.env.HTTPS_PROXY);
  vi.stubEnv('NO_PROXY', '127.0.0.1');
  await fetchDataset('eegmat', { ...options, folder: folderWith() });
  expect(tunnels).toEqual([]);
});
