import { createMatrix, linearSpace, logSpace, standardPositions } from '@restwave/core';
import type { ChartPanel, Figure, HeatmapPanel, Position, ScalpPanel, Site } from '@restwave/core';

const standard = standardPositions();
const named = (names: string): Site[] => names.split(' ').map((name) => ({ name, position: standard.get(name) }));
const noise = (i: number) => ((Math.sin(i * 12.9898) * 43758.5453) % 1) as number;

export const sites3 = named('Fz Cz Oz');
export const sites19 = named('Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2');
export const sites64 = named(
  'FC5 FC3 FC1 FCz FC2 FC4 FC6 C5 C3 C1 Cz C2 C4 C6 CP5 CP3 CP1 CPz CP2 CP4 CP6 Fp1 Fpz Fp2 AF7 AF3 AFz AF4 AF8 F7 F5 F3 ' +
    'F1 Fz F2 F4 F6 F8 FT7 FT8 T7 T8 T9 T10 TP7 TP8 P7 P5 P3 P1 Pz P2 P4 P6 P8 PO7 PO3 POz PO4 PO8 O1 Oz O2 Iz',
);
/** Pairs of sensors on a helmet that is off the origin and reaches below its equator. */
export const sites204: Site[] = Array.from({ length: 204 }, (_, i) => {
  const z = 1 - (1.4 * ((i >> 1) + 0.5)) / 102;
  const turn = (i >> 1) * 2.39996;
  const r = 0.11 * Math.sqrt(1 - z * z);
  return { name: `MEG${i}`, position: [r * Math.cos(turn), r * Math.sin(turn) + 0.02, 0.11 * z + 0.045] };
});

const names = sites64.map(({ name }) => name);
const frequencies = logSpace(3, 60, 200);
const time = linearSpace(0, 60, 30000);
const sizes = logSpace(1, 3000, 25);
const hertz = { label: 'Frequency', unit: 'Hz', scale: 'log' } as const;

const scalp = (sites: Site[], rest: Partial<ScalpPanel> = {}): ScalpPanel => ({
  kind: 'scalp',
  title: `${sites.length} sensors`,
  sites,
  values: sites.map(({ position: [x, y] = [0, 0, 0] }, i) => 1e-6 * (Math.sin(30 * x) - 14 * y + 0.2 * noise(i))),
  color: { label: 'Amplitude', unit: 'V' },
  ...rest,
});
const association = (shift: number): HeatmapPanel => ({
  kind: 'heatmap',
  x: { ...hertz, label: 'Probe frequency', values: frequencies },
  y: { ...hertz, label: 'Test frequency', values: frequencies },
  values: createMatrix(
    200,
    200,
    (i, j) => Math.exp(-(((i - j) / 12) ** 2)) - 0.4 * Math.sin(i / 20 + shift) * Math.cos(j / 30),
  ),
  color: { label: 'Log power ratio', scheme: 'diverging' },
});
const spectrum = (peak: number): ChartPanel => ({
  kind: 'chart',
  x: hertz,
  y: { label: 'Power', unit: 'V²/Hz', scale: 'log' },
  layers: [
    {
      mark: 'line',
      label: 'Data',
      x: frequencies,
      y: frequencies.map((f) => 1e-11 * (1 / f + peak * Math.exp(-((f - 10) ** 2)))),
    },
    { mark: 'line', label: 'Surrogate', dashed: true, x: frequencies, y: frequencies.map((f) => 1e-11 / f) },
  ],
});
const matrix: HeatmapPanel = {
  kind: 'heatmap',
  title: 'Pairs',
  x: { label: 'Target', categories: names },
  y: { label: 'Source', categories: names },
  values: createMatrix(64, 64, (i, j) => (i === j ? NaN : 1e-12 * (Math.cos((i - j) / 9) + noise(i * 64 + j) / 3))),
  color: { label: 'Covariance', unit: 'V²' },
};
const grid: Position[] = [];
for (let x = -10; x <= 10; x++) {
  for (let y = -10; y <= 10; y++) {
    for (let z = -4; z <= 10; z++) if (Math.hypot(x, y, z) < 10) grid.push([0.008 * x, 0.008 * y, 0.008 * z]);
  }
}

/** Every kind of panel, in the shapes that are hard to draw. */
export const examples: Figure[] = [
  {
    title: 'Charts',
    caption: 'A caption, with <markup> & signs.',
    panels: [
      {
        kind: 'chart',
        span: 3,
        aspect: 0.15,
        x: { label: 'Time', unit: 's' },
        y: { label: 'Amplitude', unit: 'V' },
        layers: [
          { mark: 'spans', label: 'Events', from: [10, 33], to: [12, 33.001] },
          {
            mark: 'line',
            x: time,
            y: time.map((t, i) => (t > 40 && t < 43 ? NaN : 2e-5 * (i === 16500 ? 5 : noise(i) * Math.sin(t)))),
          },
          { mark: 'rules', axis: 'y', at: [-6e-5, 6e-5], dashed: true },
        ],
      },
      { ...spectrum(1), title: 'A title that is far too long to fit on a single line of a narrow panel' },
      {
        kind: 'chart',
        title: 'Sizes',
        x: { label: 'Size', scale: 'log' },
        y: { label: 'Probability density', scale: 'log' },
        layers: [
          {
            mark: 'points',
            label: 'Data',
            x: sizes,
            y: sizes.map((s) => s ** -1.5),
            error: sizes.map((s) => 0.5 * s ** -1.5),
          },
          { mark: 'text', x: [3000, 3000, 1], y: [1, 1, 1], text: ['τ = 1.50', 'n = 1,200', 'First'] },
        ],
      },
      {
        kind: 'chart',
        title: 'Groups',
        x: { label: '', categories: ['True links', 'False links in the motif', 'Reverse'] },
        y: { label: 'Partial correlation between source and target windows' },
        layers: ['Data', 'Surrogate'].map((label, k) => ({
          mark: 'bars',
          label,
          x: [0, 1, 2],
          y: [0.4 - k / 4, 0.1, -0.05],
          error: [0.03, 0.02, 0.02],
        })),
      },
      {
        kind: 'chart',
        x: { label: 'Duration', unit: 's' },
        y: { label: 'Count' },
        layers: [0, 1].map((k) => ({
          mark: 'histogram',
          label: ['Data', 'Surrogate'][k],
          edges: linearSpace(0, 2, 21),
          y: linearSpace(0, 2, 20).map((t) => 3e5 * Math.exp(-4 * (t - 0.6 - k / 2) ** 2)),
        })),
      },
      {
        kind: 'chart',
        x: { label: 'Kurtosis' },
        y: { label: 'Consistency' },
        layers: [
          {
            mark: 'points',
            x: time.map((_, i) => noise(i) + noise(i + 0.3)),
            y: time.map((_, i) => 1000 + 1e-3 * (noise(i) + noise(i + 0.7))),
          },
          { mark: 'band', label: 'Null', x: [-2, 2], low: [999.998, 1000.001], high: [999.999, 1000.002] },
        ],
      },
      { kind: 'chart', title: 'Empty', x: hertz, y: hertz, layers: [{ mark: 'line', x: [], y: [] }] },
      { ...scalp(sites64, { marked: [3] }), sites: names.map((name) => ({ name })), span: 3, title: 'No positions' },
    ],
  },
  {
    title: 'Heat maps',
    columns: 2,
    panels: [
      matrix,
      {
        ...association(0),
        title: 'Log axes',
        layers: [
          { mark: 'line', x: [3, 60], y: [3, 60], dashed: true },
          { mark: 'points', x: [10], y: [20] },
        ],
      },
      {
        ...association(1),
        title: 'Uneven cells',
        x: { label: 'Probe', unit: 'Hz', values: frequencies },
        color: { label: 'Phase', unit: 'rad', scheme: 'cyclic', domain: [-1, 1] },
        aspect: 0.6,
      },
      {
        kind: 'heatmap',
        title: 'Brief events',
        x: { label: 'Time', unit: 's', values: time },
        y: { label: 'Channel', categories: sites19.map(({ name }) => name) },
        values: createMatrix(19, 30000, (i, j) => (j % 2500 === 100 * i ? 1000 : 1)),
        color: { label: 'Power', scale: 'log' },
      },
    ],
  },
  { title: 'One matrix', panels: [matrix] },
  {
    title: 'Scalp maps',
    columns: 4,
    panels: [
      scalp(sites3),
      scalp(sites19, { marked: [17, 18], color: { label: 'Net outflow', scheme: 'diverging' } }),
      scalp(sites64, { marked: [60, 61, 62, 57] }),
      scalp([...sites204, { name: 'ECG' }]),
    ],
  },
  {
    title: 'Heads and angles',
    panels: [
      ...(['top', 'side', 'back'] as const).map((view) => ({
        kind: 'head' as const,
        view,
        points: grid,
        values: grid.map(([x, y, z]) =>
          Math.exp(-((Math.abs(x) - 0.04) ** 2 + (y + 0.04) ** 2 + (z - 0.02) ** 2) / 6e-4),
        ),
        color: { label: 'Envelope' },
        markers: [-1, 1].map((side) => ({
          name: side < 0 ? 'Left seed' : 'Right seed',
          position: [0.04 * side, -0.04, 0.02] as const,
        })),
        links: [[0, 1] as const],
      })),
      {
        kind: 'polar',
        angle: { label: 'Phase difference' },
        radius: { label: 'Share of samples' },
        layers: ['Data', 'Surrogate'].map((label, k) => ({
          label,
          values: linearSpace(-3, 3, 24).map((a) => 0.04 * Math.exp(Math.cos(a - 0.5) / (1 + 4 * k))),
        })),
      },
    ],
  },
  {
    title: 'Heat maps on the scalp',
    panels: [{ kind: 'scalp-grid', sites: sites64, panels: sites64.map((_, i) => association(i / 9)) }],
  },
  {
    title: 'Charts on the scalp',
    panels: [{ kind: 'scalp-grid', sites: sites19, panels: sites19.map((_, i) => spectrum(i / 9)) }],
  },
];
