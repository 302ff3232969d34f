import type { Recording } from '@restwave/core';
import { simulateRestingEeg } from '@restwave/sources';

const ELECTRODES =
  'Fp1 Fp2 AF3 AF4 F7 F3 Fz F4 F8 FC5 FC1 FC2 FC6 T7 C3 Cz C4 T8 CP5 CP1 CP2 CP6 P7 P3 Pz P4 P8 PO3 PO4 O1 Oz O2';

/**
 * Simulated resting EEG at 32 electrodes and 160 Hz, by default for a minute. A diffuse background holds one truth
 * for each method:
 * - sgdc and avalanche: alpha bursts under Oz.
 * - spectral: beta and gamma activity under Cz, whose amplitude follows a rhythm of 10 Hz.
 * - ewc: a source under T8 that follows one under T7 by 19 ms.
 * - synchrony: a parietal pair, IPL-L and IPL-R, in zero-lag synchrony. A frontal pair is as active, but independent.
 */
export function simulateDemo({
  seed = 0,
  duration = 60,
}: { readonly seed?: number; readonly duration?: number } = {}): Recording {
  return simulateRestingEeg({
    electrodes: ELECTRODES.split(' '),
    sampleRate: 160,
    duration,
    seed,
    networks: [
      { places: [[0, -0.068, 0.008]], bursts: 1, depth: 1, moment: 70e-9 },
      { places: ['IPL-L', 'IPL-R'], share: 0.8, moment: 50e-9, bursts: 0 },
      { places: ['PFC-L', 'PFC-R'], share: 0, moment: 50e-9, bursts: 0 },
      {
        places: [
          [-0.075, 0, 0.005],
          [0.075, 0, 0.005],
        ],
        share: 0.9,
        lag: 0.01875,
        bursts: 0,
        moment: 30e-9,
      },
      { places: [[0, 0, 0.075]], frequency: 30, modulation: 10, bursts: 1, moment: 30e-9 },
    ],
  });
}
