import { addArtefacts, cleanRecording } from '@restwave/clean';
import { countSamples, loadRecording, mean } from '@restwave/core';
import { detectSalientEvents, sgdc } from '@restwave/sgdc';
import { expect, it } from 'vitest';
import { prepareRecording, simulateDemo } from '.';

async function measure(recording) {
  const { source } = await prepareRecording(recording, { steps: sgdc.preprocessing('eeg', sgdc.options.parse({})) });
  const events = detectSalientEvents(await loadRecording(source));
  return [events.length / countSamples(source.segments), mean(events.map(({ start, stop }) => stop - start))];
}

it('cleaning brings back the rate and duration of events, which artefacts change by far more', async () => {
  const original = simulateDemo({ duration: 120 });
  const spoilt = addArtefacts(original, { dead: ['C3'] }).recording;
  const truth = await measure(original);
  const changes = async (recording) => (await measure(recording)).map((value, i) => Math.abs(value / truth[i] - 1));
  expect(Math.min(...(await changes(spoilt)))).toBeGreaterThan(0.3);
  expect(Math.max(...(await changes((await cleanRecording(spoilt)).recording)))).toBeLessThan(0.1);
});
