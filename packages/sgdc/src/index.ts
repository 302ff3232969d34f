export { contrastClusters, type Contrast, type ContrastOptions, type LabelledEvent } from './cluster-contrast';
export {
  clusterEvents,
  sweepResolutions,
  type Clustering,
  type LouvainOptions,
  type ResolutionSweep,
} from './clustering';
export { activationMatrix, coactivationMatrix } from './coactivation';
export { eventConsistency, type EventConsistency, type EventConsistencyOptions } from './event-consistency';
export { createEventSurrogates, detectSurrogateEvents, type EventSurrogateOptions } from './event-surrogates';
export { detectSalientEvents, type Activation, type EventOptions, type SalientEvent } from './events';
export { groupDelayConsistency } from './group-delay';
export type { ComplexConsistency, Consistency, ConsistencyOptions, RecordingConsistency } from './group-delay';
export type { EventExtent, MemberTable } from './members';
export { sgdc } from './method';
export {
  createLocalModel,
  simulateWholeBrain,
  type LocalModelOptions,
  type ModelTrial,
  type WholeBrainOptions,
} from './models';
export { channelMoments, type ChannelMoments } from './moments';
export { phaseLockingValue } from './phase-locking';
export type { Pairing } from './phasors';
export {
  eventDistributions,
  eventProfiles,
  type Distribution,
  type EventDistributions,
  type EventProfiles,
} from './profiles';
export type {
  ClusterAnalysis,
  ClusterSummary,
  ComparedProfiles,
  Description,
  MeanEventConsistency,
} from './method/result';
export type { SgdcGroup, SgdcResult, SgdcSummary, SurrogateComparison, Totals } from './method/result';
export { eventSpectralMatrices, spectralMatrixOf, whitenedPower, type EventSpectra } from './spectral-matrix';
export { poolSpectralNulls, spectralMatrixNull, thresholdSpectralMatrix } from './spectral-null';
export type { SpectralNull, SpectralNullOptions, ThresholdedMatrix } from './spectral-null';
export { eventsOf } from './stored-events';
export { optimalThreshold, type ThresholdFit } from './threshold';
export { toneConsistency, type ToneConsistencyOptions } from './tone-consistency';
export { basebandPairs, sumTones, tonesOf, type BasebandPair, type Tones } from './tones';
export { eventWaveforms, type EventWaveforms, type WaveformOptions } from './waveforms';
export type { WaveletOptions } from './whitening';
