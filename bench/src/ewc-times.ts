import { createRandom, createRecording, median, selectPart } from '@restwave/core';
import { bandPass } from '@restwave/dsp';
import { eventMarkedCommunication, mutualInformation, transferEntropy } from '@restwave/ewc';

/** For each measure, its median time at each number of regions. */
export interface EwcTimes {
  readonly regions: readonly number[];
  readonly seconds: Readonly<Record<string, readonly number[]>>;
}

const REGIONS = [10, 20, 40, 60, 100];
const SAMPLE_RATE = 2035;
const DURATION = 200;
const DELAY = 0.015;

/** Section 2.5 of Madan Mohan et al., on noise from 0.5 to 48 Hz. */
export async function timeEwcMeasures(repeats: number): Promise<EwcTimes> {
  const noise = (region: number): Float64Array =>
    bandPass(createRandom(0, region).normals(SAMPLE_RATE * DURATION), { sampleRate: SAMPLE_RATE, low: 0.5, high: 48 });
  const whole = createRecording(
    Array.from({ length: Math.max(...REGIONS) }, (_, region) => noise(region)),
    { sampleRate: SAMPLE_RATE },
  );
  const seconds: Record<string, number[]> = {};
  for (const count of REGIONS) {
    const recording = selectPart(whole, { channels: [...Array(count).keys()] });
    const measures = {
      'TE-Full': () => transferEntropy(recording, { delay: DELAY }),
      'MI-Full': () => mutualInformation(recording, { delay: DELAY }),
      'cMI-EWC': () => eventMarkedCommunication(recording, { delay: DELAY, measure: 'cmi' }),
      'PC-EWC': () => eventMarkedCommunication(recording, { delay: DELAY }),
    };
    for (const [name, run] of Object.entries(measures)) {
      const times: number[] = [];
      while (times.length < repeats) {
        const began = performance.now();
        await run();
        times.push((performance.now() - began) / 1000);
      }
      (seconds[name] ??= []).push(Number(median(times).toPrecision(3)));
    }
  }
  return { regions: REGIONS, seconds };
}
