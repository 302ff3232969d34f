import { createMatrix, matrixFromRows } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examples, sites19, sites3, sites64 } from '../test/examples';
import { HIGHEST, imageOf, LOWEST, NEUTRAL, textsOf } from '../test/svg';
import { renderFigure, renderPanel } from './index';

const axis = { label: 'a' };
const chart = (layers, rest = {}) => ({ kind: 'chart', x: axis, y: axis, layers, ...rest }) as const;
const heatmap = (values, rest = {}) => ({ kind: 'heatmap', x: axis, y: axis, color: axis, values, ...rest }) as const;

test('an axis of whole numbers has no ticks between them', () => {
  const ticks = (x) =>
    textsOf(renderPanel(chart([{ mark: 'points', x, y: [10, 90] }]))).filter((text) => Number(text) < 3);
  expect(ticks([1, 2])).toEqual(['1', '2']);
  expect(ticks([1, 2.01])).toContain('1.4');
});

test('a colour bar is pointed at each end that the values pass', () => {
  const tips = (domain) =>
    [
      ...renderPanel(heatmap(matrixFromRows([[0, 1]]), { color: { ...axis, domain } })).matchAll(
        /rw-tip.*?fill="(.*?)"/g,
      ),
    ].map(([, fill]) => fill);
  expect(
    [
      [0, 1],
      [0, 0.5],
      [0.5, 1],
    ].map(tips),
  ).toEqual([[], ['#fde725'], ['#440154']]);
});

test('rows of a heat map run upward by value and downward by category, and NaN is neutral', () => {
  const values = matrixFromRows([
    [0, NaN],
    [1, 1],
  ]);
  const upward = [
    [HIGHEST, HIGHEST],
    [LOWEST, NEUTRAL],
  ];
  expect(imageOf(renderPanel(heatmap(values)))).toEqual(upward);
  expect(imageOf(renderPanel(heatmap(values, { y: { ...axis, categories: ['p', 'q'] } })))).toEqual(
    upward.toReversed(),
  );
  expect(imageOf(renderPanel(heatmap(values, { y: { ...axis, values: [5, 2] } })))).toEqual(upward.toReversed());
});

test('uneven cells reach halfway to their neighbours on the scale of the axis', () => {
  const share = (scale) => {
    const [row] = imageOf(
      renderPanel(heatmap(matrixFromRows([[0, 0, 1]]), { x: { ...axis, scale, values: [1, 10, 100] } })),
    );
    return row.filter((pixel) => pixel === HIGHEST).length / row.length;
  };
  expect(share('log')).toBe(1 / 3);
  expect(share('linear')).toBeCloseTo(90 / 148.5, 2);
});

test('one bright cell among 100,000 still shows', () => {
  const [row] = imageOf(renderPanel(heatmap(createMatrix(1, 1e5, (_, j) => Number(j === 75_001)))));
  expect(row.length).toBeLessThan(1000);
  expect(row.indexOf(HIGHEST) / row.length).toBeCloseTo(0.75, 2);
});

test('zero is the middle of a diverging scale, whatever its domain', () => {
  const zero = (domain) =>
    imageOf(renderPanel(heatmap(matrixFromRows([[0, 3]]), { color: { ...axis, scheme: 'diverging', domain } })))[0][0];
  expect(zero([-1, 5])).toBe(zero(undefined));
  expect(Math.min(...zero(undefined).split(',').map(Number))).toBeGreaterThan(230);
});

test('a head shows the largest magnitude along each line of sight', () => {
  const points = Array.from({ length: 400 }, (_, i) => [
    0.01 * (i % 10) - 0.04,
    0.01 * (Math.floor(i / 10) % 10) - 0.04,
    0.01 * Math.floor(i / 100),
  ]);
  const values = points.map((_, i) => Number(i === 199));
  const image = imageOf(renderPanel({ kind: 'head', view: 'top', points, values, color: axis }));
  const at = (x, y) =>
    image[Math.round((image.length / 2) * (1 - y / 0.095))][Math.round((image.length / 2) * (1 + x / 0.095))];
  expect([at(0.05, 0.05), at(0.05, -0.04), at(-0.04, 0.05)]).toEqual([HIGHEST, LOWEST, LOWEST]);
});

test('all of 64 names are written on both axes at half the width of a figure', () => {
  const categories = sites64.map(({ name }) => name);
  const texts = textsOf(
    renderPanel(heatmap(createMatrix(64, 64), { x: { ...axis, categories }, y: { ...axis, categories } }), {
      width: 495,
    }),
  );
  expect(texts.filter((text) => categories.includes(text))).toHaveLength(128);
});

test('a label keeps its colour across the panels of a figure', () => {
  const line = (label) => ({ mark: 'line', label, x: [0, 1], y: [0, 1] });
  const html = renderFigure({ title: '', panels: [chart([line('p'), line('q')]), chart([line('q')])] });
  const [first, second] = html
    .split('class="rw-panel"')
    .slice(1)
    .map((svg) => [...new Set(svg.match(/#[\da-f]{6}/g))]);
  expect(first).toHaveLength(2);
  expect(second).toEqual([first[1]]);
});

test.for([
  chart([]),
  chart([
    { mark: 'line', x: [1, 2], y: [NaN, NaN] },
    { mark: 'rules', axis: 'y', at: [1] },
  ]),
  chart([{ mark: 'points', x: [1], y: [0] }], { y: { ...axis, scale: 'log' } }),
  heatmap(createMatrix(0, 0)),
  heatmap(createMatrix(2, 2, () => NaN)),
  { kind: 'scalp', sites: sites3, values: [NaN, NaN, NaN], color: axis },
  { kind: 'scalp', sites: [], values: [], color: axis },
  { kind: 'scalp-grid', sites: [], panels: [] },
  { kind: 'head', view: 'top', points: [], values: [], color: axis },
  { kind: 'polar', angle: axis, radius: axis, layers: [{ values: [] }] },
])('a $kind panel without data says so (%#)', (panel) => {
  expect(textsOf(renderPanel(panel))).toEqual(['No data']);
});

test('lists that do not pair up are refused by name', () => {
  expect(() => renderPanel(chart([{ mark: 'line', x: [1, 2], y: [1] }], { title: 'T' }))).toThrow(
    /"T".*"y".*1 entries, but needs 2/,
  );
  expect(() => renderPanel(heatmap(createMatrix(2, 3), { x: { ...axis, values: [1, 2] } }))).toThrow(/x axis has 2/);
  expect(() => renderPanel({ kind: 'scalp', sites: sites3, values: [1, 2, 3], color: axis, marked: [-1] })).toThrow(
    /"marked" holds -1/,
  );
  expect(() => renderPanel({ kind: 'pie' })).toThrow(/the kinds are/);
  expect(() => renderPanel(chart([]), { width: 5 })).toThrow(/width/);
});

test('no numbers, however awkward, put NaN or infinity into the SVG', () => {
  const value = fc.oneof(
    fc.constantFrom(0, 1, NaN, Infinity, -Infinity, 1e-30, -1e30),
    fc.integer({ min: -5, max: 5 }),
  );
  const series = fc.array(value, { minLength: 4, maxLength: 4 });
  const scale = fc.constantFrom('linear', 'log');
  const scheme = fc.constantFrom('sequential', 'diverging', 'cyclic');
  fc.assert(
    fc.property(series, series, series, scale, scale, scheme, (x, y, z, xScale, yScale, scheme) => {
      const axes = { x: { ...axis, scale: xScale }, y: { ...axis, scale: yScale } };
      const color = { ...axis, scheme, scale: yScale };
      const layers = [
        ...['line', 'points', 'bars'].map((mark) => ({ mark, x, y, error: z })),
        { mark: 'band', x, low: y, high: z },
        { mark: 'histogram', edges: [...x, 9], y },
        { mark: 'rules', axis: 'x', at: x },
        { mark: 'spans', from: x, to: z },
        { mark: 'text', x, y, text: ['a', 'b', 'c', 'd'] },
      ];
      const panels = [
        chart(layers, axes),
        heatmap(matrixFromRows([y, z]), { x: { ...axes.x, values: x }, color }),
        { kind: 'scalp', sites: sites19.slice(0, 4), values: y, color },
        { kind: 'head', view: 'side', points: sites19.slice(0, 4).map(({ position }) => position), values: y, color },
        { kind: 'polar', angle: axis, radius: axis, layers: [{ values: y }] },
      ];
      expect(renderFigure({ title: '', panels }).replace(/base64,[^"]+/g, '')).not.toMatch(/NaN|Infinity|undefined/);
    }),
  );
});

test('every example stays small', () => {
  for (const figure of examples) expect(renderFigure(figure).length, figure.title).toBeLessThan(250_000);
});
