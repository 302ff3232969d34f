import { createRandom, createRecording } from '@restwave/core';
import { testRecording } from '@restwave/surrogates';
import { expect, test } from 'vitest';
import { spectral } from './index';

const RATE = 160;

/** White noise at three sites. That of O1 is modulated at 10 Hz, and Oz is mixed into Cz without any lag. */
function modulated(depth, sampleRate = RATE) {
  const [o1, oz, cz] = [0, 1, 2].map((site) => createRandom(0, site).normals(60 * RATE));
  const data = [
    o1.map((value, t) => value * (1 + depth * Math.sin((2 * Math.PI * 10 * t) / RATE))),
    oz,
    cz.map((value, t) => value + 2 * oz[t]),
  ];
  return createRecording(data, { sampleRate, channels: ['O1', 'Oz', 'Cz'] });
}

const withVerdict = ({ findings }, wanted) => findings.filter(({ verdict }) => verdict === wanted);

test('a modulation is found at its site, and mixing makes no finding', async () => {
  const found = withVerdict(await testRecording(modulated(0.8), spectral), 'found');
  expect(found[0]).toMatchObject({ id: 'ridge-10', cell: 'O1' });
  expect(found[0].where.map(({ name }) => name)).not.toContain('Cz');
  expect(withVerdict(await testRecording(modulated(0), spectral), 'found')).toEqual([]);
});

test('a question whose frequencies or pairs are missing is untested', async () => {
  const outcome = await testRecording(modulated(0, 80), spectral, { options: { sites: ['Oz'] } });
  expect(withVerdict(outcome, 'untested').map(({ id }) => id)).toEqual(['ridge-16', 'diagonal', 'distant-column']);
});

test('a column needs beta to follow alpha: strong alpha bursts alone make none', async () => {
  const withBursts = (coupling) => {
    const data = [0, 1, 2].map((site) => {
      const gains = createRandom(1, site).normals(120).map(Math.exp);
      return createRandom(0, site)
        .normals(60 * RATE)
        .map((value, t) => {
          const swell = gains[Math.floor(t / 80)] * Math.sin((Math.PI * t) / 80) ** 2;
          return value * (1 + coupling * swell) + 3 * swell * Math.sin((2 * Math.PI * 10 * t) / RATE);
        });
    });
    return createRecording(data, { sampleRate: RATE, channels: ['O1', 'Oz', 'Cz'] });
  };
  const columns = async (coupling) =>
    withVerdict(await testRecording(withBursts(coupling), spectral), 'found')
      .map(({ id }) => id)
      .filter((id) => id.endsWith('column'));
  expect(await columns(0.5)).toEqual(['alpha-column']);
  expect(await columns(0)).toEqual([]);
});
