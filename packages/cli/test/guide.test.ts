import { execFile } from 'node:child_process';
import { createReadStream, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { publicData } from '#test-data';
import { expect, onTestFinished, test } from 'vitest';
import { workspace } from './workspace';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const folders = { eegmmidb: publicData('eegmmidb'), nrem: publicData('nrem') };

/** Serves the public data on loopback, so that `restwave fetch` checks its sums without the network. */
async function mirror() {
  const server = createServer(({ url }, response) =>
    createReadStream(join(folders[url.split('/')[1]], basename(url)))
      .on('error', () => response.writeHead(404).end())
      .pipe(response),
  );
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test.skipIf(!folders.eegmmidb || !folders.nrem)(
  'the commands of the guide to comparisons print what it shows',
  { timeout: 900_000 },
  async () => {
    const w = workspace();
    const env = {
      ...w.env,
      NODE: process.execPath,
      BIN: pathOf('../bin/restwave.js'),
      MIRROR: await mirror(),
      NO_PROXY: '127.0.0.1',
      no_proxy: '127.0.0.1',
    };
    const alias =
      'restwave() { case $1 in fetch) set -- "$@" --base-url "$MIRROR/$2";; analyze) set -- "$@" --jobs 1;; esac; "$NODE" "$BIN" "$@"; }';
    const guide = readFileSync(pathOf('../../../apps/docs/guide/compare.md'), 'utf8');
    let printed = '';
    for (const [, language, file, text] of guide.matchAll(/^```(\w+)(?: \[(.+)\])?\n([^`]*)```/gm)) {
      if (language === 'csv') w.write(file, text);
      if (language === 'sh')
        printed = (await promisify(execFile)('sh', ['-ec', `${alias}\n${text}`], { cwd: w.path(''), env })).stderr;
      if (language === 'text') expect(printed).toContain(text);
    }
    expect(w.text('eyes/compare/eyes/report.html')).toContain('closed - open');
    expect(w.text('sleep/compare/stage/measures.csv')).toMatch(/^avalanche_avalanchesPerSecond,N3 - W,-2\.09/m);
  },
);
