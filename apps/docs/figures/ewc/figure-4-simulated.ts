import {
  createMatrix,
  createRandom,
  distance,
  formatNumber,
  mean,
  median,
  selectPart,
  type Matrix,
  type Position,
} from '@restwave/core';
import {
  agreement,
  directedMatrixPanel,
  eventMarkedCommunication,
  grangerCausality,
  simulateLinearModel,
  transferEntropy,
} from '@restwave/ewc';
import { defineReproduction } from '#harness';
import { scatterPanel } from './shared/scatter';

const REGIONS = 50;
const NETWORKS = 3;

/** Regions in a box the size of a hemisphere. Each of the first half pulses, and drives two of the second half. */
function drawNetwork(seed: number): { coupling: Matrix; delay: Matrix } {
  const random = createRandom(seed, 'ewc network');
  const places = Array.from({ length: REGIONS }, (): Position => [
    0.06 * random.uniform(),
    0.16 * random.uniform(),
    0.1 * random.uniform(),
  ]);
  const coupling = createMatrix(REGIONS, REGIONS);
  for (let source = 0; source < REGIONS / 2; source++) {
    for (const target of random.permutation(REGIONS / 2).subarray(0, 2))
      coupling.data[source * REGIONS + REGIONS / 2 + target] = 0.3 + 0.7 * random.uniform();
  }
  return { coupling, delay: createMatrix(REGIONS, REGIONS, (i, j) => distance(places[i], places[j]) / 10) };
}

/** The chance that a true link outranks another pair from a pulsing region to a driven one; 0.5 is no skill. */
function separation({ data }: Matrix, coupling: Matrix): number {
  const [linked, unlinked] = [true, false].map((wanted) =>
    data
      .filter(
        (_, cell) => cell < data.length / 2 && cell % REGIONS >= REGIONS / 2 && coupling.data[cell] > 0 === wanted,
      )
      .map(Math.abs),
  );
  return mean(linked.map((value) => mean(unlinked.map((other) => (Math.sign(value - other) + 1) / 2))));
}

export default defineReproduction({
  title: 'Agreement with transfer entropy, in a simulated network',
  paperFigures: ['4'],
  summary:
    "Three random networks of 50 regions under the paper's linear stochastic model, at its 2035 Hz for 200 s with σ = 0.1. They have the size and rate of its MEG data, but not its signals. " +
    'Half of the regions pulse, and each of those drives two of the others. Granger causality has order 40, on the first 20 s of the first network. In a control, nothing is coupled.',
  async compute() {
    const runs = [];
    for (let seed = 0; seed <= NETWORKS; seed++) {
      const { coupling, delay } = drawNetwork(seed);
      const pulseRate = Array.from({ length: REGIONS }, (_, region) => (region < REGIONS / 2 ? 0.2 : 0));
      const recording = simulateLinearModel(seed < NETWORKS ? coupling : createMatrix(REGIONS, REGIONS), {
        delay,
        pulseRate,
        seed,
      });
      const pc = (await eventMarkedCommunication(recording, { delay })).value;
      const te = (await transferEntropy(recording, { delay })).value;
      const gc = seed
        ? undefined
        : (await grangerCausality(selectPart(recording, { stop: 20 * recording.sampleRate }), { order: 40 })).value;
      runs.push({ coupling, pc, te, gc, channels: recording.channels });
    }
    const [{ coupling, pc, te, gc = te, channels }] = runs;
    const networks = runs.slice(0, NETWORKS);
    const control = runs[NETWORKS];
    const r = median(networks.map((run) => agreement(run.pc, run.te) ?? NaN));
    const skill = (measure: 'pc' | 'te'): { planted: number; absent: number } => ({
      planted: mean(networks.map((run) => separation(run[measure], run.coupling))),
      absent: separation(control[measure], control.coupling),
    });
    const truth = {
      ...directedMatrixPanel(coupling, channels, 'pc'),
      title: 'True coupling',
      color: { label: 'Weight' },
    };
    return {
      figures: [
        {
          title: 'The first network',
          caption: `Over the three networks, |PC-EWC| and TE-Full agree at a median r of ${formatNumber(r, 2)}. The paper's 0.82 is from MEG, so this does not test it.`,
          columns: 2,
          panels: [
            truth,
            directedMatrixPanel(pc, channels, 'pc'),
            directedMatrixPanel(te, channels, 'te'),
            directedMatrixPanel(gc, channels, 'gc'),
            scatterPanel('Pair by pair', pc, te),
          ],
        },
      ],
      claims: [
        ...(['pc', 'te'] as const).map((measure) => {
          const { planted, absent } = skill(measure);
          return {
            statement: `${measure === 'pc' ? 'PC-EWC' : 'TE-Full'} ranks true links above other pairs of a pulsing and a driven region`,
            paper: 'the ground truth',
            ours: `area under the ROC curve ${formatNumber(planted, 2)}; control ${formatNumber(absent, 2)}`,
            holds: planted > 0.8 && Math.abs(absent - 0.5) < 0.15,
            label: 'simulated',
          } as const;
        }),
        {
          statement: 'GC-Full at order 40 ranks true links above other pairs of a pulsing and a driven region',
          paper: 'the ground truth',
          ours: `area under the ROC curve ${formatNumber(separation(gc, coupling), 2)}`,
          holds: separation(gc, coupling) > 0.8,
          label: 'simulated',
        },
      ],
    };
  },
});
