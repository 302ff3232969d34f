import { createRandom, type Recording } from '@restwave/core';
import { filterRecording } from '@restwave/dsp';
import { createSourceModel, simulateRestingEeg, type SimulationOptions, type SourceModel } from '@restwave/sources';
import {
  combineSynchrony,
  measureSourceSynchrony,
  synchrony,
  type SynchronyGroup,
  type SynchronyResult,
} from '@restwave/synchrony';
import { analyzeCohort, memoise } from '#harness';

export interface Cohort {
  readonly group: SynchronyGroup;
  /** The first subject, for the time courses. */
  readonly first: SynchronyResult;
  /** For a simulation, the same sources without any coupling. */
  readonly control?: SynchronyGroup;
}

export const FILTER = { low: 1, high: 40 };

export const SIMULATION_NOTE =
  'Eighteen simulated subjects of 40 s at 64 electrodes, analysed with LAURA on 708 points and one surrogate. In a diffuse background, ' +
  'PCC and both IPL share half of their variance at zero lag, and so do SMA, both PFC and the thalamus. Alpha frequency and skull ' +
  'conductivity vary between subjects, unknown to the inverse. The control cohort has the same sources, but independent. A claim must hold for every pair, and in the control for none.';

export const RECORDINGS_NOTE =
  'Seven cleaned eyes-closed recordings of one minute at 64 electrodes, with the default options. The paper had 18 of ' +
  'five minutes at 204 electrodes, a template anatomy and atlas regions; here they are balls in a sphere, with the paper’s inverse. The results [depend on the regularisation](/figures/synchrony/regularisation), and differ [on an atlas](/figures/synchrony/atlas).';

let model: SourceModel | undefined;

/** The same for every simulated subject. */
export function simulationModel({ channels }: Recording): SourceModel {
  return (model ??= createSourceModel(channels, { gridPoints: 708 }));
}

/** Filtered EEG of one subject, whose skull conducts 15 to 40 times worse than the brain. */
export function simulateSubject(seed: number, options: SimulationOptions): Recording {
  const random = createRandom(seed, 'subject');
  const frequency = 9 + 2 * random.uniform();
  const ratio = 15 + 25 * random.uniform();
  const networks = options.networks?.map((network) => ({ frequency, ...network }));
  const conductivities: [number, number, number] = [0.33, 0.33 / ratio, 0.33];
  return filterRecording(simulateRestingEeg({ duration: 40, seed, conductivities, ...options, networks }), FILTER);
}

export function analyzeSubject(seed: number, options: SimulationOptions, seeds?: string[]): Promise<SynchronyResult> {
  const recording = simulateSubject(seed, options);
  return measureSourceSynchrony(recording, simulationModel(recording), {
    surrogates: 1,
    seed,
    filter: FILTER,
    seedRegions: seeds,
  });
}

export function groupOf(results: readonly SynchronyResult[]): Promise<SynchronyGroup> {
  return combineSynchrony(results.map((result, i) => ({ name: `S${i + 1}`, load: () => result })));
}

async function simulate(share: number): Promise<SynchronyResult[]> {
  const networks = [
    { places: ['PCC', 'IPL-L', 'IPL-R'], share },
    { places: ['SMA', 'PFC-L', 'PFC-R', 'Thalamus'], share },
  ];
  const results: SynchronyResult[] = [];
  for (let seed = 0; seed < 18; seed++) results.push(await analyzeSubject(seed, { networks }));
  return results;
}

export function simulatedCohort(): Promise<Required<Cohort>> {
  return memoise('synchrony/simulated-cohort', async () => {
    const planted = await simulate(0.5);
    return { group: await groupOf(planted), first: planted[0], control: await groupOf(await simulate(0)) };
  });
}

export async function recordedCohort(options: { surrogates?: number } = {}): Promise<Cohort> {
  const { group, subjects } = await analyzeCohort('eegmmidb', synchrony, options);
  return { group: group.results, first: subjects[0].stored.results };
}
