import { powerGain, type Biquad } from './biquad';

/** The bilinear transform of the analogue section (n2·s² + n1·s + n0)/(s² + d1·s + d0). */
function bilinear([n2, n1, n0]: readonly number[], d1: number, d0: number): Biquad {
  const scale = 1 + d1 + d0;
  return [
    (n2 + n1 + n0) / scale,
    (2 * (n0 - n2)) / scale,
    (n2 - n1 + n0) / scale,
    (2 * (d0 - 1)) / scale,
    (1 - d1 + d0) / scale,
  ];
}

/** One of each conjugate pair among the poles of the analogue prototype, as [real, imaginary]. */
function prototypePairs(order: number): [number, number][] {
  return Array.from({ length: order >> 1 }, (_, k) => {
    const angle = (Math.PI * (2 * k + 1)) / (2 * order);
    return [-Math.sin(angle), Math.cos(angle)];
  });
}

function oneEdge(order: number, edge: number, pass: 'low' | 'high'): Biquad[] {
  const numerator = pass === 'low' ? [0, 0, edge * edge] : [1, 0, 0];
  const sections = prototypePairs(order).map(([re]) => bilinear(numerator, -2 * re * edge, edge * edge));
  if (order % 2 === 0) return sections;
  const [b0, b1] = pass === 'low' ? [edge, edge] : [1, -1];
  return [...sections, [b0 / (1 + edge), b1 / (1 + edge), 0, (edge - 1) / (1 + edge), 0]];
}

/** Each prototype pole p becomes the two roots of s² − p·width·s + centre². */
function twoEdges(order: number, low: number, high: number): Biquad[] {
  const width = high - low;
  const centreSquared = low * high;
  const sections = prototypePairs(order).flatMap(([re, im]) => {
    const x = (re * width) / 2;
    const y = (im * width) / 2;
    const u = x * x - y * y - centreSquared;
    const v = 2 * x * y;
    const size = Math.sqrt(Math.hypot(u, v));
    const angle = Math.atan2(v, u) / 2;
    const outerRe = x - size * Math.cos(angle);
    const outerIm = y - size * Math.sin(angle);
    const outerSquared = outerRe ** 2 + outerIm ** 2;
    // The roots multiply to centre², which gives the small one without cancellation.
    const ratio = centreSquared / outerSquared;
    return [
      bilinear([1, 0, 0], -2 * outerRe * ratio, centreSquared * ratio),
      bilinear([0, 0, 1], -2 * outerRe, outerSquared),
    ];
  });
  if (order % 2) sections.push(bilinear([0, 1, 0], width, centreSquared));
  const centre = 2 * Math.atan(Math.sqrt(centreSquared));
  return sections.map(([b0, b1, b2, a1, a2]) => {
    const gain = Math.sqrt(powerGain([[b0, b1, b2, a1, a2]], centre));
    return [b0 / gain, b1 / gain, b2 / gain, a1, a2];
  });
}

/** A digital Butterworth filter. Edges are in cycles per sample; `low` is 0 for a low-pass, `high` 0 for a high-pass. */
export function butterworth(order: number, low: number, high: number): Biquad[] {
  const [from, to] = [low, high].map((edge) => Math.tan(Math.PI * edge));
  if (low && high) return twoEdges(order, from, to);
  return low ? oneEdge(order, from, 'high') : oneEdge(order, to, 'low');
}
