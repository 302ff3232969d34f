export { correlate, crossCorrelate, type CrossCorrelation, type CrossCorrelationOptions } from './correlation';
export { instantaneousSynchrony, measureEpochs, phaseHistograms } from './epochs';
export type { EpochOptions, Epochs, PhaseHistogramOptions } from './epochs';
export { combineSynchrony, type GroupOptions, type Subject } from './method/group';
export { curveOf, headlinesOf, pairNames } from './headlines';
export { measureLaggedCoupling, type LaggedCoupling, type LaggedCouplingOptions } from './lagged';
export { measureSynchrony, subtractBias, type Measures, type Synchrony, type SynchronyOptions } from './measures';
export { synchrony } from './method';
export { findSeedNetworks, type NetworkNode, type NetworkOptions, type SeedNetworks } from './networks';
export { measurePhaseLocking, type PhaseLocking, type PhaseLockingOptions } from './phase-locking';
export {
  excerptFigure,
  excessNetworkFigure,
  networkFigure,
  regionFigure,
  type NetworkFigureOptions,
} from './report/network-figures';
export { biasFigure, correctedFigure, phasePanel, remediesFigure, type Plottable } from './report/pair-figures';
export { peakLags, summaryTable } from './report/tables';
export type { Excerpt, GroupTest, Sources, SynchronyFindings, SynchronyGroup, SynchronyResult } from './method/result';
export { measureSourceSynchrony, type SourceSynchronyOptions } from './source-synchrony';
export { wilcoxon, type WilcoxonOptions, type WilcoxonTest } from './wilcoxon';
