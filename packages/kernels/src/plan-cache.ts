import { kernelBackend, type KernelBackend } from './backend';

/** The sum of the sizes kept, which bounds memory. The newest plan stays whatever its size. */
const MOST_POINTS = 2 ** 21;

/** A browser allows a page only about a hundred WebAssembly memories. Beyond that, a plan is portable. */
function makePlan<Plan>(
  makers: Record<KernelBackend, (size: number) => Plan>,
  backend: KernelBackend,
  size: number,
): Plan {
  try {
    return makers[backend](size);
  } catch (error) {
    if (backend === 'simd' && error instanceof RangeError) return makers.portable(size);
    throw error;
  }
}

/** A function that gives the plan for a size on the current backend, keeping those used most recently. */
export function planCache<Plan>(
  makers: Record<KernelBackend, (size: number) => Plan>,
  mostPlans = 16,
): (size: number) => Plan {
  let kept: { backend: KernelBackend; size: number; plan: Plan }[] = [];
  return (size) => {
    const backend = kernelBackend();
    const found = kept.find((entry) => entry.size === size && entry.backend === backend);
    if (found && found === kept[0]) return found.plan;
    const newest = found ?? { backend, size, plan: makePlan(makers, backend, size) };
    let points = size;
    kept = [
      newest,
      ...kept.filter((entry, i) => entry !== found && i < mostPlans && (points += entry.size) <= MOST_POINTS),
    ];
    return newest.plan;
  };
}
