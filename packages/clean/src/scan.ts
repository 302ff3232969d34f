import {
  defineTask,
  infoOf,
  inlineExecutor,
  type Controls,
  type RecordingInfo,
  type RecordingSource,
  type Span,
} from '@restwave/core';
import { bandPass } from '@restwave/dsp';
import { decimationAt, readBlock, workingCopy, type Block, type RawBlock } from './blocks';
import { findBlinks } from './blinks';
import type { EyeLayout } from './eyes';
import { framePower, framesOf, splitBands } from './levels';
import { residualOf, type Predictor } from './prediction';
import { findStuckSpans, type StuckSpan } from './stuck';

/** What is fitted on an excerpt, before the blocks are scanned. */
export interface ScanModel {
  readonly predictors: readonly Predictor[];
  readonly hum: number | undefined;
  readonly eyes: EyeLayout | undefined;
}

/** In hertz. Pops and movement are mostly slower, and a rhythm at one electrode is faster. */
const SLOW_EDGE = 4;

/** Power below 30 Hz, power above it, and the part below it that the channel's neighbours do not predict. */
export type Level = 'low' | 'high' | 'residual';

/** What one block holds. Spans are in samples of the recording. */
export interface BlockScan {
  readonly frames: readonly Span[];
  /** Channel, then frame. */
  readonly power: Readonly<Record<Level | 'slowResidual', readonly Float64Array[]>>;
  readonly stuck: readonly StuckSpan[];
  readonly blinks: readonly Span[];
}

const scanTask = defineTask({
  id: 'clean/scan',
  module: import.meta.url,
  prepare:
    ({ info, predictors, hum, eyes }: ScanModel & { readonly info: RecordingInfo }) =>
    (block: RawBlock): BlockScan => {
      const copy = workingCopy(block, info);
      const { low, high } = splitBands(copy, hum);
      const frames = framesOf(copy);
      const residuals = predictors.map((predictor, channel) => residualOf(low, channel, predictor));
      const slow = { sampleRate: copy.sampleRate, high: SLOW_EDGE };
      const factor = decimationAt(info.sampleRate);
      const inRecording = ({ start, stop }: Span): Span => ({
        start: block.start + start * factor,
        stop: Math.min(block.stop, block.start + stop * factor),
      });
      const blinks = eyes ? findBlinks(copy, eyes) : [];
      // A blink is left for ICA, also where the eyes have a single electrode that no neighbour can predict.
      for (const channel of eyes?.near ?? [])
        for (const { start, stop } of blinks) residuals[channel].fill(0, start, stop);
      return {
        frames: frames.map(inRecording),
        power: {
          low: low.map((signal) => framePower(signal, frames)),
          high: high.map((signal) => framePower(signal, frames)),
          residual: residuals.map((signal) => framePower(signal, frames)),
          slowResidual: residuals.map((signal) => framePower(bandPass(signal, slow), frames)),
        },
        stuck: findStuckSpans(block, info.sampleRate),
        blinks: blinks.map(inRecording),
      };
    },
});

/** Reads and measures the blocks a few at a time, so that the recording need not fit in memory. */
export async function scanBlocks(
  source: RecordingSource,
  blocks: readonly Block[],
  model: ScanModel,
  { executor = inlineExecutor, onProgress, signal }: Controls,
): Promise<BlockScan[]> {
  async function* read(): AsyncGenerator<RawBlock> {
    for (const block of blocks) yield readBlock(source, block);
  }
  const scans: BlockScan[] = [];
  for await (const scan of executor.run(scanTask, { ...model, info: infoOf(source) }, read(), signal)) {
    scans.push(scan);
    onProgress?.(scans.length / blocks.length);
  }
  return scans;
}
