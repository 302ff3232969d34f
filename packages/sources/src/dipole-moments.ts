// A 3 × 3 matrix is nine numbers in row order.

/** Keeps a direction that no sensor sees, as a radial one in MEG, from being divided by zero. */
const RIDGE = 1e-9;

type Rows = readonly Float64Array[];

/** For each source, the symmetric 3 × 3 products of its axes in `left` and in `right`, summed over the rows. */
function axisProducts(left: Rows, right: Rows, into: Float64Array): void {
  const count = into.length / 9;
  into.fill(0);
  left.forEach((a, row) => {
    const b = right[row];
    for (let x = 0, y = count, z = 2 * count, at = 0; x < count; x++, y++, z++, at += 9) {
      into[at] += a[x] * b[x];
      into[at + 1] += a[x] * b[y];
      into[at + 2] += a[x] * b[z];
      into[at + 4] += a[y] * b[y];
      into[at + 5] += a[y] * b[z];
      into[at + 8] += a[z] * b[z];
    }
  });
  for (let at = 0; at < into.length; at += 9) {
    into[at + 3] = into[at + 1];
    into[at + 6] = into[at + 2];
    into[at + 7] = into[at + 5];
  }
}

function multiply(left: Float64Array, right: Float64Array, into: Float64Array): void {
  for (let row = 0; row < 9; row += 3) {
    for (let j = 0; j < 3; j++) {
      into[row + j] = left[row] * right[j] + left[row + 1] * right[3 + j] + left[row + 2] * right[6 + j];
    }
  }
}

/** Inverts a symmetric matrix by its cofactors, after adding the ridge to it. */
function invert(m: Float64Array, into: Float64Array): void {
  const ridge = RIDGE * (m[0] + m[4] + m[8]) || 1;
  for (let i = 0; i < 9; i += 4) m[i] += ridge;
  into[0] = m[4] * m[8] - m[5] * m[5];
  into[1] = into[3] = m[2] * m[5] - m[1] * m[8];
  into[2] = into[6] = m[1] * m[5] - m[2] * m[4];
  into[4] = m[0] * m[8] - m[2] * m[2];
  into[5] = into[7] = m[1] * m[2] - m[0] * m[5];
  into[8] = m[0] * m[4] - m[1] * m[1];
  const determinant = m[0] * into[0] + m[1] * into[1] + m[2] * into[2];
  for (let i = 0; i < 9; i++) into[i] /= determinant;
}

/** The sum of the products of matching entries. */
function inner(left: Float64Array, right: Float64Array): number {
  let total = 0;
  for (let i = 0; i < 9; i++) total += left[i] * right[i];
  return total;
}

function blocksOf(values: Float64Array): Float64Array[] {
  return Array.from({ length: values.length / 9 }, (_, source) => values.subarray(9 * source, 9 * source + 9));
}

/**
 * The power and direction of independent sources: for each, a root R of the covariance RᵀR of its three axes. Fields
 * come as rows that hold every source's x, then every y, then every z.
 */
export class DipoleMoments {
  private readonly roots: Float64Array;
  private readonly modelled: Float64Array;
  private readonly measured: Float64Array;
  private readonly blocks: Record<'roots' | 'modelled' | 'measured', Float64Array[]>;

  /** At first every axis of every source has this standard deviation. */
  constructor(count: number, size: number) {
    this.roots = new Float64Array(9 * count).map((_, i) => ((i % 9) % 4 === 0 ? size : 0));
    this.modelled = new Float64Array(9 * count);
    this.measured = new Float64Array(9 * count);
    this.blocks = { roots: blocksOf(this.roots), modelled: blocksOf(this.modelled), measured: blocksOf(this.measured) };
  }

  /** The fields, weighted so that the products of their rows are the model's covariance. */
  applyTo(fields: Rows, into?: Rows): Float64Array[] {
    const { roots } = this;
    const count = roots.length / 9;
    return fields.map((row, i) => {
      const weighted = into?.[i] ?? new Float64Array(row.length);
      for (let x = 0, y = count, z = 2 * count, at = 0; x < count; x++, y++, z++, at += 9) {
        weighted[x] = roots[at] * row[x] + roots[at + 1] * row[y] + roots[at + 2] * row[z];
        weighted[y] = roots[at + 3] * row[x] + roots[at + 4] * row[y] + roots[at + 5] * row[z];
        weighted[z] = roots[at + 6] * row[x] + roots[at + 7] * row[y] + roots[at + 8] * row[z];
      }
      return weighted;
    });
  }

  /**
   * One step towards the maximum likelihood, where each source's measured power X equals its modelled power Z. R turns
   * by I + XZ⁻¹, and its power grows by the ratio of the two, as in MacKay's update. `whitened` are the fields,
   * whitened by the model; `weighted` are those times the measured covariance, whitened alike.
   */
  update(whitened: Rows, weighted: Rows): void {
    axisProducts(whitened, whitened, this.modelled);
    axisProducts(whitened, weighted, this.measured);
    const inverse = new Float64Array(9);
    const product = new Float64Array(9);
    const turned = new Float64Array(9);
    this.blocks.roots.forEach((root, source) => {
      const modelled = this.blocks.modelled[source];
      invert(modelled, inverse);
      multiply(root, this.blocks.measured[source], product);
      const power = inner(product, root);
      multiply(product, inverse, turned);
      for (let i = 0; i < 9; i++) turned[i] += root[i];
      multiply(turned, modelled, product);
      const scale = Math.sqrt(power / inner(product, turned)) || 0;
      for (let i = 0; i < 9; i++) root[i] = scale * turned[i];
    });
  }
}
