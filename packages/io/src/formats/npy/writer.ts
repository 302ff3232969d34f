import type { Recording } from '@restwave/core';
import { lostDetails, type Encoding } from '../../recording/encoding';
import { npyChunks } from './array';

/** Channels by samples, as doubles in the recording's units. */
export function npyEncoding(recording: Recording): Encoding {
  const { data, sampleRate } = recording;
  return {
    chunks: npyChunks([data.length, data[0].length], data),
    warnings: [
      `NPY keeps only the samples, as channels by samples: no names, units or rate. Its sample rate is ${sampleRate} Hz.`,
      ...lostDetails(recording, 'NPY', ['segment breaks', 'annotations']),
    ],
  };
}
