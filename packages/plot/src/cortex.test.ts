import { createMatrix, matrixFromRows, rowsOf } from '@restwave/core';
import { expect, test } from 'vitest';
import { onCortex, outlineCortex, renderPanel } from '.';
import { numbersOf } from './report/figure-numbers';

const RINGS = 24;

/** An ellipsoid beside the midline. Its outer half is two regions, front and back; its inner half one, and a wall. */
function hemisphere(side, first) {
  const points = [];
  const triangles = [];
  for (let ring = 0; ring <= RINGS; ring++) {
    for (let step = 0; step < RINGS; step++) {
      const polar = (Math.PI * ring) / RINGS;
      const around = (2 * Math.PI * (step + 0.5)) / RINGS;
      points.push([Math.sin(polar) * Math.cos(around), Math.sin(polar) * Math.sin(around), Math.cos(polar)]);
      const here = ring * RINGS + step;
      const next = ring * RINGS + ((step + 1) % RINGS);
      if (ring < RINGS) triangles.push(here, here + RINGS, next, next, here + RINGS, next + RINGS);
    }
  }
  const vertices = matrixFromRows(points.map(([x, y, z]) => [side * (0.035 + 0.03 * x), 0.08 * y, 0.05 * z]));
  const labels = Int32Array.from(points, ([x, y, z]) => (x > 0 ? first + +(y > 0) : z > 0 ? first + 2 : -1));
  return { white: { vertices, triangles: Uint32Array.from(triangles) }, labels };
}

const regions = ['lh', 'rh'].flatMap((side) =>
  ['lateraloccipital', 'frontalpole', 'precuneus'].map((name) => `${name}-${side}`),
);
const cortex = outlineCortex({ atlas: 'desikan', regions, lh: hemisphere(-1, 0), rh: hemisphere(1, 3) });
const sites = regions.map((name) => ({ name }));
const panelOf = (panel) => onCortex({ title: '', panels: [panel] }, cortex).panels[0];
const placeOf = (name) => cortex.regions.find((region) => region.name === name).at;

test('the lateral views stand above the medial ones, with the fronts outward and the left hemisphere on the left', () => {
  const xs = ['frontalpole-lh', 'lateraloccipital-lh', 'lateraloccipital-rh', 'frontalpole-rh'].map(
    (name) => placeOf(name)[0],
  );
  expect(xs.map((x) => Math.floor((4 * x) / cortex.width))).toEqual([0, 1, 2, 3]);
  expect(regions.map((name) => placeOf(name)[1] > cortex.height / 2)).toEqual([false, false, true, false, false, true]);
  // The upper half of the medial view.
  expect(placeOf('precuneus-lh')[1]).toBeLessThan(0.75 * cortex.height);
});

test('a map fills each region with the colour of its own value, whatever the order, and leaves out missing values', () => {
  const svg = renderPanel(panelOf({ kind: 'scalp', sites, values: [0, NaN, 0, 0, 0, 1], color: { label: 'Power' } }));
  const fillOf = (name) => {
    const { outline } = cortex.regions.find((region) => region.name === name);
    return new RegExp(`d="${outline}" fill="(#\\w+)"`).exec(svg)?.[1];
  };
  expect(regions.map(fillOf)).toEqual(['#440154', undefined, '#440154', '#440154', '#440154', '#fde725']);
  expect(svg).toContain('Power over the cortex');
});

test('the numbers of a map name its regions', () => {
  const panel = panelOf({ kind: 'scalp', sites, values: [1, 2, 3, 4, 5, 6], color: { label: 'Power' } });
  const [, , names, values] = numbersOf({ title: '', panels: [panel] }).panels[0].parts[0].columns;
  expect([names.heading, names.categories, values.values]).toEqual(['Region', regions, [1, 2, 3, 4, 5, 6]]);
});

test('a map of electrodes stays on the scalp', () => {
  const panel = { kind: 'scalp', sites: [{ name: 'Cz' }], values: [1], color: { label: '' } };
  expect(panelOf(panel)).toBe(panel);
});

test('a matrix is ordered by hemisphere and network, and each value keeps its two regions', () => {
  const many = Array.from({ length: 40 }, (_, i) => ({
    name: `region ${i}`,
    hemisphere: i < 20 ? 'lh' : 'rh',
    network: i % 20 < 12 ? 'visual' : 'default',
    outline: '',
    at: null,
  }));
  const shuffled = many.map((_, i) => (7 * i) % 40);
  const axis = { label: 'Channel', categories: shuffled.map((i) => many[i].name) };
  const values = createMatrix(40, 40, (i, j) => 100 * shuffled[i] + shuffled[j]);
  const figure = { title: '', panels: [{ kind: 'heatmap', x: axis, y: axis, values, color: { label: '' } }] };
  const [panel] = onCortex(figure, { ...cortex, regions: many }).panels;
  expect(rowsOf(panel.values)).toEqual(rowsOf(createMatrix(40, 40, (i, j) => 100 * i + j)));
  expect(panel.y).toMatchObject({ label: 'Region', categories: many.map(({ name }) => name) });
  expect(renderPanel(panel, { width: 400 }).match(/>[LR] (visual|default)</g)).toHaveLength(8);
});
