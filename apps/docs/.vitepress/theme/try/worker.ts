// One script in two roles: the page starts it to conduct an analysis, and it starts copies of itself to run the tasks.
import { parseOverrules } from '@restwave/clean';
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
import { encodeEdf, encodeResult, openRecording, readInputs, readOptions } from '@restwave/io';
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
import type { Form, WorkerMessage, AnalysisRequest } from './messages';

/** Each worker holds a few dozen WebAssembly memories, of the hundred or so that a browser allows. */
const MOST_THREADS = 2;

const FORMS: Record<'methods' | 'shared', Form[]> = {
  methods: methods.map(({ name, title, options, inputs }) => ({ name, title, options: optionSpecs(options), inputs })),
  shared: [
    {
      name: 'reading',
      title: 'Channels, positions, time and file format',
      options: optionSpecs(readOptions),
      inputs: {
        positions: {
          type: 'positions',
          help: "Electrode positions, in place of the recording's or the 10-05 system's",
        },
      },
    },
    { name: 'settings', title: 'Cleaning, preprocessing and seed', options: optionSpecs(runSettings) },
    {
      name: 'overrules',
      title: 'Your own decisions in cleaning',
      options: {
        overrules: {
          type: 'string',
          description: 'With semicolons between them, such as: keep channel T7; remove component 3',
        },
      },
    },
  ],
};

interface Opened {
  readonly source: RecordingSource;
  readonly inputs: Record<string, RunContext['inputs']>;
  readonly allChannels: boolean;
}

function send(message: WorkerMessage): void {
  self.postMessage(message);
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
function parse<Schema extends z.ZodObject>(
  schema: Schema,
  form: string,
  { entered }: AnalysisRequest,
): z.output<Schema> {
  try {
    return parseOptions(schema, optionsFromText(schema, entered[form].typed));
  } catch (error) {
    if (!(error instanceof RestwaveError)) throw error;
    const title = [...FORMS.methods, ...FORMS.shared].find(({ name }) => name === form)?.title;
    throw new RestwaveError(error.code, `${title}: ${error.message}`);
  }
}

/** Opens the recording and reads every further input, so that a bad file shows before any work is done. */
async function open(request: AnalysisRequest, chosen: readonly Method[], seed: number): Promise<Opened> {
  const { files, entered } = request;
  const reading = parse(readOptions, 'reading', request);
  const recording = files.length ? [...files] : encodeEdf(simulateDemo({ seed })).bytes;
  const source = await openRecording(recording, { ...reading, ...entered.reading.attached });
  const { textEncoding, decimalMark } = reading;
  const onWarning = (message: string): void => void source.warnings.push(message);
  const options = { textEncoding, decimalMark, startTime: source.startTime, onWarning };
  const inputs: Opened['inputs'] = {};
  for (const { name, inputs: specs = {} } of chosen)
    inputs[name] = await readInputs(specs, entered[name].attached, options);
  return { source, inputs, allChannels: !!reading.channels };
}

async function analyze(request: AnalysisRequest): Promise<WorkerMessage> {
  const { files, method } = request;
  const chosen = methods.filter(({ name }) => method === 'all' || name === method);
  const settings = parse(runSettings, 'settings', request);
  const overrules = parseOverrules((request.entered.overrules.typed.overrules ?? '').replaceAll(';', '\n'));
  const options = Object.fromEntries(chosen.map(({ name, options: schema }) => [name, parse(schema, name, request)]));
  const { source, ...read } = await open(request, chosen, settings.seed);
  const input = await identify(files);
  const threads = Math.min(navigator.hardwareConcurrency, MOST_THREADS);
  const executor = createWebWorkerExecutor(() => new Worker(self.location.href, { type: 'module', name: 'task' }), {
    threads,
  });
  try {
    const onProgress = (fraction: number): void => send({ kind: 'progress', fraction });
    const outcomes = await analyzeRecording(source, {
      ...settings,
      ...read,
      overrules,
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
  self.addEventListener('message', ({ data }: MessageEvent<AnalysisRequest>) => {
    analyze(data).then(send, (error: unknown) =>
      send({
        kind: 'failed',
        message: error instanceof RestwaveError ? error.message : `An unexpected fault: ${error}`,
      }),
    );
  });
  send({ kind: 'forms', ...FORMS });
}
