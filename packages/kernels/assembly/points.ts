// Convolution at single samples, four at a time, with kernels that are odd. Pointers and lengths are in bytes.

function foldAt(centre: usize, lag: usize): v128 {
  const before = v128.load(centre - lag - 16);
  return f32x4.sub(v128.shuffle<f32>(before, before, 3, 2, 1, 0), v128.load(centre + lag, 4));
}

/** Writes x[c − t] − x[c + t] from t = 1 on, for the four centres in turn. */
function fold(signal: usize, centres: usize, length: usize, folds: usize): void {
  const a = signal + 4 * load<usize>(centres),
    b = signal + 4 * load<usize>(centres, 4),
    c = signal + 4 * load<usize>(centres, 8),
    d = signal + 4 * load<usize>(centres, 12);
  for (let lag: usize = 0; lag < length; lag += 16, folds += 64) {
    v128.store(folds, foldAt(a, lag));
    v128.store(folds, foldAt(b, lag), 16);
    v128.store(folds, foldAt(c, lag), 32);
    v128.store(folds, foldAt(d, lag), 48);
  }
}

/** The sums of neighbouring lanes: two of a, then two of b. */
function addNeighbours(a: v128, b: v128): v128 {
  return f32x4.add(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7));
}

function dots(taps: usize, end: usize, folds: usize): v128 {
  let a = f32x4.splat(0),
    b = a,
    c = a,
    d = a;
  for (; taps < end; taps += 16, folds += 64) {
    const weights = v128.load(taps);
    a = f32x4.add(a, f32x4.mul(weights, v128.load(folds)));
    b = f32x4.add(b, f32x4.mul(weights, v128.load(folds, 16)));
    c = f32x4.add(c, f32x4.mul(weights, v128.load(folds, 32)));
    d = f32x4.add(d, f32x4.mul(weights, v128.load(folds, 48)));
  }
  return addNeighbours(addNeighbours(a, b), addNeighbours(c, d));
}

/**
 * Writes the outputs of each kernel at four centres, `stride` apart. `edges` lists where each kernel's taps after its
 * centre begin, and where the last ones end. They are whole vectors, and `reach` is the length of the longest.
 */
export function convolveFour(
  signal: usize,
  centres: usize,
  edges: usize,
  kernels: usize,
  reach: usize,
  folds: usize,
  out: usize,
  stride: usize,
): void {
  fold(signal, centres, reach, folds);
  for (const end = edges + 4 * kernels; edges < end; edges += 4, out += stride)
    v128.store(out, dots(load<usize>(edges), load<usize>(edges, 4), folds));
}
