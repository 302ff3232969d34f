// One script in two roles: the page starts it to conduct an analysis, and it starts copies of itself to run the tasks.
import {
  createWebWorkerExecutor,
  parseOptions,
  RestwaveError,
  serveTasks,
  type InputIdentity,
  type Method,
  type RecordingSource,
  type RunContext,
} from '@restwave/core';
import { encodeEdf, encodeResult, openRecording, withPositions } from '@restwave/io';
import {
  analyzeRecording,
  methods,
  optionsFromText,
  optionSpecs,
  reportRecording,
  runSettings,
  simulateDemo,
  type Outcome,
} from '@restwave/pipeline';
import { zipSync } from 'fflate';
import type { z } from 'zod';
import type { Form, News, Order } from './messages';
import { readingInputs, readingOptions, readInputs } from './reading';

/** Each worker holds a few dozen WebAssembly memories, of the hundred or so that a browser allows. */
const MOST_THREADS = 2;

const FORMS: Record<'methods' | 'shared', Form[]> = {
  methods: methods.map(({ name, title, options, inputs }) => ({ name, title, options: optionSpecs(options), inputs })),
  shared: [
    {
      name: 'reading',
      title: 'Channels, positions, time and file format',
      options: optionSpecs(readingOptions),
      inputs: readingInputs,
    },
    { name: 'settings', title: 'Preprocessing and seed', options: optionSpecs(runSettings) },
  ],
};

interface Opened {
  readonly source: RecordingSource;
  readonly inputs: Record<string, RunContext['inputs']>;
  readonly allChannels: boolean;
}

function tell(news: News): void {
  self.postMessage(news);
}

/** As on the command line, one file is known by its SHA-256. */
async function identify(files: readonly File[]): Promise<InputIdentity> {
  const header = files.find(({ name }) => /\.(vhdr|set)$/i.test(name)) ?? files[0];
  const digest =
    files.length === 1 && crypto.subtle
      ? await crypto.subtle.digest('SHA-256', await header.arrayBuffer())
      : new ArrayBuffer(0);
  return {
    name: header?.name ?? 'demo',
    sha256: [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, '0')).join(''),
  };
}

function archive(outcomes: readonly Outcome[]): Blob {
  const files = outcomes.flatMap((outcome) => {
    if (outcome.status !== 'done') return [];
    const { method, stored } = outcome;
    const tables = method.tables?.(stored.results, stored.recording.channels) ?? [];
    return [...encodeResult(stored, [...tables])].map(([name, bytes]) => [`${method.name}/${name}`, bytes]);
  });
  return new Blob([zipSync(Object.fromEntries(files), { level: 0 }) as BlobPart], { type: 'application/zip' });
}

/** A form's options. Several forms have a `threshold`, so an error names its form. */
function parse<Schema extends z.ZodObject>(schema: Schema, form: string, { entered }: Order): z.output<Schema> {
  try {
    return parseOptions(schema, optionsFromText(schema, entered[form].typed));
  } catch (error) {
    if (!(error instanceof RestwaveError)) throw error;
    const title = [...FORMS.methods, ...FORMS.shared].find(({ name }) => name === form)?.title;
    throw new RestwaveError(error.code, `${title}: ${error.message}`);
  }
}

/** Opens the recording and reads every further input, so that a bad file shows before any work is done. */
async function open(order: Order, chosen: readonly Method[], seed: number): Promise<Opened> {
  const { files, entered } = order;
  const { lineFrequency, ...reading } = parse(readingOptions, 'reading', order);
  const opened = await openRecording(files.length ? [...files] : encodeEdf(simulateDemo({ seed })).bytes, reading);
  const { textEncoding, decimalMark } = reading;
  const warnings = [...opened.warnings];
  const side = { textEncoding, decimalMark, onWarning: (message: string) => warnings.push(message) };
  const places = await readInputs(readingInputs, entered.reading.attached, side);
  const inputs: Opened['inputs'] = {};
  for (const { name, inputs: specs = {} } of chosen)
    inputs[name] = await readInputs(specs, entered[name].attached, side);
  const read = { ...opened, warnings, ...(lineFrequency && { lineFrequency }) };
  const source = places.positions ? withPositions(read, places.positions, 'The file for positions') : read;
  return { source, inputs, allChannels: !!reading.channels };
}

async function analyze(order: Order): Promise<News> {
  const { files, method } = order;
  const chosen = methods.filter(({ name }) => method === 'all' || name === method);
  const settings = parse(runSettings, 'settings', order);
  const options = Object.fromEntries(chosen.map(({ name, options: schema }) => [name, parse(schema, name, order)]));
  const { source, ...read } = await open(order, chosen, settings.seed);
  const input = await identify(files);
  const threads = Math.min(navigator.hardwareConcurrency, MOST_THREADS);
  const executor = createWebWorkerExecutor(() => new Worker(self.location.href, { type: 'module', name: 'task' }), {
    threads,
  });
  try {
    const onProgress = (fraction: number): void => tell({ kind: 'progress', fraction });
    const outcomes = await analyzeRecording(source, {
      ...settings,
      ...read,
      methods: chosen,
      options,
      input,
      executor,
      onProgress,
    });
    const reasons = outcomes.flatMap((outcome) => (outcome.status === 'done' ? [] : [outcome.reason]));
    if (reasons.length === chosen.length) return { kind: 'failed', message: [...new Set(reasons)].join(' ') };
    const name = input.name.replace(/\.[^.]*$/, '');
    return { kind: 'done', name, report: reportRecording(name, outcomes), results: archive(outcomes) };
  } finally {
    await executor.close();
  }
}

if (self.name === 'task') serveTasks(self);
else {
  self.addEventListener('message', ({ data }: MessageEvent<Order>) => {
    analyze(data).then(tell, (error: unknown) =>
      tell({
        kind: 'failed',
        message: error instanceof RestwaveError ? error.message : `An unexpected fault: ${error}`,
      }),
    );
  });
  tell({ kind: 'forms', ...FORMS });
}
