import type { Channel, Figure, Layer, Panel } from '@restwave/core';
import { SHORT_LAGS } from '../autocorrelation';
import type { AvalancheResult, AvalancheSummary } from '../method/result';
import { DATA, logAxis, occupied, slopeLine, SURROGATE, ZERO } from './layers';

function excerptPanels({ excerpt, avalanches, form, table }: AvalancheResult): Panel[] {
  const x = { label: 'Time', unit: 's', domain: excerpt.span };
  const shown = [...avalanches.start.keys()].filter(
    (i) => avalanches.start[i] >= excerpt.span[0] && avalanches.start[i] < excerpt.span[1],
  );
  const stems = {
    x: shown.flatMap((i) => [0, 0, 0].fill(avalanches.start[i])),
    y: shown.flatMap((i) => [0, avalanches.size[i], 0]),
  };
  const events: Layer = { mark: 'points', x: excerpt.time, y: excerpt.channel.map((index) => index + 1), color: 0 };
  const layout = { kind: 'chart', span: 2, aspect: 0.36, x } as const;
  return [
    { ...layout, title: 'Around the largest avalanche', y: { label: 'Channel number' }, layers: [events] },
    {
      ...layout,
      title: 'The avalanches of those events',
      y: { label: table ? 'Size' : form === 'wake' ? 'Size (events)' : 'Size (summed |z|)' },
      layers: [{ mark: 'line', ...stems, color: 1 }],
    },
  ];
}

/** A table has no channels and no spectrum to show. */
export function tableFigures(summary: AvalancheSummary | AvalancheResult): Figure[] {
  if (!('excerpt' in summary)) return [];
  const [, sizes] = excerptPanels(summary);
  return [{ title: 'Around the largest avalanche', columns: 2, panels: [{ ...sizes, title: undefined }] }];
}

export function eventFigure(summary: AvalancheSummary | AvalancheResult, channels: readonly Channel[]): Figure {
  const { eventRate, spectrum, alphaPeak, form } = summary;
  const label = form === 'wake' ? 'Events per second' : 'Active bins per second';
  const map: Panel = {
    kind: 'scalp',
    title: 'Where events occur',
    sites: channels,
    values: eventRate,
    color: { label },
  };
  const peak: Layer[] = alphaPeak
    ? [{ mark: 'rules', axis: 'x', at: [alphaPeak], label: 'Peak of the band', color: 2, dashed: true }]
    : [];
  const power: Panel[] = spectrum
    ? [
        {
          kind: 'chart',
          title: 'Mean spectrum',
          x: { label: 'Frequency', unit: 'Hz' },
          y: logAxis('Share of variance per hertz'),
          layers: [
            { mark: 'line', x: spectrum.frequencies.subarray(2), y: spectrum.power.subarray(2), color: 0 },
            ...peak,
          ],
        },
      ]
    : [];
  if (!('excerpt' in summary)) return { title: 'Events and rhythm', panels: [map, ...power] };
  const [raster, sizes] = excerptPanels(summary);
  return { title: 'Events and rhythm', columns: 3, panels: [raster, map, sizes, ...power] };
}

function autocorrelationPanel({ autocorrelation }: AvalancheSummary, long: readonly number[]): Panel[] {
  if (!autocorrelation) return [];
  const curve = { x: autocorrelation.lags, y: autocorrelation.value };
  const layers: Layer[] = [
    { mark: 'points', ...curve, ...DATA },
    ...slopeLine(curve, [0, SHORT_LAGS], autocorrelation.short, { symbol: 'Short: γ', color: 1 }),
    ...slopeLine(curve, long, autocorrelation.long, { symbol: 'Long: γ', color: 2 }),
  ];
  return [
    { kind: 'chart', title: 'Autocorrelation of the activity', x: logAxis('Lag', 's'), y: logAxis('C(t)'), layers },
  ];
}

export function quietFigure(summary: AvalancheSummary, long: readonly number[]): Figure {
  const { quiet, surrogate, conditioned } = summary;
  const curve = occupied(quiet);
  const axes = { kind: 'chart', x: logAxis('Quiet time Δt', 's'), y: logAxis('Density', '1/s') } as const;
  const layers: Layer[] = [
    ...(surrogate ? [{ mark: 'line', ...occupied(surrogate.quiet), ...SURROGATE } as const] : []),
    { mark: 'points', ...curve, ...DATA },
    ...slopeLine(curve, quiet.short?.range ?? [], quiet.short?.exponent, { symbol: 'Short: μ', color: 1 }),
    ...slopeLine(curve, quiet.long?.range ?? [], quiet.long?.exponent, { symbol: 'Long: μ', color: 2 }),
  ];
  const larger = conditioned.map(({ size, ...density }, i): Layer => ({
    mark: 'line',
    ...occupied(density),
    label: `s > ${size}`,
    color: i + 1,
  }));
  return {
    title: 'Two regimes in time',
    main: true,
    panels: [
      ...autocorrelationPanel(summary, long),
      { ...axes, title: 'Quiet times', layers },
      {
        ...axes,
        title: 'Between larger avalanches',
        layers: [{ mark: 'line', ...curve, label: 'All', color: 0 }, ...larger],
      },
    ],
  };
}

export function incrementFigure({ scatter, incrementCorrelation }: AvalancheSummary): Figure {
  const sides = ['negative', 'positive'] as const;
  const shuffled = sides.map((side) => incrementCorrelation.shuffled[side]);
  return {
    title: 'Increments of size against quiet times',
    caption: 'The scatter shows at most 1,500 pairs. Error bars are two SDs over shuffles.',
    columns: 2,
    panels: [
      {
        kind: 'chart',
        aspect: 0.55,
        x: logAxis('Quiet time Δt', 's'),
        y: { label: 'Increment Δs' },
        layers: [ZERO, { mark: 'points', x: scatter.quietTime, y: scatter.increment, color: 0 }],
      },
      {
        kind: 'chart',
        aspect: 0.55,
        x: { label: 'Pairs', categories: ['Δs < 0', 'Δs > 0'] },
        y: { label: "Spearman's ρ of Δs with Δt" },
        layers: [
          { mark: 'bars', x: [0, 1], y: sides.map((side) => incrementCorrelation[side] ?? NaN), ...DATA },
          {
            mark: 'bars',
            x: [0, 1],
            y: shuffled.map((own) => own?.mean ?? NaN),
            error: shuffled.map((own) => 2 * (own?.sd ?? NaN)),
            label: 'Shuffled sizes',
            color: 'muted',
          },
        ],
      },
    ],
  };
}
