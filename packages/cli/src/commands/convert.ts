import { resolve } from 'node:path';
import {
  infoOf,
  loadRecording,
  readSamples,
  requireBelowNyquist,
  RestwaveError,
  type PreprocessingStep,
  type Recording,
} from '@restwave/core';
import { orthogonalise, rereference } from '@restwave/dsp';
import { encodeTable } from '@restwave/io';
import { checkCleanSettings, cleanSettings, matchInputs, prepareRecording } from '@restwave/pipeline';
import { createSourceModel, regionSignals, sourceInputs, sourceOptions } from '@restwave/sources';
import type { Command } from 'commander';
import { z } from 'zod';
import { atlasFlags, checkAtlasFlags, loadAtlas } from '../atlas';
import { rewritingCommand, type Rewrite } from '../rewriting';
import { asUsage, kebab, UsageError } from '../usage';
import { shareInput } from './convert-shared';

const hertz = z.number().positive();
const convertFlags = z.strictObject({
  ...cleanSettings.shape,
  overrules: z
    .string()
    .min(1)
    .optional()
    .describe('A file of your own decisions for --clean, such as "keep channel T7"'),
  ...atlasFlags.shape,
  interpolate: z.boolean().default(false).describe('Rebuild flat and bad electrodes by spherical splines'),
  highPass: hertz.optional().describe('The lower edge of a zero-phase Butterworth filter, in hertz'),
  lowPass: hertz.optional().describe('Its upper edge, in hertz'),
  notch: hertz.optional().describe('Remove hum at this frequency, in hertz'),
  resample: hertz.optional().describe('A lower sample rate, in hertz'),
  reference: z.array(z.string()).min(1).optional().describe('"average", or the channels whose mean is the reference'),
  laplacian: z.boolean().default(false).describe('Take the surface Laplacian'),
  orthogonalise: z.boolean().default(false).describe('Remove zero-lag correlation by symmetric orthogonalisation'),
  sources: z
    .boolean()
    .default(false)
    .describe('Write region signals, estimated inside the head; the flags below say how'),
  ...sourceOptions.shape,
  ...(Object.fromEntries(
    Object.entries(sourceInputs).map(([name, { help }]) => [
      name,
      z.string().min(1).optional().describe(`A file. ${help}`),
    ]),
  ) as Record<keyof typeof sourceInputs, z.ZodOptional<z.ZodString>>),
  writeCentroids: z
    .string()
    .regex(/\.csv$/i, 'expected a .csv file')
    .optional()
    .describe("Also write the regions' positions to this .csv file, for --positions"),
});

type Flags = z.output<typeof convertFlags>;

function stepsOf({
  interpolate,
  highPass,
  lowPass,
  notch,
  resample,
  reference,
  laplacian,
  orthogonalise,
}: Flags): PreprocessingStep[] {
  const steps: (PreprocessingStep | false)[] = [
    interpolate && { kind: 'interpolate' },
    !!(highPass ?? lowPass) && { kind: 'filter', low: highPass, high: lowPass },
    !!notch && { kind: 'notch', frequency: notch },
    !!resample && { kind: 'resample', sampleRate: resample },
    reference?.join() === 'average' && { kind: 'average-reference' },
    laplacian && { kind: 'laplacian' },
    orthogonalise && { kind: 'orthogonalise' },
  ];
  return steps.filter((step) => step !== false);
}

function checkRates({ highPass, lowPass, notch, resample = 0 }: Flags, sampleRate: number): void {
  for (const [flag, frequency] of Object.entries({
    '--high-pass': highPass,
    '--low-pass': lowPass,
    '--notch': notch,
  })) {
    if (frequency) requireBelowNyquist(frequency, sampleRate, flag);
  }
  if (resample > sampleRate)
    throw new UsageError(`--resample can only lower the rate, and ${resample} Hz is above ${sampleRate} Hz.`);
}

/** Unlike a method's preprocessing, a step asked for by name has no fallback. */
async function preprocess({ source, options, chosen, terminal }: Rewrite<Flags>): Promise<Recording> {
  checkRates(options, source.sampleRate);
  const named = options.reference?.join() === 'average' ? undefined : options.reference;
  if (
    named &&
    new Set(source.channels.filter(({ type, bad }) => type === 'eeg' && !bad).map(({ unit }) => unit)).size > 1
  )
    throw new UsageError('--reference needs EEG channels in one unit. Give --signal-unit, or --exclude the others.');
  const referenced = named ? rereference(await loadRecording(source), { channels: named }) : source;
  const steps = stepsOf(options);
  if (steps.length === 0 && !options.sources) return loadRecording(referenced);
  const prepared = await prepareRecording(referenced, { steps, allChannels: chosen });
  const [refused] = prepared.skipped;
  if (refused)
    throw new RestwaveError('not-applicable', `The ${refused.kind} step cannot be applied. ${refused.reason}`);
  for (const { description } of prepared.applied) terminal.say(description);
  for (const warning of prepared.warnings) terminal.warn(warning);
  return loadRecording(prepared.source);
}

const SOURCE_FLAGS = [
  ...Object.keys(sourceOptions.shape),
  ...Object.keys(sourceInputs),
  'writeCentroids',
] as (keyof Flags)[];

function checkSourceFlags(options: Flags): void {
  const usual = convertFlags.parse({});
  const stray = SOURCE_FLAGS.find((name) => String(options[name]) !== String(usual[name]));
  if (stray && !options.sources) throw new UsageError(`--${kebab(stray)} is for region signals. Add --sources.`);
  if (options.sources && options.laplacian)
    throw new UsageError('--sources needs potentials, so it cannot follow --laplacian.');
}

async function estimateRegions(
  sensors: Recording,
  { options, terminal, readSideFiles }: Rewrite<Flags>,
): Promise<Recording> {
  const given = Object.fromEntries(Object.entries(options).filter(([name]) => name in sourceOptions.shape));
  const paths = Object.keys(sourceInputs).map((name) => [name, options[name as keyof typeof sourceInputs]]);
  const inputs = matchInputs(await readSideFiles(sourceInputs, Object.fromEntries(paths)), sensors.channels);
  const { inverse, regions, warnings } = createSourceModel(sensors.channels, { ...given, ...inputs });
  for (const warning of warnings) terminal.warn(warning);
  terminal.say(`Estimated ${regions.length} regions from ${inverse.head.points.length} points, by ${options.inverse}.`);
  return regionSignals(sensors, inverse, regions);
}

function centroidTable({ channels }: Recording): string {
  const axes = ['x', 'y', 'z'].map((axis, i) => [`${axis} (m)`, channels.map(({ position }) => position?.[i] ?? null)]);
  return encodeTable({
    name: 'centroids',
    columns: { name: channels.map(({ name }) => name), ...Object.fromEntries(axes) },
  });
}

/** Orthogonalisation is meant to remove leakage, so it follows the estimate of the sources. */
async function convert(rewrite: Rewrite<Flags>): Promise<void> {
  const { options, output, terminal } = rewrite;
  checkSourceFlags(options);
  if (!options.sources) return rewrite.write(output, await preprocess(rewrite));
  if (options.writeCentroids && resolve(options.writeCentroids) === resolve(output))
    throw new UsageError('--write-centroids is the output. Choose another name.');
  const estimated = await estimateRegions(
    await preprocess({ ...rewrite, options: { ...options, orthogonalise: false } }),
    rewrite,
  );
  if (options.orthogonalise) terminal.say('Symmetric orthogonalisation of the regions, keeping magnitudes.');
  await rewrite.write(output, options.orthogonalise ? orthogonalise(estimated) : estimated);
  if (options.writeCentroids) await rewrite.writeText(options.writeCentroids, centroidTable(estimated));
}

/** EDF keeps the bad spans, annotated, unless a later step must not see them. The other formats cannot mark them. */
async function cleanAndConvert(rewrite: Rewrite<Flags>): Promise<void> {
  const { options, output, source } = rewrite;
  asUsage(() => checkCleanSettings(options));
  if (options.overrules && !options.clean) throw new UsageError('--overrules needs --clean.');
  const atlas = atlasFlags.strip().parse(options);
  checkAtlasFlags(atlas);
  const forSensors = (['sources', 'interpolate', 'reference', 'laplacian'] as const).find((name) => options[name]);
  if (atlas.atlas && forSensors) throw new UsageError(`--${forSensors} is for sensors, so it cannot follow --atlas.`);
  if (!options.clean && !atlas.atlas) return convert(rewrite);
  const settings = { ...cleanSettings.strip().parse(options), ...(await loadAtlas(atlas, source)).settings };
  const cleaned = await shareInput(rewrite, settings, options.overrules);
  const keepsSpans = /\.edf$/i.test(output) && stepsOf(options).length === 0 && !options.sources && !atlas.atlas;
  const { segments } = keepsSpans ? source : cleaned.source;
  const read: typeof source.read = (selection) => readSamples(cleaned.source, selection);
  await convert({ ...rewrite, source: { ...source, ...infoOf(cleaned.source), segments, read } });
  await cleaned.writeRecord();
}

export function convertCommand(): Command {
  const description = 'Write a recording as EDF+, NPY or CSV, with any preprocessing, or its region signals';
  return rewritingCommand('convert', description, convertFlags, cleanAndConvert);
}
