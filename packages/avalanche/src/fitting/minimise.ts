const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** Where a function with one minimum between `low` and `high` has it: parabolas, safeguarded by golden sections (Brent 1973). */
function refine(f: (x: number) => number, low: number, high: number, tolerance: number): [number, number] {
  let best = low + GOLDEN * (high - low);
  let fBest = f(best);
  let second = best;
  let third = best;
  let fSecond = fBest;
  let fThird = fBest;
  let step = 0;
  let earlier = 0;
  for (let round = 0; round < 200 && Math.max(best - low, high - best) > 2 * tolerance; round++) {
    const r = (best - second) * (fBest - fThird);
    const q = (best - third) * (fBest - fSecond);
    const vertex = ((best - second) * r - (best - third) * q) / (2 * (q - r));
    const wider = 2 * best < low + high ? high - best : low - best;
    const inside = best + vertex > low + tolerance && best + vertex < high - tolerance;
    if (inside && Math.abs(vertex) < Math.abs(earlier) / 2) [earlier, step] = [step, vertex];
    else [earlier, step] = [wider, GOLDEN * wider];
    const next = best + (Math.abs(step) >= tolerance ? step : Math.sign(wider) * tolerance);
    const fNext = f(next);
    if (fNext <= fBest) {
      [low, high] = next < best ? [low, best] : [best, high];
      [third, fThird, second, fSecond, best, fBest] = [second, fSecond, best, fBest, next, fNext];
      continue;
    }
    [low, high] = next < best ? [next, high] : [low, next];
    if (fNext <= fSecond || second === best) [third, fThird, second, fSecond] = [second, fSecond, next, fNext];
    else if (fNext <= fThird || third === best || third === second) [third, fThird] = [next, fNext];
  }
  return [best, fBest];
}

/** Where `f` is least on a range. It scans `intervals` first, and returns an end exactly when that is best. */
export function minimise(f: (x: number) => number, low: number, high: number, intervals = 8, tolerance = 1e-7): number {
  const at = (i: number): number => (i >= intervals ? high : low + ((high - low) * Math.max(0, i)) / intervals);
  let index = 0;
  let least = Infinity;
  for (let i = 0; i <= intervals; i++) {
    const value = f(at(i));
    if (value < least) [index, least] = [i, value];
  }
  const [x, value] = refine(f, at(index - 1), at(index + 1), tolerance);
  // Beside an end, a gain at the level of rounding is none.
  return value < least - 1e-13 * Math.abs(least) ? x : at(index);
}
