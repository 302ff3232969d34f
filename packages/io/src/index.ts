export type { FileInput, RecordingInput } from './bytes/browser-files';
export { encodeCsv } from './csv';
export { encodeEdf } from './edf';
export type { AvalancheTable, AvalancheTableOptions } from './inputs/avalanche-table';
export type { InputOptions } from './inputs/options';
export { encodeNpy } from './npy';
export { applyPositions, readPositions, type PlacedChannels } from './positions';
export { withPositions } from './positions/apply';
export {
  openRecording,
  readAnnotations,
  readAvalanches,
  readSpikeTimes,
  readDesign,
  readInputs,
  readMatrix,
  readRecording,
} from './read';
export type { FileDetails, LoadedRecording, OpenedRecording } from './recording/assemble';
export type { FileChannel } from './recording/choose';
export type { EncodedRecording } from './recording/encoding';
export type { FileProjector } from './recording/format';
export { readOptions, type OpenOptions, type ReadOptions } from './recording/options';
export { encodeResult } from './results/encode';
export { decodeText } from './text/decode-text';
export { encodeTable } from './text/encode-table';
