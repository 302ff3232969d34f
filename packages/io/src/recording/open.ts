import { RestwaveError, parseOptions, passWarnings, wordMessage } from '@restwave/core';
import { applySidecars } from '../bids/sidecars';
import { filesOf, type FileInput, type RecordingInput } from '../bytes/browser-files';
import { unzipped } from '../bytes/inflate';
import { corrupt, extensionOf, findBeside, readHead, stemOf, type InputFile } from '../bytes/input-file';
import { withPositions } from '../positions/apply';
import { positionsOf } from '../positions/read';
import { assemble, type OpenedRecording } from './assemble';
import { withReferenceChannel } from './describe-channels';
import type { Format, ReadContext } from './format';
import { readOptions, type OpenOptions } from './options';
import { chooseMainFile, recordingFolderOf } from './recognise';
import { refuseKnownFormat } from './unsupported';

/** Files that say nothing without their header, and the extension of that header. */
const HEADER_OF = new Map(
  Object.entries({ eeg: 'vhdr', dat: 'vhdr', seg: 'vhdr', vmrk: 'vhdr', fdt: 'set', meg4: 'res4' }),
);

export function signedFormat(head: Uint8Array, formats: readonly Format[]): Format | undefined {
  return formats.find(({ unsigned, matches }) => !unsigned && matches(head));
}

async function detect(given: InputFile, formats: readonly Format[]): Promise<{ file: InputFile; format: Format }> {
  const file = await unzipped(given);
  if (file.size === 0) throw corrupt(file, 'is empty.');
  const head = await readHead(file, 8192);
  const signed = signedFormat(head, formats);
  if (signed) return { file, format: signed };
  const extension = HEADER_OF.get(extensionOf(file.name));
  const beside = (ending: string): Promise<InputFile | undefined> => findBeside(file, `${stemOf(file.name)}.${ending}`);
  const header = extension && ((await beside(extension)) ?? (await beside('ahdr')));
  if (header) return detect(header, formats);
  // Curry's header is text, which would be taken for a table.
  if (/\.(dap|dat)$/i.test(file.name) && (await beside('dap'))) refuseKnownFormat(file.name, head, 'dap');
  if (extensionOf(file.name) === 'nwb') refuseKnownFormat(file.name);
  const info = /^signal\d+\.bin$/.test(file.name) && (await findBeside(file, 'info.xml'));
  if (info) return detect(info, formats);
  if (
    /^version https:\/\/git-lfs|^[./]*\.git\/annex\/|^\/annex\/objects/.test(
      String.fromCharCode(...head.subarray(0, 60)),
    )
  )
    throw corrupt(file, 'is only a pointer to its content. Fetch that with git lfs pull or datalad get.');
  const unsigned = extensionOf(file.name) === 'vmrk' ? undefined : formats.find(({ matches }) => matches(head));
  // The text of an EDF header cut short would otherwise be taken for a table.
  if (
    unsigned &&
    !(file.size < 256 && /^(edf|bdf|fif|set|npy|mat)$/.test(extensionOf(file.name)) && !head.includes(10))
  )
    return { file, format: unsigned };
  refuseKnownFormat(file.name, head);
  if (extension)
    throw new RestwaveError(
      'file-access',
      `${file.name} cannot be read without its header, ${stemOf(file.name)}.${extension}, which is missing.`,
    );
  if (file.size < 128) throw corrupt(file, `is truncated or not a recording: it has only ${file.size} bytes.`);
  throw new RestwaveError(
    'unsupported-format',
    `${file.name} is damaged, or in none of these formats: ${formats.map(({ name }) => name).join(', ')}.`,
  );
}

/** A field that points beyond the bytes that hold it makes a `DataView` throw. That is damage in the file. */
export async function guardBounds<Value>(file: InputFile, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw corrupt(file, 'is damaged: a field runs past the end of its block, or gives an impossible size.');
  }
}

/** Opens the recording among the files, if it is in one of the formats. */
export async function openFiles(
  files: readonly InputFile[],
  formats: readonly Format[],
  { positions, wording, onWarning, ...given }: OpenOptions<InputFile> = {},
): Promise<OpenedRecording> {
  const options = parseOptions(readOptions, given);
  const { file, format } = await detect(await chooseMainFile(files, (head) => !!signedFormat(head, formats)), formats);
  const warnings = new Set<string>();
  const used = new Set([file.path]);
  const context: ReadContext = {
    options,
    warn: (message) => void warnings.add(wordMessage(message, wording)),
    use: ({ path }) => void used.add(path),
  };
  const contents = await guardBounds(file, () => format.open(file, context));
  const described = await applySidecars(recordingFolderOf(file) ?? file, contents, context);
  const recording = assemble(file, withReferenceChannel(described, context), context);
  const places = positions && (await positionsOf(positions, { ...context, use: () => undefined }));
  const opened: OpenedRecording = {
    ...recording,
    read: (selection) => guardBounds(file, () => recording.read(selection)),
    warnings: [...warnings],
    files: [...used].filter(Boolean),
  };
  return passWarnings(places ? withPositions(opened, places, positions.name) : opened, onWarning);
}

export async function openInput(
  input: RecordingInput,
  formats: readonly Format[],
  { positions, ...options }: OpenOptions<FileInput> = {},
): Promise<OpenedRecording> {
  return openFiles(filesOf(input), formats, { ...options, positions: positions && filesOf(positions)[0] });
}
