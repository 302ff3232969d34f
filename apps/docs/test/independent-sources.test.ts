import { mean, pearson, standardDeviation, type Recording } from '@restwave/core';
import { filterRecording } from '@restwave/dsp';
import { createSourceModel, regionSignals, simulateRestingEeg } from '@restwave/sources';
import { expect, test } from 'vitest';
import { drawIndependentSources } from '../harness/independent-sources';

test('independent sources keep the power and the volume conduction, and lose a planted synchrony', async () => {
  const networks = [{ places: ['IPL-L', 'IPL-R'], share: 0.9, moment: 40e-9 }];
  const planted = simulateRestingEeg({ duration: 30, networks });
  const drawn = await drawIndependentSources(planted, 1);
  const { inverse, regions } = createSourceModel(planted.channels, { gridPoints: 400 });
  const between = ({ data, channels }: Recording, ...names: string[]) => {
    const [a, b] = names.map((name) => data[channels.findIndex((channel) => channel.name === name)]);
    return pearson(a, b);
  };
  const [real, chance] = [planted, drawn].map((recording) => {
    const alpha = filterRecording(recording, { low: 8, high: 13 });
    return {
      level: mean(alpha.data.map((signal) => standardDeviation(signal))),
      neighbours: between(alpha, 'P3', 'P1'),
      synchrony: between(regionSignals(alpha, inverse, regions), 'IPL-L', 'IPL-R'),
    };
  });
  expect(Math.abs(chance.level / real.level - 1)).toBeLessThan(0.15);
  expect(Math.abs(chance.neighbours - real.neighbours)).toBeLessThan(0.15);
  expect(real.synchrony).toBeGreaterThan(0.5);
  expect(Math.abs(chance.synchrony)).toBeLessThan(0.2);
});
