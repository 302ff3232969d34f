/** A message for a worker, and the buffers in it that can move there without a further copy. */
export interface WorkerMessage<Message> {
  readonly message: Message;
  readonly transfer: ArrayBuffer[];
}

/** Moving a buffer has a fixed cost, which is about that of copying this many bytes. */
const WORTH_MOVING = 16_384;

/**
 * Copies the typed arrays in plain data, each with only its own part of its buffer, since posting a view would take
 * the whole buffer along. Arrays in shared memory stay as they are. The caller's data is never changed or detached.
 */
export function packForWorker<Message>(message: Message): WorkerMessage<Message> {
  const copies = new Map<object, unknown>();
  const transfer: ArrayBuffer[] = [];

  function copyArray(array: Float64Array): Float64Array {
    if (!(array.buffer instanceof ArrayBuffer) || array.buffer.byteLength < WORTH_MOVING) return array;
    const copy = Uint8Array.prototype.slice.call(array) as unknown as Float64Array<ArrayBuffer>;
    if (copy.byteLength >= WORTH_MOVING) transfer.push(copy.buffer);
    return copy;
  }

  function visit(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    if (ArrayBuffer.isView(value) && !(value instanceof DataView)) {
      return copies.set(value, copyArray(value as Float64Array)).get(value);
    }
    if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
    const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
    copies.set(value, copy);
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) copy[key] = visit(copy[key]);
    return copy;
  }

  return { message: visit(message) as Message, transfer };
}
