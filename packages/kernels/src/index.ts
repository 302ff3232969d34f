export { kernelBackend, setKernelBackend, type KernelBackend } from './backend';
export { fencedVariance } from './fenced-variance';
export { createFilterBank } from './filter-bank';
export type { ArrayOf, FilterBank, FilteredSignal, Precision } from './filter-bank';
export {
  createPhaseRotator,
  createSpectrumRotator,
  fft,
  findRotatedExcursions,
  inverseFft,
  inverseRealFft,
  realFft,
} from './fourier';
export { crossProducts, dot, gram, mixSignals, multiply, type Rows } from './products';
export { quantiles } from './selection';
export { contrastExtremes, markExtremes } from './extremes';
export type { ContrastJob, Contrasts } from './extremes/job';
export { addCrossSpectra } from './cross-spectra';
export { prepareWindows } from './window-covariances';
export type { WindowedRows } from './window-covariances/rows';
export { factorise } from './cholesky';
export { convolveOddAt } from './odd-filter';
export { findExcursions } from './excursions';
export { prepareUnmixing, type SourceMoments } from './unmixing';
