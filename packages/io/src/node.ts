export type { AvalancheTable, AvalancheTableOptions } from './inputs/avalanche-table';
export type { InputOptions } from './inputs/options';
export { ATLASES, readAnatomy, readCortex, type AnatomyOptions, type AtlasName } from './node/anatomy';
export type { DatasetName } from './node/datasets/catalogue';
export { capPath, fetchDataset, type FetchOptions, type FetchedDataset } from './node/datasets/fetch';
export { findRecordings, type FindOptions } from './node/find-recordings';
export { hashFiles } from './node/hash';
export {
  readAnnotations,
  readAvalanches,
  readSpikeTimes,
  readDesign,
  readForward,
  readInputs,
  readMatrix,
  readPositions,
} from './node/inputs';
export { createFileCache } from './node/matrix-cache';
export { openRecording, readRecording, writeRecording } from './node/recordings';
export { checkResult, readResult, readResultHeader, writeResult } from './node/results';
export { writeFileWhole, type FileData } from './node/write-file';
export { applyPositions, type PlacedChannels } from './positions/apply';
export type { FileDetails, LoadedRecording, OpenedRecording } from './recording/assemble';
export type { FileChannel } from './recording/choose';
export { readOptions, type OpenOptions, type ReadOptions } from './recording/options';
export type { ResultHeader } from './results/decode';
