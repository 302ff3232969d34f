import type { RecordingInput } from './bytes/browser-files';
import { mffFormat } from './formats/egi/mff';
import { egiBinaryFormat } from './formats/egi/simple-binary';
import type { OpenedRecording } from './recording/assemble';
import { openInput } from './recording/open';
import type { ReadOptions } from './recording/options';

/** Opens the files of an EGI `.mff` folder, or EGI's simple binary. Core's `loadRecording` brings it into memory. */
export function openEgi(input: RecordingInput, options?: ReadOptions): Promise<OpenedRecording> {
  return openInput(input, [mffFormat, egiBinaryFormat], options);
}
