import { setTimeout as wait } from 'node:timers/promises';
import { RestwaveError } from '@restwave/core';
import { joinBytes } from '../../bytes/numbers';
import { startSha256 } from '../hash';

const ATTEMPTS = 4;
const FIRST_PAUSE_MS = 250;
const SILENCE_MS = 60_000;
/** Far above any file of the datasets. */
const MOST_BYTES = 2 ** 27;

export interface Download {
  readonly url: string;
  readonly sha256?: string;
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** A failure that another attempt would not mend. */
class Refusal extends Error {}

async function receive(response: Response, onChunk: (fraction: number) => void): Promise<Uint8Array> {
  const { ok, status, statusText, headers, body } = response;
  if (!ok || !body) {
    const passing = status >= 500 || status === 408 || status === 429;
    throw new (passing ? Error : Refusal)(`the server answered ${status} ${statusText}`.trim());
  }
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  const total = Number(headers.get('content-length')) || Infinity;
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_BYTES) throw new Refusal(`it is larger than ${MOST_BYTES} bytes`);
    chunks.push(next.value);
    onChunk(Math.min(1, size / total));
  }
  return joinBytes(chunks);
}

/** The proxy that `HTTPS_PROXY` or `HTTP_PROXY` names for an address, unless `NO_PROXY` lists its host. */
function proxyFor(url: string): string | undefined {
  const { protocol, hostname, host } = new URL(url);
  const variable = (name: string): string => process.env[name] || process.env[name.toUpperCase()] || '';
  const spared = variable('no_proxy')
    .toLowerCase()
    .split(/[\s,]+/)
    .map((entry) => entry.replace(/^\*?\./, ''));
  if (spared.some((entry) => entry === '*' || entry === host || (entry && `.${hostname}`.endsWith(`.${entry}`))))
    return undefined;
  const proxy = variable(`${protocol.slice(0, -1)}_proxy`);
  return !proxy || proxy.includes('://') ? proxy : `http://${proxy}`;
}

/** Node's own `fetch` takes no notice of a proxy. */
async function get(url: string, signal: AbortSignal): Promise<Response> {
  const proxy = proxyFor(url);
  if (!proxy) return fetch(url, { signal });
  const undici = await import('undici');
  const dispatcher = new undici.ProxyAgent(proxy);
  signal.addEventListener('abort', () => void dispatcher.destroy());
  return (await undici.fetch(url, { signal, dispatcher })) as unknown as Response;
}

async function attempt({ url, sha256, signal, onProgress }: Download): Promise<Uint8Array> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(
    () => controller.abort(new Error(`the server was silent for ${SILENCE_MS / 1000} s`)),
    SILENCE_MS,
  );
  signal?.addEventListener('abort', abort);
  try {
    const bytes = await receive(await get(url, controller.signal), (fraction) => {
      timer.refresh();
      onProgress?.(fraction);
    });
    const sum = (await startSha256()).update(bytes).digest('hex');
    if (sha256 && sum !== sha256) throw new Error(`its SHA-256 is ${sum}, but should be ${sha256}`);
    return bytes;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    abort();
  }
}

/** The checked content at an address. A failure is tried again after a growing pause. */
export async function download(request: Download): Promise<Uint8Array> {
  for (let tried = 1; ; tried++) {
    request.signal?.throwIfAborted();
    try {
      return await attempt(request);
    } catch (error) {
      request.signal?.throwIfAborted();
      if (error instanceof Refusal || tried === ATTEMPTS) {
        const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
        const after = tried > 1 ? ` after ${tried} attempts` : '';
        throw new RestwaveError(
          'download-failed',
          `Could not download ${request.url}${after}: ${cause?.message || cause?.code || message}.`,
          { cause: error },
        );
      }
    }
    await wait(FIRST_PAUSE_MS * 2 ** (tried - 1), undefined, { signal: request.signal }).catch(() => undefined);
  }
}
