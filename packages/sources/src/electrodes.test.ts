import { distance, standardPosition } from '@restwave/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ANATOMY, CAP, CENTRE, RISE } from '../test/anatomy';
import { boundariesOf } from './boundaries';
import { carry, chain, fitSimilarity } from './coregistration';
import { fitElectrodes } from './electrodes';
import { RayCaster } from './mesh';
import { moved, scaled } from './vectors';

const scalp = new RayCaster(boundariesOf(ANATOMY).scalp, CENTRE, 'scalp');
const turn = (angle, translation = [0, 0, 0]) => ({
  rotation: [
    [1, 0, 0],
    [0, Math.cos(angle), -Math.sin(angle)],
    [0, Math.sin(angle), Math.cos(angle)],
  ],
  translation,
});
/** As a digitiser leaves them: up to 3 mm off the scalp. */
const measured = (position, i) => scaled(position, 1 + 0.03 * Math.cos(2.4 * i));
const inHeadFrame = (position) => scaled(moved(position, [0, 0, RISE], 1), 0.9);

function fit(place, { named = true, shape = undefined, anatomy = ANATOMY } = {}) {
  const channels = CAP.map((channel, i) => ({
    ...channel,
    name: named ? channel.name : `E${i}`,
    position: place(channel.position, i),
  }));
  const warnings = [];
  const places = fitElectrodes(channels, shape, anatomy, scalp, (text) => warnings.push(text));
  return { miss: Math.max(...places.map((found, i) => distance(found, moved(CENTRE, CAP[i].position, 1)))), warnings };
}

it('recovers any turn, shift and scale, and chains two of them', () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  const property = fc.property(number(-3, 3), number(-1, 1), number(0.5, 2), (angle, shift, scale) => {
    const first = turn(0.3, [0, shift, 0]);
    const second = { ...turn(angle, [shift, 0.1, 0]), scale };
    const matches = CAP.map(({ position }) => ({ from: position, to: carry(second, carry(first, position)) }));
    for (const found of [fitSimilarity(matches.slice(0, 3)), chain(first, second)])
      expect(distance(carry(found, matches[20].from), matches[20].to)).toBeLessThan(1e-9);
  });
  fc.assert(property);
});

const fiducials = Object.fromEntries(
  Object.entries({ nasion: 'Nz', left: 'T9', right: 'T10' }).map(([key, name]) => [
    key,
    inHeadFrame(standardPosition(name)),
  ]),
);

it.each([
  ['standard electrodes', (p) => p, {}],
  ['a named sphere that is tilted', (p) => carry(turn(0.4), scaled(p, 1.1)), {}],
  ['a numbered cap on a sphere', inHeadFrame, { named: false }],
  ['measured electrodes with names, in any frame', (p, i) => carry(turn(0.4, [0.01, 0, -0.02]), measured(p, i)), {}],
  ['numbered ones in the head frame', (p, i) => inHeadFrame(measured(p, i)), { named: false }],
  ['those with measured landmarks', (p, i) => inHeadFrame(measured(p, i)), { shape: { fiducials, points: [] } }],
  [
    'those with a transform',
    (p, i) => carry(turn(-0.4), measured(p, i)),
    { named: false, anatomy: { ...ANATOMY, headToMri: turn(0.4, CENTRE) } },
  ],
])('puts %s where they belong', (_, place, options) => {
  const { miss, warnings } = fit(place, options);
  expect([miss < 0.002, warnings]).toEqual([true, []]);
});

it('measures the 10-10 system on a head without a table of sites', () => {
  expect(fit((p) => p, { anatomy: { ...ANATOMY, electrodes: undefined } }).miss).toBeLessThan(0.002);
});

it('says what it assumed, and which electrode lay far from the scalp', () => {
  expect(fit(measured, { named: false }).warnings).toEqual([
    expect.stringMatching(/neither landmarks nor 10-05 names/),
  ]);
  expect(fit((p, i) => scaled(p, i === 15 ? 1.4 : 1)).warnings).toEqual([expect.stringMatching(/moved onto it: Cz\./)]);
});

it('refuses millimetres, a wrong transform, and a head without landmarks', () => {
  expect(() => fit((p) => scaled(p, 1000))).toThrow(/in metres/);
  expect(() => fit(measured, { anatomy: { ...ANATOMY, headToMri: turn(0, [0, 0, 0.06]) } })).toThrow(
    /Half the electrodes/,
  );
  expect(() => fit((p) => p, { anatomy: { ...ANATOMY, electrodes: undefined, fiducials: undefined } })).toThrow(
    /no fiducials/,
  );
});
