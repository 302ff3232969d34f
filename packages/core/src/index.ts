export type {
  Anatomy,
  Cortex,
  CorticalSurface,
  Fiducials,
  ForwardModel,
  Hemisphere,
  MatrixCache,
  RigidTransform,
  Surface,
} from './anatomy';
export { compareRegions, parseRegionName, type RegionName } from './atlas';
export { requireRecording, requireResultOf, requireSignal, requireSource, requireTensor } from './arguments';
export {
  requireBelowNyquist,
  requireChannels,
  requireDuration,
  requireFinite,
  requireUsable,
  requireUsableChannel,
} from './checks';
export { averagePeople, groupByPerson, type DesignEntry, type DesignRow, type Variables } from './design';
export { chiSquaredTail, criticalValue, fisherTail, logGamma, normalTail, studentTail } from './distributions';
export { RestwaveError, type ErrorCode } from './errors';
export type {
  Axis,
  ChartPanel,
  ColorScale,
  CortexMap,
  Figure,
  HeadPanel,
  HeatmapPanel,
  Layer,
  LayerStyle,
  Panel,
  PanelLayout,
  PolarPanel,
  ScalpGridPanel,
  ScalpPanel,
  Section,
  Series,
  Site,
  Table,
} from './figure';
export type { EventExcerpts, EventList } from './events';
export { describeEvidence, describeFinding, formatP, isFound, relatedTables } from './findings';
export type { Evidence, Finding, FoundCell, NullTest, Question, RelatedMeasure, Statistics } from './findings';
export { finiteOrNull, formatNumber, listNames } from './format';
export {
  columnOf,
  createMatrix,
  createTensor,
  elementOf,
  matrixFromRows,
  rowOf,
  rowsOf,
  sliceOf,
  stack,
  takeAlong,
  toNestedArrays,
  transpose,
} from './matrix';
export type { ComplexArray, Matrix, NestedArray, NamedMatrix, Tensor } from './matrix';
export { requireMemory, setMemoryLimit } from './memory';
export { wordMessage, type Message, type OptionField, type Wording } from './message';
export { defineMethod } from './method';
export type {
  Citation,
  Cohort,
  InputSpecs,
  InputValues,
  Method,
  MethodContext,
  Modality,
  PreprocessingStep,
  RunContext,
} from './method';
export { electrodeKeys, matchNames } from './names';
export { orNull } from './optional';
export {
  parseOptions,
  passWarnings,
  rangeSchema,
  renameSurrogates,
  type SurrogateCount,
  type WarningOptions,
} from './options';
export { distance, electrodeKey, HEAD_RADIUS, standardPosition, standardPositions } from './positions';
export type { Position } from './positions';
export { createRandom, type Random } from './random';
export { createRecording, findChannels, infoOf, withChannelNames, withStandardPositions } from './recording';
export type {
  Annotation,
  Channel,
  ChannelNames,
  ChannelType,
  Recording,
  RecordingInfo,
  RecordingOptions,
  Segment,
  Span,
} from './recording';
export {
  countSamples,
  dropSpans,
  findRuns,
  keepSpans,
  longestSegment,
  mapSegments,
  samplesWithin,
  spansOfTimes,
  splitSegments,
  timeOfSample,
} from './segments';
export { sensorDetailsOf } from './sensors';
export type { Coil, Compensation, HeadShape, MegSensor, MegSystem, SensorDetails, SensorMaps } from './sensors';
export { loadRecording, readSamples, selectPart } from './source';
export type { LazyRecording, RecordingSource, Selection } from './source';
export {
  argMax,
  fitLine,
  histogram,
  linearSpace,
  logSpace,
  mean,
  meanAndSd,
  median,
  monteCarloP,
  pearson,
  quantile,
  ranks,
  spearman,
  standardDeviation,
  standardError,
  sum,
  zScore,
} from './statistics';
export type { AppliedStep, InputIdentity, StoredResult } from './stored-result';
export { defineTask, inlineExecutor, runTask, stageOf, streamTask, takeControls } from './tasks';
export type { Controls, Executor, Task } from './tasks';
export { addScaled, rescale } from './vectors';
export type { ResultMap } from './result-map';
export { RunningMoments } from './running-moments';
export { inSharedMemory } from './shared-memory';
export { createWebWorkerExecutor } from './worker-pool';
export { serveTasks, type TaskPort } from './worker-server';
export { optionsFromText, optionSpecs, type OptionSpec } from './option-text';
export { cutSegments, forWholeChannels, groupSegments, isLong, loadPart, streamLoaded } from './blocks';
