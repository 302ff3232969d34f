import { addScaled, pearson, RunningMoments, type Tensor } from '@restwave/core';

/** The mean and spread of each cell of a tensor over subjects, and how well odd and even subjects agree. */
export class SubjectMoments {
  private readonly moments: RunningMoments;
  /** The sum over the first, third and so on, minus that over the others. */
  private readonly alternating: Float64Array;
  private added = 0;

  constructor(private readonly shape: readonly number[]) {
    const size = shape.reduce((a, b) => a * b, 1);
    this.moments = new RunningMoments(size);
    this.alternating = new Float64Array(size);
  }

  add({ data }: Tensor): void {
    addScaled(this.alternating, data, this.added++ % 2 ? -1 : 1);
    this.moments.add(data);
  }

  mean(): Tensor {
    return { shape: this.shape, data: this.moments.mean() };
  }

  standardError(): Tensor {
    return { shape: this.shape, data: this.moments.standardError() };
  }

  /** For each index of the first axis, Pearson's r between the odd and the even subjects' means. */
  oddEven(): Float64Array {
    const means = this.moments.mean();
    const [odd, even] = [1, -1].map((sign) => means.map((mean, i) => mean * this.added + sign * this.alternating[i]));
    const size = means.length / this.shape[0];
    return new Float64Array(this.shape[0]).map((_, index) =>
      pearson(odd.subarray(index * size, (index + 1) * size), even.subarray(index * size, (index + 1) * size)),
    );
  }
}
