export { associateAllPairs, type AllPairs, type AllPairsOptions } from './all-pairs';
export {
  betweenSiteFigure,
  scalpFigure,
  withinSiteFigure,
  type Plottable,
  type ScalpFigureOptions,
} from './report/association-figures';
export type { Timescales } from './associations';
export { associateBetweenSites, type BetweenOptions, type BetweenSites, type SitePair } from './between';
export { measureCoupling, modulationIndex, type CouplingOptions, type PhaseAmplitudeCoupling } from './coupling';
export { measurePowerDistribution, type DistributionOptions, type PowerDistribution } from './distribution';
export { spectral } from './method';
export type { WaveletOptions } from './options';
export { preprocessEeg, temporalDerivative } from './preprocessing';
export type { SpectralArrays, SpectralGroup, SpectralResult } from './method/result';
export { simulateAssociations, type SimulationOptions } from './simulation';
export { amplitudeSpectrum, type AmplitudeSpectrum, type SpectrumOptions } from './spectrum';
export { measureStateDurations, type StateDurations, type StateOptions } from './states';
export { diagonals, differenceProfiles, probeBandSlices, type BandOptions } from './summaries';
export { describeWavelets, timeFrequencyPower, type PowerOptions, type TimeFrequencyPower } from './wavelets';
export { associateWithinSites, type WithinOptions, type WithinSites } from './within';
