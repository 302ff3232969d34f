import { formatNumber, listNames, median, type Channel, type Section, type Table } from '@restwave/core';
import { alphaShares, spectrumFigure } from '../spectra';
import type { AtlasResult, Estimate } from './result';

const NAMED = 8;

export function regionTable(result: AtlasResult, channels: readonly Channel[]): Table {
  const axes = ['x', 'y', 'z'].map((axis, i) => [`${axis} (m)`, channels.map(({ position }) => position?.[i] ?? null)]);
  return {
    name: 'regions',
    columns: {
      name: channels.map(({ name }) => name),
      hemisphere: channels.map(({ region }) => region?.hemisphere ?? null),
      network: channels.map(({ region }) => region?.network ?? null),
      ...Object.fromEntries(axes),
      alphaShare: alphaShares(result),
      ...(result.estimate && { crossTalk: result.estimate.crossTalk }),
    },
  };
}

function crossTalkSection({ sensors, rank, points, crossTalk }: Estimate, channels: readonly Channel[]): Section {
  const paragraph =
    `${sensors.length} sensors, with ${rank} independent signals among them, were mapped to ${formatNumber(points)} points of the cortex and reduced to ${channels.length} regions. ` +
    `If all of the cortex were equally active, the median region would have ${formatNumber(100 * median(crossTalk), 2)}% of its power from other regions. ` +
    'So neighbours are alike without any coupling, and a deep region mostly shows the cortex above it. The sign of a region is a convention.';
  const color = { label: 'Power from other regions', unit: '%' };
  const values = crossTalk.map((share) => 100 * share);
  return {
    title: 'Cross-talk',
    paragraphs: [paragraph],
    figures: [{ title: 'Cross-talk between regions', panels: [{ kind: 'scalp', sites: channels, values, color }] }],
  };
}

export function describeAtlas(result: AtlasResult, channels: readonly Channel[]): Section[] {
  const shares = alphaShares(result);
  const highest = [...shares.keys()].sort((a, b) => shares[b] - shares[a]).slice(0, NAMED);
  const names = listNames(
    highest.map((i) => channels[i]),
    NAMED,
  );
  return [
    {
      title: 'Power in the regions',
      paragraphs: [`Alpha has its largest share of the power in ${names}.`],
      figures: [spectrumFigure(result, channels)],
    },
    ...(result.estimate ? [crossTalkSection(result.estimate, channels)] : []),
  ];
}
