import { expect, test } from 'vitest';
import { packForWorker } from './worker-message';
import { createRecording } from './recording';
import { inSharedMemory } from './shared-memory';

test('a view travels without the rest of its buffer, and the original stays whole', () => {
  const whole = new Float64Array(50_000).map((_, i) => i);
  const long = whole.subarray(10, 5000);
  const short = whole.subarray(7, 9);
  const { message, transfer } = packForWorker({ rows: [long, short, long], name: 'a', none: null });
  const arrived = structuredClone(message, { transfer });
  expect(arrived).toEqual({ rows: [long, short, long], name: 'a', none: null });
  expect(arrived.rows.map(({ buffer }) => buffer.byteLength)).toEqual([long.byteLength, 16, long.byteLength]);
  expect(whole[49_999]).toBe(49_999);
});

test('a recording in shared memory is equal, and travels without a copy', () => {
  const recording = createRecording([new Float64Array(5000).map((_, i) => i)], { sampleRate: 100 });
  const shared = inSharedMemory(recording);
  expect(shared).toEqual(recording);
  const { message, transfer } = packForWorker(shared);
  structuredClone(message, { transfer }).data[0][3] = -1;
  expect([shared.data[0][3], recording.data[0][3]]).toEqual([-1, 3]);
});
