// Doubles the rate of a wavelet's power. Pointers are in bytes.
//
// Power that came through a Gaussian of SD σ has its spectrum under exp(−f²/4σ²). Each filter sums to 1, and is the
// least-squares midpoint under that weight, with an error of 10⁻⁷ at its rate: 20.2σ for 16 taps, 40σ for 8, 67σ for 6.

/** Each filter's weights, from the middle outward. V8 would build a constant vector anew in every turn of a loop. */
const SIXTEEN = memory.data<f32>([
  0.623482339, -0.175635521, 0.0746472262, -0.0310874964, 0.0112312303, -3.20976941e-3, 6.37703028e-4, -6.57116343e-5,
]);
const EIGHT = memory.data<f32>([0.599951648, -0.122920147, 0.0257978765, -2.82937784e-3]);
const SIX = memory.data<f32>([0.586541563, -0.098565707, 0.0120241436]);

/** The two samples at one distance from a midpoint, times their weight. `at` is eight samples early. */
function term(at: usize, distance: usize, weight: v128): v128 {
  return f32x4.mul(f32x4.add(v128.load(at + 32 - 4 * distance), v128.load(at + 36 + 4 * distance)), weight);
}

function twoTerms(at: usize, distance: usize, nearer: v128, farther: v128): v128 {
  return f32x4.add(term(at, distance, nearer), term(at, distance + 1, farther));
}

/** Rounding can take a midpoint below zero. It is turned back, since a run of zeros would have no logarithm. */
function storeEight(at: usize, midpoints: v128, out: usize): void {
  const samples = v128.load(at, 32),
    between = f32x4.abs(midpoints);
  v128.store(out, v128.shuffle<f32>(samples, between, 0, 4, 1, 5));
  v128.store(out, v128.shuffle<f32>(samples, between, 2, 6, 3, 7), 16);
}

function doubleBySixteen(at: usize, end: usize, out: usize): void {
  const a = v128.load32_splat(SIXTEEN),
    b = v128.load32_splat(SIXTEEN, 4),
    c = v128.load32_splat(SIXTEEN, 8),
    d = v128.load32_splat(SIXTEEN, 12),
    e = v128.load32_splat(SIXTEEN, 16),
    f = v128.load32_splat(SIXTEEN, 20),
    g = v128.load32_splat(SIXTEEN, 24),
    h = v128.load32_splat(SIXTEEN, 28);
  for (; at < end; at += 16, out += 32) {
    // The outer terms come first, since they are the smallest. Each store keeps V8 from loading all samples first.
    let sum = f32x4.add(twoTerms(at, 6, g, h), term(at, 5, f));
    v128.store(out, sum);
    sum = f32x4.add(f32x4.add(sum, term(at, 4, e)), twoTerms(at, 2, c, d));
    v128.store(out, sum, 16);
    storeEight(at, f32x4.add(sum, twoTerms(at, 0, a, b)), out);
  }
}

function doubleByEight(at: usize, end: usize, out: usize): void {
  const a = v128.load32_splat(EIGHT),
    b = v128.load32_splat(EIGHT, 4),
    c = v128.load32_splat(EIGHT, 8),
    d = v128.load32_splat(EIGHT, 12);
  for (; at < end; at += 16, out += 32) storeEight(at, f32x4.add(twoTerms(at, 2, c, d), twoTerms(at, 0, a, b)), out);
}

function doubleBySix(at: usize, end: usize, out: usize): void {
  const a = v128.load32_splat(SIX),
    b = v128.load32_splat(SIX, 4),
    c = v128.load32_splat(SIX, 8);
  for (; at < end; at += 16, out += 32) storeEight(at, f32x4.add(twoTerms(at, 1, b, c), term(at, 0, a)), out);
}

/**
 * Doubles `count` samples `stages` times, by turns into `spare` and their own place, and returns where they end up.
 * Each stage also doubles 4 samples on either side, for the next. So the first reads 12 on either side.
 */
export function interpolate(samples: usize, count: usize, stages: i32, spare: usize): usize {
  for (let stage = 0; stage < stages; stage++, count *= 2) {
    const at = samples - 48,
      end = at + 4 * (count + 8);
    if (stage === 0) doubleBySixteen(at, end, spare - 32);
    else if (stage === 1) doubleByEight(at, end, spare - 32);
    else doubleBySix(at, end, spare - 32);
    const done = spare;
    spare = samples;
    samples = done;
  }
  return samples;
}
