import { formatNumber, mean, standardDeviation, sum, type ChartPanel, type Figure } from '@restwave/core';
import { createLocalModel, detectSalientEvents, type ModelTrial } from '@restwave/sgdc';
import { defineReproduction } from '#harness';
import { list } from './shared/claims';
import { MODEL_RATE, oneChannel, phasePanel, tracePanel } from './shared/local-model';

const TRIALS = 1000;
const AMPLITUDES = [0.03, 0.1, 0.3, 1, 3, 10, 30];
const SHOWN = AMPLITUDES.indexOf(1);

interface Counts {
  readonly events: number;
  /** Those at whose middle the oscillation is larger than the background. */
  readonly oscillatory: number;
  /** Those within a quarter of a second of the moment at which the phases line up. */
  readonly central: number;
}

function count({ oscillation, background }: ModelTrial, amplitude: number): Counts {
  const signal = new Float64Array(oscillation.length);
  for (let t = 0; t < signal.length; t++) signal[t] = amplitude * oscillation[t] + background[t];
  const middles = detectSalientEvents(oneChannel(signal)).map(({ start, stop }) => (start + stop) >> 1);
  return {
    events: middles.length,
    oscillatory: middles.filter((t) => Math.abs(amplitude * oscillation[t]) > Math.abs(background[t])).length,
    central: middles.filter((t) => Math.abs(t - signal.length / 2) < MODEL_RATE / 4).length,
  };
}

/** One row of the paper's figure, and its counts by amplitude and trial. */
function condition(title: string, phaseFactor: number, background: number): { figure: Figure; counts: Counts[][] } {
  const model = createLocalModel({ phaseFactor, background });
  const counts = AMPLITUDES.map((): Counts[] => []);
  for (let index = 0; index < TRIALS; index++) {
    const trial = model.draw(index);
    // Z-scores do not depend on scale, so without a background one count serves every amplitude.
    const alone = background ? undefined : count(trial, 1);
    AMPLITUDES.forEach((amplitude, i) => counts[i].push(alone ?? count(trial, amplitude)));
  }
  const events = counts.map((trials) => trials.map((trial) => trial.events));
  const curve: ChartPanel = {
    kind: 'chart',
    span: 2,
    title: `Mean and SD of ${formatNumber(TRIALS)} trials`,
    x: { label: 'Amplitude of the strongest alpha tone', scale: 'log' },
    y: { label: 'Events in a trial', domain: [0, 14] },
    layers: [{ mark: 'line', x: AMPLITUDES, y: events.map(mean), error: events.map(standardDeviation), color: 0 }],
  };
  const { tones, signal } = model.draw(0);
  return {
    figure: {
      title,
      columns: 5,
      panels: [phasePanel(tones), tracePanel('The first trial, at amplitude 1', signal), curve],
    },
    counts,
  };
}

export default defineReproduction({
  title: 'Local events need aligned phases, and 1/f activity makes them irregular',
  paperFigures: ['5'],
  summary: String.raw`A Hann-shaped bump of tones from 8 to 13 Hz, 1/60 Hz apart, with phases drawn within $\pm\epsilon\pi$; 1,000 trials of 10 s at 1024 Hz, each z-scored alone. The paper states neither the range nor the level of its 1/f tones. Here they run from 0.5 to 48 Hz, the band of its recordings, with amplitude 1 at 1 Hz. An event is oscillatory if the alpha part is the larger at its middle.`,
  thumbnail: [2, 1],
  compute() {
    const conditions = [
      condition('Free phases, ε = 1', 1, 0),
      condition('Constrained phases, ε = 0.75', 0.75, 0),
      condition('Constrained phases on 1/f activity', 0.75, 1),
    ];
    const [free, bound, mixed] = conditions.map(({ counts }) => counts[SHOWN]);
    const average = (trials: Counts[], value: (trial: Counts) => number): number => mean(trials.map(value));
    const [freeEvents, boundEvents] = [free, bound].map((trials) => average(trials, ({ events }) => events));
    const [freeBursts, boundBursts] = [free, bound].map(
      (trials) => 100 * average(trials, ({ central }) => Number(central > 0)),
    );
    const [boundAway, mixedAway] = [bound, mixed].map((trials) =>
      average(trials, ({ events, central }) => events - central),
    );
    const curve = conditions[2].counts.map((trials) => average(trials, ({ events }) => events));
    const shares = conditions[2].counts.map(
      (trials) => (100 * sum(trials.map(({ oscillatory }) => oscillatory))) / sum(trials.map(({ events }) => events)),
    );
    const wideModel = createLocalModel({ backgroundBand: [0.5, MODEL_RATE / 2 - 1] });
    const wide = mean(Array.from({ length: TRIALS }, (_, index) => count(wideModel.draw(index), 1).events));
    const regimes = [shares[0], shares[SHOWN], shares[shares.length - 1]];
    return {
      figures: conditions.map(({ figure }) => figure),
      claims: [
        {
          statement: 'Free phases give few events, and constrained phases more',
          paper: 'very few; more',
          ours: `${list([freeEvents, boundEvents])} in a trial`,
          holds: boundEvents > 2 * freeEvents,
          label: 'reproduced',
        },
        {
          statement: 'At ε = 0.75 most trials have a salient burst',
          paper: 'most trials',
          ours: `${formatNumber(boundBursts)}%, against ${formatNumber(freeBursts)}% at ε = 1`,
          holds: boundBursts > 50 && freeBursts < 50,
          label: 'reproduced',
        },
        {
          statement: '1/f activity raises the number of events further',
          paper: 'more than without it',
          ours: `${formatNumber(wide)} with tones up to the Nyquist frequency and ${formatNumber(curve[SHOWN])} with tones up to 48 Hz, against ${formatNumber(boundEvents)}`,
          holds: Math.max(wide, curve[SHOWN]) > boundEvents,
          label: 'reproduced',
          note: 'The paper does not state the range of its tones, so it holds if either reading gives it. Fast noise splits one excursion into several; slow noise mostly raises the SD.',
        },
        {
          statement: '1/f activity adds events away from the burst',
          paper: 'aperiodic events',
          ours: `${formatNumber(mixedAway)} in a trial, against ${formatNumber(boundAway)} without it`,
          holds: mixedAway > 2 * boundAway,
          label: 'reproduced',
        },
        {
          statement:
            'Weak alpha gives non-oscillatory events, strong alpha oscillatory ones, and comparable amplitudes both',
          paper: 'regimes R1, R2 and R3',
          ours: `${list(regimes)}% oscillatory at amplitudes 0.03, 1 and 30`,
          holds: regimes[0] < 10 && regimes[1] > 10 && regimes[1] < 90 && regimes[2] > 90,
          label: 'reproduced',
        },
      ],
    };
  },
});
