import {
  formatNumber,
  listNames,
  matchNames,
  meanAndSd,
  readSamples,
  RestwaveError,
  samplesWithin,
  type Annotation,
  type Channel,
  type Segment,
} from '@restwave/core';
import type { OpenedRecording } from '@restwave/io';
import { readAnnotations } from '@restwave/io/node';
import { Command } from 'commander';
import { addFlags, collectFlags } from '../flags';
import { openInput, readingFlags, type Reading } from '../reading';
import { printable } from '../terminal';
import { FLAGS, parseFlags } from '../usage';

interface ChannelInfo {
  readonly name: string;
  readonly type: string;
  readonly unit: string;
  readonly sampleRate: number;
  readonly mean: number;
  readonly sd: number;
}

interface Info {
  readonly format: string;
  readonly sampleRate: number;
  readonly samples: number;
  readonly channels: readonly ChannelInfo[];
  readonly segments: readonly Segment[];
  readonly annotations: readonly Annotation[];
  readonly warnings: readonly string[];
}

/** Channels are read in batches of about this many samples. */
const BATCH_SAMPLES = 2 ** 24;

async function measureChannels(source: OpenedRecording, warnings: string[]): Promise<ChannelInfo[]> {
  const indices = [...source.channels.keys()];
  const batch = Math.max(1, Math.floor(BATCH_SAMPLES / source.samples));
  const measured: ChannelInfo[] = [];
  while (measured.length < indices.length) {
    for (const signal of await readSamples(source, {
      channels: indices.slice(measured.length, measured.length + batch),
    })) {
      const { name, type, unit } = source.channels[measured.length];
      const all = samplesWithin(signal, source.segments);
      const whole = meanAndSd(all);
      const finite = Number.isFinite(whole.mean) ? all : all.filter(Number.isFinite);
      if (finite.length < all.length)
        warnings.push(
          `Channel ${name} has ${all.length - finite.length} samples that are NaN or infinite; its mean and SD leave them out.`,
        );
      measured.push({ name, type, unit, sampleRate: source.sampleRate, ...(finite === all ? whole : meanAndSd(finite)) });
    }
  }
  return measured;
}

/** A recording has one rate, so channels at other rates are opened apart, and put back in file order. */
async function gatherInfo(path: string, reading: Reading): Promise<Info> {
  const first = await openInput(path, reading);
  const { format, sampleRate, samples, segments, annotations, fileChannels } = first;
  const names = fileChannels.map(({ name }) => name);
  const excluded = matchNames(names, reading.exclude ?? []);
  const isKept = ({ type }: Channel, i: number): boolean => !excluded.includes(i) && !reading.exclude?.includes(type);
  const others = reading.channels
    ? []
    : fileChannels.filter((channel, i) => channel.sampleRate !== sampleRate && isKept(channel, i));
  // Asked for by name, the channels of one rate bring no warning that the others were left out.
  const source = others.length
    ? await openInput(path, { ...reading, channels: first.channels.map(({ name }) => name) })
    : first;
  const warnings = [...source.warnings];
  const measured = await measureChannels(source, warnings);
  for (const rate of new Set(others.map((channel) => channel.sampleRate))) {
    const channels = others.filter((channel) => channel.sampleRate === rate).map(({ name }) => name);
    const part = await openInput(path, {
      ...reading,
      channels,
      sampleRate: rate,
      positions: undefined,
      cap: undefined,
    });
    measured.push(...(await measureChannels(part, warnings)));
  }
  const channels = fileChannels.flatMap(({ name }) => measured.filter((channel) => channel.name === name));
  return { format, sampleRate, samples, channels, segments, annotations, warnings };
}

/** A file of annotations alone, such as a hypnogram, is no recording, but it has something to show. */
async function gatherAnnotations(path: string, error: unknown): Promise<Info> {
  if (!(error instanceof RestwaveError && error.code === 'no-signals')) throw error;
  const warnings: string[] = [];
  const annotations = await readAnnotations(path, { wording: FLAGS, onWarning: (message) => warnings.push(message) });
  return { format: 'annotations', sampleRate: 0, samples: 0, channels: [], segments: [], annotations, warnings };
}

function describe({ format, sampleRate, samples, channels, segments, annotations, warnings }: Info): string {
  const rows = [
    ['Channel', 'Type', 'Unit', 'Rate (Hz)', 'Mean', 'SD'],
    ...channels.map((c) => [
      c.name,
      c.type,
      c.unit,
      formatNumber(c.sampleRate, 7),
      formatNumber(c.mean),
      formatNumber(c.sd),
    ]),
  ];
  const widths = rows[0].map((_, k) => Math.max(...rows.map((row) => row[k].length)));
  const labels = [...new Set(annotations.map(({ description }) => description))];
  return [
    `Format       ${format}`,
    `Duration     ${formatNumber(samples && samples / sampleRate, 6)} s: ${formatNumber(samples)} samples at ${formatNumber(sampleRate, 7)} Hz`,
    `Segments     ${segments.length}`,
    `Annotations  ${annotations.length}${labels.length ? ` (${listNames(labels)})` : ''}`,
    '',
    ...rows.map((row) => row.map((cell, k) => (k < 3 ? cell.padEnd(widths[k]) : cell.padStart(widths[k]))).join('  ')),
    ...warnings.map((warning) => `warning: ${warning}`),
  ].join('\n');
}

export function infoCommand(): Command {
  const command = new Command('info')
    .description("Print a file's channels, segments and annotations")
    .argument('<file>', 'A recording');
  return addFlags(command.option('--json', 'Print JSON, in SI units'), readingFlags, 'Reading').action(
    async (path: string) => {
      const info = await gatherInfo(path, parseFlags(readingFlags, collectFlags(command, readingFlags))).catch(
        (error: unknown) => gatherAnnotations(path, error),
      );
      process.stdout.write(
        `${command.getOptionValue('json') ? JSON.stringify(info, null, 2) : printable(describe(info))}\n`,
      );
    },
  );
}
