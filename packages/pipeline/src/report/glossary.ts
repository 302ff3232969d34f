// The docs' glossary is written from this list; see glossary.test.ts.
import type { Term } from '@restwave/plot';

const term = (name: string, definition: string, ...forms: string[]): Term => ({ term: name, definition, forms });

export const GLOSSARY: readonly Term[] = [
  term(
    'Alpha',
    'The rhythm at about 8 to 13 Hz. At rest it is strongest over the back of the head, with the eyes closed.',
  ),
  term(
    'Alpha column',
    'In a map of slow associations, a stripe at alpha: its power rises and falls with that of many other frequencies.',
  ),
  term('Amplification', 'Among avalanches close in time, large falls in size are rarer than by chance.'),
  term(
    'Amplitude modulation',
    'The strength of a fast oscillation rises and falls at a slower rate.',
    'amplitude-modulated',
  ),
  term(
    'ASR',
    'Artefact subspace reconstruction. It repairs short, large artefacts from the rest of the signal, so that they need not be cut out.',
  ),
  term(
    'Association',
    'The natural logarithm of a ratio: power at a test frequency when power at a probe frequency is highest, over that when it is lowest. Fast associations are within an interval, and slow ones across intervals.',
  ),
  term('Atlas', 'A division of the cortex into named regions. Their signals are estimated from the sensors.'),
  term('Attenuation', 'Among avalanches close in time, large falls in size are commoner than by chance.'),
  term(
    'Avalanche',
    'A run of time bins that each hold a large deflection in some channel. Its size is its number of deflections, or in sleep their summed amplitude.',
  ),
  term('Beta', 'Activity at about 13 to 30 Hz.'),
  term(
    'Branching ratio',
    'The mean number of deflections in the next time bin for each one in this bin. At 1, activity neither grows nor dies out.',
  ),
  term(
    'Circular shift',
    'Null data in which one signal is moved in time against another. What leaves at one end enters at the other.',
  ),
  term('Co-activation', 'How often two channels are in the same salient event.'),
  term(
    'Coherency',
    'The correlation of two signals at one frequency, as a complex number. Zero-lag coupling and leakage are in its real part, and lagged coupling in its imaginary part.',
  ),
  term(
    'Corrected p',
    'The share of null data sets in which any question of the method scores as high as this one does in the recording.',
  ),
  term(
    'Criticality',
    'A state between order and disorder, in which avalanches of all sizes occur and follow power laws.',
  ),
  term('Cross-talk', "The part of a region's estimated signal that comes from other regions."),
  term(
    'DFA',
    'Detrended fluctuation analysis. Its exponent is 0.5 for a signal without memory, and nearer 1 for one with long-range correlations.',
  ),
  term('Envelope', 'The amplitude of an oscillation over time.'),
  term('Epoch', 'A stretch of time that is analysed as one piece.'),
  term(
    'EWC',
    'Event-marked windowed communication: how well a target channel follows a source channel just after the large deflections of the source. PC-EWC measures that by partial correlation, and cMI-EWC by conditional mutual information.',
    'event-marked',
    'PC-EWC',
  ),
  term('Gamma', 'Activity above about 30 Hz. At the scalp, much of it comes from muscle.'),
  term(
    'Granger causality',
    "How much the past of one signal improves a linear prediction of another, beyond that signal's own past.",
    'GC',
    'GC-Full',
  ),
  term(
    'ICA',
    'Independent component analysis. It splits the channels into components, each with a map and a time course, so that blinks and other artefacts can be removed.',
  ),
  term(
    'Kurtosis',
    'How heavy the tails of a distribution are. Bursts raise it. Cokurtosis is the same for two channels together.',
    'cokurtosis',
  ),
  term(
    'Leakage',
    'One source appears in the estimates of several regions, which looks like zero-lag synchrony between them.',
  ),
  term('Least effect', 'A known bias of a null. A value must exceed the null by more than this to be found.'),
  term('Louvain', 'An algorithm that sorts the nodes of a graph, here events, into clusters of high modularity.'),
  term(
    'Modularity',
    'How much more alike the events within clusters are than by chance. It is near 0 without clusters.',
  ),
  term('Null', 'Data that are like the recording, but lack the effect in question. Each draw is one such data set.'),
  term(
    'Omori exponent',
    'How fast the rate of small avalanches falls after a large one, as that of aftershocks does after an earthquake.',
  ),
  term(
    'Orthogonalisation',
    'Removes all zero-lag correlation between signals, and with it their leakage.',
    'orthogonalised',
  ),
  term(
    'PLV',
    'Phase-locking value. It is 1 if the phase difference of two signals is constant, and near 0 if it is random.',
  ),
  term('Power law', 'A distribution that is a straight line on logarithmic axes. Its exponent is minus the slope.'),
  term('Quiet time', 'The pause between two avalanches.'),
  term(
    'Rank',
    'Of a recording, the number of independent signals in its channels. A rank correlation is a correlation of the order of values.',
  ),
  term(
    'Ridge',
    'In a map of fast associations, a line parallel to the diagonal. Its distance Δf from the diagonal is the rate of an amplitude modulation.',
  ),
  term(
    'Salient event',
    'A time in which at least one channel is beyond a threshold, by default 3 standard deviations. Its size is the number of channels that join it.',
  ),
  term('Segment', 'An unbroken stretch of good signal. No filter, window or event crosses its ends.'),
  term(
    'SGDC',
    "Spectral group delay consistency. It is 1 if a signal's frequency components all peak at one moment, as in a burst, and near 0 if they peak at unrelated times. pSGDC compares two channels.",
    'group delay consistency',
    'pSGDC',
  ),
  term('Surface Laplacian', 'A spatial filter that keeps local activity and reduces volume conduction.', 'Laplacian'),
  term(
    'Surrogate',
    'Null data made from the recording. A phase surrogate keeps each spectrum and draws the phases at random: the same for all channels (shared-phase, or B), which keeps volume conduction, or for each on its own (independent-phase, or A).',
  ),
  term(
    'Time reversal',
    'A null for direction. Volume conduction looks the same when time runs backward, and a true delay does not.',
    'reversed time',
  ),
  term(
    'Transfer entropy',
    "The information that the past of one signal gives about another, beyond that signal's own past.",
    'TE',
    'TE-Full',
  ),
  term(
    'Volume conduction',
    'The field of one source reaches many sensors at once, so they are correlated without any communication.',
  ),
  term(
    'Wavelet',
    'A short oscillation with which a signal is compared, to get its power and phase at one frequency over time.',
  ),
  term('wPLI', 'Weighted phase lag index. It measures phase coupling at a lag, and ignores that at zero lag.'),
  term('Zero-lag synchrony', 'Two signals rise and fall together, with no delay between them.', 'zero-lag correlation'),
  term(
    'δP',
    'The probability of a fall in size between avalanches close in time, minus that for shuffled sizes. Above zero is attenuation, and below it amplification.',
  ),
];
