import type { RecordingInput } from './bytes/browser-files';
import { xdfFormat } from './formats/xdf/reader';
import type { OpenedRecording } from './recording/assemble';
import { openInput } from './recording/open';
import type { ReadOptions } from './recording/options';

/** Opens one stream of an XDF file. Core's `loadRecording` brings it into memory. */
export function openXdf(input: RecordingInput, options?: ReadOptions): Promise<OpenedRecording> {
  return openInput(input, [xdfFormat], options);
}
