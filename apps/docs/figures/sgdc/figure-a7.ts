import { formatNumber, mean, rowsOf, type Recording } from '@restwave/core';
import { detectSalientEvents, eventConsistency, groupDelayConsistency, type SgdcResult } from '@restwave/sgdc';
import { createSurrogates } from '@restwave/surrogates';
import { defineReproduction } from '#harness';
import { meanKnown, peakOf, present, meanRows } from './shared/claims';
import { analyzeEyesClosed, exceeds, preparedRecordings, SMALL_COHORT } from './shared/cohort';
import { againstSurrogates, alongChannels } from './shared/profiles';

const DRAWS = 3;

interface Measures {
  readonly broadband: Float64Array;
  readonly eventsByChannel: Float64Array;
  readonly eventsByFrequency: Float64Array;
  readonly frequencies: Float64Array;
}

function measure(recording: Recording): Measures {
  const events = detectSalientEvents(recording);
  const { byMember, byFrequency, frequencies } = eventConsistency(recording, events);
  const channelOf = events.flatMap(({ channels }) => channels);
  return {
    broadband: groupDelayConsistency(recording, { band: [0.5, 48] }).byChannel,
    eventsByChannel: Float64Array.from(recording.channels, (_, channel) =>
      meanKnown(byMember.filter((_, member) => channelOf[member] === channel)),
    ),
    eventsByFrequency: meanRows(rowsOf(byFrequency).filter((row) => !Number.isNaN(row[0]))),
    frequencies,
  };
}

function average(parts: Measures[]): Measures {
  const over = (key: keyof Measures): Float64Array => meanRows(parts.map((part) => part[key]));
  return {
    broadband: over('broadband'),
    eventsByChannel: over('eventsByChannel'),
    eventsByFrequency: over('eventsByFrequency'),
    frequencies: parts[0].frequencies,
  };
}

export default defineReproduction({
  title: 'What each surrogate does to group delay consistency',
  paperFigures: ['A.7'],
  summary: String.raw`SGDC of the whole series in 8 to 13 Hz, against 50 surrogates of each kind; and, against ${DRAWS} of each, SGDC($r$) over 0.5 to 48 Hz and SGDC in one second around each event. Seven eyes-closed EEG recordings.`,
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  async compute() {
    const { subjects, channels, figure } = await analyzeEyesClosed();
    const recordings = await preparedRecordings();
    const ofKind = (kind: 'a' | 'b'): Measures[] =>
      recordings
        .map((recording) => createSurrogates(recording, { kind }))
        .map((surrogates) => average(Array.from({ length: DRAWS }, (_, i) => measure(surrogates.draw(i)))));
    const data = recordings.map(measure);
    const a = ofKind('a');
    const b = ofKind('b');
    const lines = (key: keyof Measures): Record<string, Float64Array> =>
      againstSurrogates(data, { a, b }, (parts) => average(parts)[key]);
    const nullOf = (result: SgdcResult, kind: 'a' | 'b'): Pick<SgdcResult, 'sgdcByFrequency' | 'totals'> =>
      present(result.surrogates, 'surrogates')[kind];
    const drift = Math.max(
      ...subjects.map((result) =>
        peakOf(result.sgdcByFrequency.map((value, k) => value - nullOf(result, 'b').sgdcByFrequency[k])),
      ),
    );
    const [real, shared] = Object.values(lines('eventsByFrequency'));
    const gap = peakOf(real.map((value, k) => value - shared[k]));
    const layers = Object.entries(lines('eventsByFrequency')).map(
      ([label, y], i) => ({ mark: 'line', x: data[0].frequencies, y, label, color: i, dashed: i > 0 }) as const,
    );
    return {
      figures: () => [
        figure('Consistency by channel and by frequency'),
        {
          title: 'Over all frequencies, and around events',
          columns: 2,
          panels: [
            {
              ...alongChannels('|SGDC(r)|', channels, lines('broadband')),
              title: 'Whole series, 0.5 to 48 Hz',
              aspect: 0.25,
            },
            { ...alongChannels('|SGDC(r)|', channels, lines('eventsByChannel')), title: 'Around events', span: 1 },
            {
              kind: 'chart',
              title: 'Around network events',
              x: { label: 'Frequency', unit: 'Hz' },
              y: { label: '|SGDC(ω)|' },
              layers,
            },
          ],
        },
      ],
      claims: [
        {
          statement: 'B surrogates lower |SGDC(r)| in alpha',
          headline: 'Group delays are more consistent than in phase surrogates',
          paper: 'lower',
          ...exceeds(
            subjects.map(({ sgdcByChannel }) => mean(sgdcByChannel)),
            subjects.map((result) => present(nullOf(result, 'b').totals.sgdc, 'consistency')),
          ),
          label: 'replicated',
        },
        {
          statement: 'They lower it over 0.5 to 48 Hz',
          headline: 'Group delays are more consistent than in phase surrogates',
          paper: 'lower',
          ...exceeds(
            data.map(({ broadband }) => mean(broadband)),
            b.map(({ broadband }) => mean(broadband)),
          ),
          label: 'unspecific',
          note: `${SMALL_COHORT} This null draw meets that rule, with a far smaller excess than the recordings have.`,
        },
        {
          statement: 'B surrogates keep |SGDC(ω)| of the whole series',
          paper: 'exactly',
          ours: `to within ${formatNumber(drift, 1)}`,
          holds: drift < 1e-9,
          label: 'unspecific',
        },
        {
          statement: 'A surrogates lower it',
          paper: 'lower',
          ...exceeds(
            subjects.map(({ sgdcByFrequency }) => mean(sgdcByFrequency)),
            subjects.map((result) => mean(nullOf(result, 'a').sgdcByFrequency)),
          ),
          label: 'unspecific',
        },
        {
          statement: 'Around events, B surrogates no longer keep |SGDC(ω)| exactly',
          paper: 'not kept',
          ours: `the means differ by up to ${formatNumber(gap, 2)}`,
          holds: gap > 0.01,
          label: 'unspecific',
        },
      ],
    };
  },
});
