/** How a signal is cut for overlap-save. */
export interface BlockLayout {
  /** The samples that a block holds on either side of its outputs. */
  readonly reach: number;
  /** A power of two. */
  readonly size: number;
}

/** Transforming a signal's blocks costs about as much as convolving them with this many kernels. */
const FORWARD_COST = 4;

/** The cheapest size. Long blocks waste less on overlap, but cost more a point, and leave the cache. */
function cheapest(reach: number, outputs: number, step: number): BlockLayout & { readonly cost: number } {
  const least = Math.max(16 * step, 2 ** Math.ceil(Math.log2(2 * reach + 1)));
  return [1, 2, 4, 8, 16, 32]
    .map((factor) => {
      const size = factor * least;
      const each = size * (Math.log2(size) + 2) * (size > 4096 ? 1.15 : 1) + 1000;
      return { reach, size, cost: Math.ceil(outputs / (size - 2 * reach)) * each };
    })
    .reduce((best, layout) => (layout.cost < best.cost ? layout : best));
}

/**
 * For a number of samples, each kernel's layout. Kernels of similar length share one, and so the transformed blocks,
 * wherever that saves more than the shorter ones lose to overlap. Every reach is a whole number of steps.
 */
export function createLayoutPlanner(
  taps: readonly number[],
  step: number,
): (outputs: number) => (kernel: number) => BlockLayout {
  const grades = taps.map((count) => Math.ceil(3 * Math.log2(count + 1)));
  const rising = [...new Set(grades)].sort((a, b) => a - b);
  const classOf = grades.map((grade) => rising.indexOf(grade));
  const reaches = rising.map((grade) => {
    const reach = Math.max(...taps.filter((_, k) => grades[k] === grade)) >> 1;
    return step * Math.ceil(reach / step);
  });
  const before = [...rising, Infinity].map((grade) => grades.filter((other) => other < grade).length);
  return (outputs) => {
    // Entry n is the best plan for the n shortest classes.
    const plans = [{ cost: 0, layouts: [] as BlockLayout[] }];
    reaches.forEach((reach, last) => {
      const layout = cheapest(reach, outputs, step);
      const costs = plans.map(
        ({ cost }, first) => cost + (before[last + 1] - before[first] + FORWARD_COST * step) * layout.cost,
      );
      const first = costs.indexOf(Math.min(...costs));
      plans.push({ cost: costs[first], layouts: [...plans[first].layouts, ...Array(last + 1 - first).fill(layout)] });
    });
    return (kernel) => plans[reaches.length].layouts[classOf[kernel]];
  };
}
