// Checks for programs without types. Each names the mistake that was probably made, and its remedy.
import { RestwaveError } from './errors';

type Fields = Readonly<Record<string, unknown>>;

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof fieldsOf(value).then === 'function') return 'a promise';
  if (isList(value)) return isList(value[0]) ? 'an array of arrays' : 'an array';
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (isList(fieldsOf(value).segments) && 'sampleRate' in value) return 'a recording';
  return isList(fieldsOf(value).shape)
    ? 'a matrix'
    : `an object with the keys ${Object.keys(value).slice(0, 6).join(', ') || 'none'}`;
}

/** The error for an argument of the wrong kind. For a promise, the remedy is always `await`. */
export function wrongArgument(expected: string, value: unknown, remedy: string): RestwaveError {
  const found = describe(value);
  const advice = found === 'a promise' ? 'Put "await" before the call that returned it.' : remedy;
  return new RestwaveError('invalid-input', `Expected ${expected}, but got ${found}. ${advice}`);
}

function recordingRemedy(value: unknown): string {
  const { shape, source } = fieldsOf(value);
  if (typeof value === 'string') return 'Read the file first, with readRecording of @restwave/io.';
  if (source) return 'Pass its "source".';
  const signals = shape ? 'rowsOf(matrix)' : isList(value) && !isList(value[0]) ? '[signal]' : 'signals';
  return `Make one with createRecording(${signals}, { sampleRate }).`;
}

/** Refuses anything but a recording, in memory or lazy. */
export function requireSource(value: unknown): void {
  const { sampleRate, channels, segments } = fieldsOf(value);
  if (typeof sampleRate === 'number' && Array.isArray(channels) && Array.isArray(segments)) return;
  throw wrongArgument('a recording', value, recordingRemedy(value));
}

/** Refuses anything but a recording with its samples in memory. */
export function requireRecording(value: unknown): void {
  requireSource(value);
  const { data } = fieldsOf(value);
  if (Array.isArray(data) && data.every((signal) => ArrayBuffer.isView(signal))) return;
  const problem = data
    ? 'has plain arrays. Make it with createRecording(signals, { sampleRate }).'
    : 'is only opened. Pass "await loadRecording(source)".';
  throw new RestwaveError('invalid-input', `Expected a recording with its samples in memory, but this one ${problem}`);
}

/** Refuses anything but one signal. */
export function requireSignal(value: unknown): void {
  const { length, 0: first, data } = fieldsOf(value);
  if (typeof length === 'number' && (typeof first !== 'object' || first === null)) return;
  const remedy = `Pass one channel, such as ${data ? 'recording.data[0]' : 'signals[0]'}.`;
  throw wrongArgument('one signal, as an array of numbers', value, remedy);
}

/** Refuses anything but a matrix or another tensor. */
export function requireTensor(value: unknown): void {
  const { shape, data } = fieldsOf(value);
  if (isList(shape) && isList(data)) return;
  throw wrongArgument('a matrix, as { shape, data }', value, 'Make one with matrixFromRows(rows).');
}

/** Refuses a value without this key. `maker` names the function that gives one; `name` ends "Expected". */
export function requireResultOf(value: unknown, key: string, name: string, maker: string): void {
  if (fieldsOf(value)[key] === undefined) throw wrongArgument(name, value, `Pass what ${maker} returns.`);
}
