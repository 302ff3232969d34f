/** How a signal is cut for overlap-save. */
export interface BlockLayout {
  /** The samples that a block holds on either side of its outputs. */
  readonly reach: number;
  /** The samples on either side of a range for which outputs are made too. */
  readonly margin: number;
  /** A power of two. */
  readonly size: number;
}

/** What a kernel asks of a layout. It has an output every `step` samples, and wants `margin` more on either side. */
export type Demand = Readonly<Record<'taps' | 'step' | 'margin', number>>;

/** Transforming a signal's blocks costs about as much as convolving them with this many kernels. */
const FORWARD_COST = 6;

/** The cheapest size. Long blocks waste less on overlap, but cost more a point, and leave the cache. */
function cheapest({ taps, step, margin }: Demand, samples: number): BlockLayout & { readonly cost: number } {
  // Then every block's outputs are whole vectors.
  const reach = 2 * step * Math.ceil((taps >> 1) / (2 * step));
  const least = Math.max(16 * step, 2 ** Math.ceil(Math.log2(2 * reach + 1)));
  return [1, 2, 4, 8, 16, 32]
    .map((factor) => {
      const size = factor * least;
      const each = size * (Math.log2(size) + 2) * (size > 4096 * step ? 1.15 : 1) + 1000;
      return {
        reach,
        size,
        margin: margin * step,
        cost: Math.ceil((samples + 2 * margin * step) / (size - 2 * reach)) * each,
      };
    })
    .reduce((best, layout) => (layout.cost < best.cost ? layout : best));
}

/**
 * For a number of samples, each kernel's layout. Kernels of similar length share one, and so the transformed blocks,
 * wherever that saves more than the shorter ones lose to overlap. Every reach and margin is a whole number of steps.
 */
export function createLayoutPlanner(demands: readonly Demand[]): (samples: number) => BlockLayout[] {
  const grades = demands.map(({ taps }) => Math.ceil(3 * Math.log2(taps + 1)));
  const rising = [...new Set(grades)].sort((a, b) => a - b);
  const classOf = grades.map((grade) => rising.indexOf(grade));
  // Entry n is for the n + 1 shortest classes together.
  const upTo = rising.map((grade) => {
    const own = demands.filter((_, k) => grades[k] <= grade);
    const most = (key: keyof Demand): number => Math.max(...own.map((demand) => demand[key]));
    const work = own.reduce((total, { step }) => total + 1 / step, 0);
    return { taps: most('taps'), step: most('step'), margin: most('margin'), work };
  });
  return (samples) => {
    // Entry n is the best plan for the n shortest classes.
    const plans = [{ cost: 0, layouts: [] as BlockLayout[] }];
    upTo.forEach((demand, last) => {
      const layout = cheapest(demand, samples);
      const costs = plans.map(
        ({ cost }, first) => cost + (demand.work - (first && upTo[first - 1].work) + FORWARD_COST) * layout.cost,
      );
      const first = costs.indexOf(Math.min(...costs));
      plans.push({ cost: costs[first], layouts: [...plans[first].layouts, ...Array(last + 1 - first).fill(layout)] });
    });
    return classOf.map((index) => plans[upTo.length].layouts[index]);
  };
}
