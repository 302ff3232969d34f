import type { RecordingInput } from './bytes/browser-files';
import { fifFormat } from './formats/fif/reader';
import type { OpenedRecording } from './recording/assemble';
import { openInput } from './recording/open';
import type { ReadOptions } from './recording/options';

/** Opens a FIF file of raw data or epochs, gzipped or not, with any later parts. Core's `loadRecording` brings it into memory. */
export function openFif(input: RecordingInput, options?: ReadOptions): Promise<OpenedRecording> {
  return openInput(input, [fifFormat], options);
}
