import type { RecordingInput } from './bytes/browser-files';
import { ctfFormat } from './formats/ctf/reader';
import type { OpenedRecording } from './recording/assemble';
import { openInput } from './recording/open';
import type { ReadOptions } from './recording/options';

/** Opens the files of a CTF `.ds` folder. Core's `loadRecording` brings it into memory. */
export function openCtf(input: RecordingInput, options?: ReadOptions): Promise<OpenedRecording> {
  return openInput(input, [ctfFormat], options);
}
