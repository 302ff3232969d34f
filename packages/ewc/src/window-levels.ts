import {
  addScaled,
  createMatrix,
  createTensor,
  monteCarloP,
  RunningMoments,
  type Matrix,
  type Tensor,
} from '@restwave/core';
import { summariseEpochs, type DirectedEstimate } from './epochs';

/** One window measure at the event, epoch and subject levels. */
export interface WindowEstimate extends DirectedEstimate {
  /** Event × target. */
  readonly byEvent: Matrix;
  /** Source × target: the SD over all of the source's events; NaN with fewer than two. */
  readonly eventSd: Matrix;
  /** How often circular shifts of the target give a value of this magnitude; NaN for a skipped pair; `null` without surrogates. */
  readonly p: Matrix | null;
}

function shiftP(totals: Float64Array, delays: Matrix, shifts: number): Matrix {
  const cells = delays.data.length;
  const data = delays.data.map((delay, cell) => {
    let extreme = 0;
    for (let draw = 1; draw <= shifts; draw++)
      if (Math.abs(totals[draw * cells + cell]) >= Math.abs(totals[cell])) extreme++;
    return Number.isNaN(delay) ? NaN : monteCarloP(extreme, shifts);
  });
  return { shape: delays.shape, data };
}

/** Gathers the levels of one measure as its epochs arrive, while threads work on the next. */
export class WindowLevels {
  private readonly parts: Float64Array[] = [];
  private readonly overEvents: RunningMoments;
  private readonly byEpoch: Tensor;
  private readonly totals: Float64Array;

  constructor(
    private readonly delays: Matrix,
    epochs: number,
    private readonly shifts: number,
  ) {
    this.overEvents = new RunningMoments(delays.data.length);
    this.byEpoch = createTensor([epochs, ...delays.shape]);
    this.totals = new Float64Array((shifts + 1) * delays.data.length);
  }

  /** Takes each event's source and its row of values, and the epoch's means as observed and then under each shift. */
  add(sources: readonly number[], byEvent: Float64Array, means: Float64Array): void {
    const { shape, data } = this.delays;
    this.byEpoch.data.set(means.subarray(0, data.length), this.parts.length * data.length);
    addScaled(this.totals, means);
    for (let event = 0; event < sources.length; event++)
      this.overEvents.add(byEvent, sources[event] * shape[1], event * shape[1], shape[1]);
    this.parts.push(byEvent);
  }

  estimate(): WindowEstimate {
    const { parts, delays, shifts } = this;
    const [, n] = delays.shape;
    const byEvent = createMatrix(parts.reduce((cells, part) => cells + part.length, 0) / n, n);
    parts.reduce((at, part) => (byEvent.data.set(part, at), at + part.length), 0);
    const p = shifts ? shiftP(this.totals, delays, shifts) : null;
    const eventSd = { shape: delays.shape, data: this.overEvents.standardDeviation() };
    return { ...summariseEpochs(this.byEpoch), byEvent, eventSd, p };
  }
}
