import { RestwaveError, type ComplexArray, type Span } from '@restwave/core';
import { plainConvolver, type BlockConvolver, type Convolve, type Outputs } from './block-convolver';
import { SimdConvolver } from './block-convolver-simd';
import { createLayoutPlanner, type BlockLayout } from './block-layout';
import { createSplitter, responseOf, type Batch } from './block-spectra';
import { interpolatePower, MARGIN } from './doubling';
import { planCache } from './plan-cache';

const convolvers = {
  single: planCache<BlockConvolver>({ simd: (size) => new SimdConvolver(size), portable: plainConvolver }),
  double: planCache({ simd: plainConvolver, portable: plainConvolver }),
};

/** How one kernel is run. */
export interface Way {
  /** Samples from one computed output to the next. */
  readonly step: number;
  /** Outputs that are given for each that is computed. */
  readonly factor: number;
  readonly narrow: boolean;
}

/** What the signals of one bank share. */
export class Convolutions {
  private readonly split = createSplitter();
  private readonly planLayouts: (samples: number) => BlockLayout[];
  private latest?: { readonly samples: number; readonly layouts: BlockLayout[] };
  private readonly prepared = new WeakMap<BlockConvolver, Convolve[]>();
  private scratch = new Float32Array();

  constructor(
    private readonly kernels: readonly ComplexArray[],
    private readonly precision: keyof typeof convolvers,
    private readonly ways: readonly Way[],
  ) {
    this.planLayouts = createLayoutPlanner(
      ways.map(({ step, factor }, k) => ({ taps: kernels[k].re.length, step, margin: factor > 1 ? MARGIN : 0 })),
    );
  }

  private layoutsFor(samples: number): BlockLayout[] {
    if (this.latest?.samples !== samples) this.latest = { samples, layouts: this.planLayouts(samples) };
    return this.latest.layouts;
  }

  private kernelOn(convolver: BlockConvolver, k: number): Convolve {
    let known = this.prepared.get(convolver);
    if (!known) this.prepared.set(convolver, (known = Array(this.kernels.length)));
    const { step, narrow } = this.ways[k];
    return (known[k] ??= convolver.prepare(responseOf(this.kernels[k], convolver.size), step, narrow));
  }

  /** Room for outputs that are to be interpolated. */
  private sparse(length: number): Float32Array {
    return this.scratch.length < length ? (this.scratch = new Float32Array(length)) : this.scratch;
  }

  /** Prepares to write the outputs of any kernel over a range. */
  open(signal: Float64Array, { start, stop }: Span): (kernel: number, into: Outputs) => void {
    const layouts = this.layoutsFor(stop - start);
    const byLayout = new Map<BlockLayout, { convolver: BlockConvolver; batches: Batch[] }>();
    const cut = (layout: BlockLayout): { convolver: BlockConvolver; batches: Batch[] } => {
      const { size, reach, margin } = layout;
      const convolver = convolvers[this.precision](size);
      const blocks = {
        convolver,
        batches: this.split(signal, { start: start - margin, stop: stop + margin }, reach, convolver),
      };
      byLayout.set(layout, blocks);
      return blocks;
    };
    return (k, into) => {
      const layout = layouts[k];
      if (!layout) throw new RestwaveError('invalid-option', `There is no kernel ${k} in a bank of ${layouts.length}.`);
      const { size, reach, margin } = layout;
      const { step, factor } = this.ways[k];
      const { convolver, batches } = byLayout.get(layout) ?? cut(layout);
      const convolve = this.kernelOn(convolver, k);
      const hop = (size - 2 * reach) / step;
      const count = Math.ceil((stop - start + 2 * margin) / step);
      const outputs = margin ? this.sparse(count) : into;
      for (const { offset, blocks, load } of batches)
        convolve(load(), hop, outputs, offset / step, Math.min(count, offset / step + blocks * hop));
      if (margin) interpolatePower(this.scratch, margin / step, factor, into as Float32Array);
    };
  }
}
