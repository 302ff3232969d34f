import { createRandom, createRecording, formatNumber, mean, standardError, type Recording } from '@restwave/core';
import { eventMarkedCommunication, transferEntropy } from '@restwave/ewc';
import { defineReproduction } from '#harness';

const MEMORY = [0, 0.5, 0.8, 0.95, 0.99];
const CHANNELS = 12;
const RUNS = 10;
const RATE = 200;
const SECONDS = 100;

/** Independent AR(1) signals, started in their steady state. */
function independentSignals(memory: number, run: number): Recording {
  const signals = Array.from({ length: CHANNELS }, (_, channel) => {
    const x = createRandom(run, 'ewc null', memory * 100, channel).normals(RATE * SECONDS);
    for (let t = 1; t < x.length; t++) x[t] = memory * x[t - 1] + Math.sqrt(1 - memory ** 2) * x[t];
    return x;
  });
  return createRecording(signals, { sampleRate: RATE });
}

/** The share of wrong findings of each test, in one run. */
async function falsePositives(
  memory: number,
  run: number,
): Promise<Record<'parametric' | 'shift' | 'shiftAt5' | 'te', number>> {
  const recording = independentSignals(memory, run);
  const { byEpoch, events, p } = await eventMarkedCommunication(recording, { delay: 0.015, surrogates: 99, seed: run });
  const te = await transferEntropy(recording, { delay: 0.015 });
  const tested = new Set([...events.source].map((source, i) => `${source} ${events.epoch[i]}`)).size * (CHANNELS - 1);
  const pairs = CHANNELS * (CHANNELS - 1);
  const below = (level: number): number => (p?.data.filter((value) => value <= level).length ?? NaN) / pairs;
  return {
    parametric: byEpoch.data.filter(Boolean).length / tested,
    shift: below(0.01),
    shiftAt5: below(0.05),
    te: te.byEpoch.data.filter(Boolean).length / pairs / (SECONDS / 10),
  };
}

export default defineReproduction({
  title: 'False positives of the two tests',
  paperFigures: [],
  summary:
    'Twelve independent AR(1) signals of 100 s at 200 Hz, ten times at each autocorrelation, so every finding is false. ' +
    "The paper's test counts as wrong when a source with events has a non-zero PC to a target in an epoch. The circular-shift test counts as wrong when a pair's $p$ is at or below the level.",
  async compute() {
    const runs: Awaited<ReturnType<typeof falsePositives>>[][] = [];
    for (const memory of MEMORY)
      runs.push(await Promise.all(Array.from({ length: RUNS }, (_, run) => falsePositives(memory, run))));
    const percents = (key: keyof (typeof runs)[0][0]): number[][] =>
      runs.map((own) => own.map((run) => 100 * run[key]));
    const [parametric, shift, shiftAt5, te] = (['parametric', 'shift', 'shiftAt5', 'te'] as const).map(percents);
    const list = (rates: readonly number[][]): string =>
      `${rates.map((own) => formatNumber(mean(own), 2)).join(', ')}%`;
    /** No rate is more than three binomial standard errors above the level. */
    const keeps = (rates: readonly number[][], level: number): boolean =>
      rates.every(
        (own) => mean(own) <= level + 3 * Math.sqrt((level * (100 - level)) / (RUNS * CHANNELS * (CHANNELS - 1))),
      );
    const layers = Object.entries({
      "PC-EWC, the paper's test": parametric,
      'PC-EWC, circular shifts': shift,
      'TE-Full': te,
    }).flatMap(([label, rates]) =>
      (['line', 'points'] as const).map((mark) => ({
        mark,
        label,
        x: MEMORY,
        y: rates.map(mean),
        ...(mark === 'points' && { error: rates.map(standardError) }),
      })),
    );
    const nominal = { mark: 'rules', label: 'Nominal 1%', axis: 'y', at: [1], color: 'ink', dashed: true } as const;
    return {
      figures: [
        {
          title: 'False positives at a level of 1%',
          panels: [
            {
              kind: 'chart',
              x: { label: 'Autocorrelation at one sample' },
              y: { label: 'False positives', unit: '%', scale: 'log' },
              layers: [nominal, ...layers],
            },
          ],
        },
      ],
      claims: [
        {
          statement: "The paper's test holds its level on white noise",
          paper: '1%',
          ours: list(parametric.slice(0, 1)),
          holds: keeps(parametric.slice(0, 1), 1),
          label: 'simulated',
        },
        {
          statement: "The paper's test holds its level on autocorrelated signals",
          paper: '1%',
          ours: list(parametric.slice(1)),
          holds: keeps(parametric.slice(1), 1),
          label: 'not replicated',
          evidence: 'simulation',
        },
        {
          statement: 'The circular-shift test holds its level at every autocorrelation',
          paper: '1% and 5%',
          ours: `${list(shift)}; ${list(shiftAt5)}`,
          holds: keeps(shift, 1) && keeps(shiftAt5, 5),
          label: 'simulated',
          note: 'No rate is more than three binomial standard errors above its level.',
        },
      ],
    };
  },
});
