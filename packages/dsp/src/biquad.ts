/** A second-order section, (b0 + b1/z + b2/z²)/(1 + a1/z + a2/z²). */
export type Biquad = readonly [b0: number, b1: number, b2: number, a1: number, a2: number];

const IDENTITY: Biquad = [1, 0, 0, 0, 0];
/** What is left of a transient once a filter counts as settled. */
const SETTLED = 1e-9;

/** |H|² of a cascade at an angle in radians per sample: the gain of a forward and a backward pass together. */
export function powerGain(sections: readonly Biquad[], angle: number): number {
  // Written in 1 − cos, which keeps its digits where poles crowd around z = 1.
  const versine = 2 * Math.sin(angle / 2) ** 2;
  const sine = Math.sin(angle);
  const square = (p: number, q: number, r: number): number =>
    (p + q + r - (p + r) * versine) ** 2 + ((p - r) * sine) ** 2;
  return sections.reduce((gain, [b0, b1, b2, a1, a2]) => (gain * square(b0, b1, b2)) / square(1, a1, a2), 1);
}

/** The samples after which the slowest pole has died away. */
export function settlingSamples(sections: readonly Biquad[]): number {
  const radii = sections.map(([, , , a1, a2]) => {
    const discriminant = a1 * a1 - 4 * a2;
    return discriminant < 0 ? Math.sqrt(a2) : (Math.abs(a1) + Math.sqrt(discriminant)) / 2;
  });
  const slowest = Math.max(...radii);
  return slowest < 1 ? Math.ceil(Math.log(SETTLED) / Math.log(slowest)) + 2 * sections.length : Infinity;
}

/** The state of a cascade that has seen one constant value for ever, with room for an even number of sections. */
function steadyState(sections: readonly Biquad[], level: number): Float64Array {
  const state = new Float64Array(2 * sections.length + 2);
  sections.forEach(([b0, b1, b2, a1, a2], k) => {
    const output = (level * (b0 + b1 + b2)) / (1 + a1 + a2);
    state.set([output - b0 * level, b2 * level - a2 * output], 2 * k);
    level = output;
  });
  return state;
}

/** Two sections in transposed direct form II. Each waits on its own last output, so a pair costs little more than one. */
function runPair(first: Biquad, second: Biquad, state: Float64Array, values: Float64Array, step: 1 | -1): void {
  const [b0, b1, b2, a1, a2] = first;
  const [d0, d1, d2, c1, c2] = second;
  let s1 = state[0],
    s2 = state[1],
    t1 = state[2],
    t2 = state[3];
  for (let left = values.length, i = step > 0 ? 0 : left - 1; left > 0; left--, i += step) {
    const x = values[i];
    const y = b0 * x + s1;
    s1 = b1 * x + s2 - a1 * y;
    s2 = b2 * x - a2 * y;
    const z = d0 * y + t1;
    t1 = d1 * y + t2 - c1 * z;
    t2 = d2 * y - c2 * z;
    values[i] = z;
  }
  state.set([s1, s2, t1, t2]);
}

function runCascade(sections: readonly Biquad[], parts: Float64Array[], level: number, step: 1 | -1): void {
  const state = steadyState(sections, level);
  for (let k = 0; k < sections.length; k += 2) {
    for (const part of parts) runPair(sections[k], sections[k + 1] ?? IDENTITY, state.subarray(2 * k), part, step);
  }
}

/** Filters forward and then backward, in place, through a signal and the padding on its two sides. */
export function filterBothWays(
  sections: readonly Biquad[],
  before: Float64Array,
  body: Float64Array,
  after: Float64Array,
): void {
  runCascade(sections, [before, body, after], before.at(0) ?? body[0], 1);
  runCascade(sections, [after, body], after.at(-1) ?? body[body.length - 1], -1);
}
