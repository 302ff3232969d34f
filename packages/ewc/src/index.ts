export type { EwcResult, MeasureName } from './method/result';
export { eventMarkedCommunication } from './communication';
export type { CommunicationOptions, MarkedEvent, Marking } from './communication';
export { agreement, netOutflow, standardisedContrast } from './comparison';
export type { DelayOptions } from './delays';
export { asymmetryOf, type DirectedEstimate } from './epochs';
export { bandBurstDetector, type EventDetector } from './events';
export { directedMatrixPanel, epochChangePanel, outflowPanel } from './report/figures';
export { grangerCausality, type GrangerEstimate, type GrangerOptions } from './granger';
export type { EwcGroup, GroupMeasure } from './method/group';
export {
  mutualInformation,
  transferEntropy,
  type FullEstimate,
  type FullOptions,
  type TransferOptions,
} from './information';
export { ewc } from './method';
export { simulateLinearModel, simulateMotif, type LinearModelOptions } from './model';
export type { WindowEstimate } from './window-levels';
export type { WindowMeasure, WindowMeasureName } from './window-measures';
