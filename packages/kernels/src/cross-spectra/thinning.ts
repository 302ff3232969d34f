/** Rising sample indices, and for each the factor for both signals: the root of its weight in the sum. */
export interface Thinning {
  readonly picks: Int32Array;
  readonly scales: Float32Array;
}

/** Beyond this the ends, which grow with the step, cost more than the middle saves. */
const LONGEST_STEP = 10;
/** The SD of the Gaussian whose integral is the fade, in steps, and the SDs on either side of its middle. */
const FADE_SD = 1.8;
const FADE_REACH = 5.5;

/** The latest for each step, since blocks come in runs of one length. */
const kept: (Thinning & { readonly length: number })[] = [];

/**
 * A shorter sum that equals the sum of all `length` products of two signals whose spectra lie under one Gaussian, with
 * an SD of `bandwidth` cycles per sample. The products vary slowly, so one in every few stands for its neighbours; near
 * the ends the sum fades smoothly to every sample. Aliases are 10 SDs away, which leaves e⁻¹⁸ of them, fade included.
 */
export function thinningFor(length: number, bandwidth: number): Thinning | undefined {
  const step = Math.min(LONGEST_STEP, Math.floor(0.1 / bandwidth));
  const reach = Math.ceil(FADE_REACH * FADE_SD * step);
  if (step < 2 || length < 8 * reach) return undefined;
  if (kept[step]?.length !== length) kept[step] = { length, ...thin(length, step, reach) };
  return kept[step];
}

function thin(length: number, step: number, reach: number): Thinning {
  let total = 0;
  const rise = Array.from(
    { length: 2 * reach },
    (_, t) => (total += Math.exp(-(((t - reach) / FADE_SD / step) ** 2) / 2)),
  );
  const picks = new Int32Array(length);
  const scales = new Float32Array(length);
  let count = 0;
  for (let t = 0; t < length; t++) {
    const fromEnd = Math.min(t, length - 1 - t);
    const share = fromEnd < rise.length ? rise[fromEnd] / total : 1;
    const weight = 1 - share + (t % step ? 0 : step * share);
    if (weight === 0) continue;
    picks[count] = t;
    scales[count++] = Math.sqrt(weight);
  }
  return { picks: picks.subarray(0, count), scales: scales.subarray(0, count) };
}
