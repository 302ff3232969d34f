export { findAlphaPeak, regressTransitions, type TransitionRegression } from './alpha';
export { measureAutocorrelation, type Autocorrelation, type AutocorrelationOptions } from './autocorrelation';
export { detectAvalanches, findAvalanches, type Avalanches, type AvalancheSequence } from './avalanches';
export { measureBranching, type Branching, type BranchingOptions, type MultistepFit } from './branching';
export { measureDeltaP, poolDeltaP, shuffleDeltaP } from './delta-p';
export type { DeltaP, DeltaPOptions, ShuffledDeltaPOptions } from './delta-p';
export type { Density } from './density';
export type { AvalancheForm } from './events';
export { testPowerLaw, type GoodnessOfFit, type GoodnessOptions } from './fitting/bootstrap';
export type { Crossover } from './fitting/broken';
export type { LikelihoodRatio } from './fitting/family';
export { fitPowerLaw, simulatePowerLaw } from './fitting/power-law';
export type { PowerLawFit, PowerLawOptions, PowerLawSimulationOptions } from './fitting/power-law';
export { comparePowerLaw, type Rival, type Rivals } from './fitting/rivals';
export { measureEnvelopeFluctuation, measureFluctuation } from './fluctuation';
export type { EnvelopeOptions, Fluctuation, FluctuationOptions } from './fluctuation';
export { correlateIncrements } from './increments';
export type { IncrementCorrelation, IncrementOptions, ShuffledCorrelation } from './increments';
export { avalanche } from './method';
export { avalancheOfTable } from './method/table';
export { measureOmori, type Omori, type OmoriOptions } from './omori';
export type { RateDecay, RateFits } from './omori-fit';
export { summariseQuietTimes, type QuietTimes, type Regime, type RegimeOptions } from './quiet-times';
export { rasterOfRecording, rasterOfSpikes, type Raster, type RasterOptions, type SpikeOptions } from './raster';
export type {
  AvalancheGroup,
  AvalancheResult,
  AvalancheStatistics,
  AvalancheSummary,
  SubjectMeasures,
} from './method/result';
export { measureScaling, type HeavyTail, type Scaling, type ScalingOptions } from './scaling';
export { joinAvalanches, keepLarger } from './selection';
export { collapseShapes, type ShapeCollapse, type ShapeOptions } from './shapes';
export { simulateAftershocks, type AftershockOptions } from './simulate-aftershocks';
export { simulateBranching, type BranchingProcessOptions } from './simulate-branching';
export { selectStages, type StageOptions } from './stages';
export { findTransition, type Transition } from './transition';
export { measureTransitionMatrix, type TransitionMatrixOptions } from './transition-matrix';
