import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fif, fifBlock, fifBuffer, fifFloats, fifInts, fifText } from '../../test/builders';
import {
  asFiles,
  expectRefusal,
  file,
  folderWith,
  namesOf,
  saying,
  signals,
  transposed,
  typesOf,
  valuesOf,
} from '../../test/files';
import { DATA, SAMPLES } from '../../test/samples';
import { ctf, egiBinary, xdf, xdfHeader, xdfOffset, xdfSamples } from '../../test/vendor-builders';
import { readRecording } from '../index';
import * as node from '../node';

const near = (...values) => values.map((value) => expect.closeTo(value, 9));
const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
const timed = ({ annotations }) =>
  annotations.map(({ onset, duration, description }) => `${onset.toFixed(2)}+${duration.toFixed(2)} ${description}`);

describe('CTF', () => {
  const trial = (seconds) => [...signals(2, 50), Array.from({ length: 50 }, (_, i) => 100 * seconds + i)];
  const sensors = [{ grade: 3 }, { name: 'BG1-4304', kind: 0, gain: -2 }, { name: 'SCLK01-177', kind: 17, gain: 50 }];
  const files = ctf([trial(7), trial(7.5), trial(10)], { sensors, before: 10, balances: [['MLC11', 'BG1', 0.25]] });

  it('joins the trials that its clock shows to be continuous, and times markers and bad spans by their trial', async () => {
    const recording = await readRecording(
      asFiles({
        ...files,
        BadChannels: 'MLC11\n',
        'MarkerFile.mrk':
          'NUMBER OF MARKERS:\n1\n\nCLASSGROUPID:\n3\nNAME:\neyes\nCLASSID:\n1\nLIST OF SAMPLES:\nTRIAL NUMBER\t\tTIME FROM SYNC POINT (in seconds)\n  +0\t\t+0.2\n  +2\t\t-0.05\n',
        'ClassFile.cls': 'CLASSGROUPID:\n3\nNAME:\nBAD\nNUMBER OF TRIALS:\n1\nLIST OF TRIALS:\nTRIAL NUMBER\n  +1\n',
        'bad.segments': '3\t0.1\t0.3\n',
      }),
    );
    expect(recording.segments).toEqual([
      { start: 0, stop: 100, onset: 0 },
      { start: 100, stop: 150, onset: 3 },
    ]);
    expect(timed(recording)).toEqual([
      '0.30+0.00 eyes',
      '0.50+0.50 BAD_trial',
      '3.05+0.00 eyes',
      '3.20+0.20 BAD_segment',
    ]);
    expect([typesOf(recording), recording.channels[0].bad, recording.startTime]).toEqual([
      ['mag', 'misc', 'misc'],
      true,
      '2013-04-29T09:36:00',
    ]);
  });

  it('keeps the coils, the place of the head and the compensation', async () => {
    const { meg, channels } = await readRecording(asFiles(files), { channels: ['MLC11'] });
    expect(channels[0].position).toEqual(near(-0.01, 0.03, 0.1));
    expect(meg).toMatchObject({
      compensationGrade: 3,
      deviceToHead: { translation: near(0, 0, 0.2) },
      sensors: [
        {
          coilType: 5001,
          isReference: false,
          coils: [{ position: near(0.03, 0.01, -0.1), normal: near(0, 0, 1) }, { normal: near(0, 0, -1) }],
        },
        { coilType: 5002, isReference: true },
      ],
      compensations: [
        { grade: 3, sensors: ['MLC11-4304'], references: ['BG1-4304'], weights: { data: Float64Array.of(-1) } },
      ],
    });
  });

  it('reads on into a second file of samples, and warns where trials are missing', async () => {
    const { 'a.meg4': whole, ...others } = SAMPLES.CTF.files;
    const first = { ...others, 'a.meg4': whole.subarray(0, 368) };
    const second = Buffer.concat([whole.subarray(0, 8), whole.subarray(368)]);
    expect(valuesOf(await readRecording(asFiles({ ...first, 'a.1_meg4': second })), 1)).toEqual(DATA);
    expect(await readRecording(asFiles(first))).toMatchObject({
      samples: 30,
      warnings: [saying(/2 trials, but holds 1/)],
    });
  });

  it('is found as a folder, as MFF is, and gets the side files of BIDS', async () => {
    const root = folderWith({
      ...inFolder('sub-01_meg.ds', SAMPLES.CTF.files),
      ...inFolder('b.mff', SAMPLES['EGI MFF'].files),
      'c.raw': SAMPLES['EGI simple binary'].files['a.raw'],
      'sub-01_channels.tsv': 'name\tstatus\nMLC11\tgood\nMLC12\tbad\nMLC13\tgood\n',
    });
    const opened = await Promise.all((await node.findRecordings([root])).map((path) => node.openRecording(path)));
    expect(opened.map(({ format }) => format)).toEqual(['EGI MFF', 'EGI simple binary', 'CTF']);
    expect(opened[2].channels.map(({ bad }) => !!bad)).toEqual([false, true, false]);
    expect((await node.openRecording(join(root, 'b.mff/signal1.bin'))).format).toBe('EGI MFF');
  });
});

describe('EGI', () => {
  it('keeps the channels that an MFF recording marks as bad', async () => {
    const { files } = SAMPLES['EGI MFF'];
    const marked = String(files['info1.xml']).replace(
      '<EEG/>',
      '<EEG/><channels exclusion="badChannels">1 3</channels>',
    );
    const { channels } = await readRecording(asFiles({ ...files, 'info1.xml': marked }));
    expect(channels.map(({ bad }) => !!bad)).toEqual([true, false, true]);
  });

  it('has a gap for each pause of an MFF recording, its events, and its reference electrode', async () => {
    const layout = '<sensor><name>VREF</name><number>3</number><type>1</type></sensor>';
    const recording = await readRecording(asFiles({ ...SAMPLES['EGI MFF'].files, 'sensorLayout.xml': layout }));
    expect(recording.segments).toEqual([
      { start: 0, stop: 50, onset: 0 },
      { start: 50, stop: 60, onset: 2 },
    ]);
    expect([timed(recording), namesOf(recording), recording.channels[2].isReference]).toEqual([
      ['0.10+0.02 eyes'],
      ['E1', 'E2', 'VREF'],
      true,
    ]);
  });

  it.each([2, 4, 6, 7])('turns the event states of simple binary version %i into annotations', async (version) => {
    const states = DATA[0].map((_, i) => Number(i === 5 || (i >= 20 && i < 30)));
    const recording = await readRecording(egiBinary([[...DATA, states]], { version, codes: ['DIN1'] }));
    expect([valuesOf(recording), timed(recording)]).toEqual([DATA, ['0.05+0.00 DIN1', '0.20+0.10 DIN1']]);
  });
});

describe('XDF', () => {
  const rows = transposed(DATA);
  const markers = xdfHeader(2, { type: 'Markers', nominal_srate: 0, channel_format: 'string' }, ['text']);

  it('puts markers and samples on one clock, also where a sender restarts', async () => {
    const recording = await readRecording(
      xdf(
        xdfHeader(1),
        markers,
        xdfOffset(1, 9000, -8900),
        xdfOffset(2, 50, 50),
        xdfSamples(1, rows.slice(0, 40), [9000]),
        xdfSamples(2, ['before', 'after'], [50.1, 80.05]),
        xdfOffset(1, 3, 127),
        xdfSamples(1, rows.slice(40), [3]),
      ),
    );
    expect(recording.segments).toEqual([
      { start: 0, stop: 40, onset: 0 },
      { start: 40, stop: 60, onset: 30 },
    ]);
    expect(timed(recording)).toEqual(['0.10+0.00 before', '30.05+0.00 after']);
  });

  it('takes the EEG stream, and asks where there are two', async () => {
    const streams = (type) =>
      xdf(xdfHeader(1), xdfHeader(3, { type }, ['x']), xdfSamples(1, rows, [0]), xdfSamples(3, [[1], [2]], [0]));
    expect(await readRecording(streams('Gaze'))).toMatchObject({ samples: 60, warnings: [saying(/not "stream 3"/)] });
    await expectRefusal(readRecording(streams('EEG')), 'ambiguous-file', /"stream 1".*"stream 3".*option "stream"/);
    expect((await readRecording(streams('EEG'), { stream: '3' })).samples).toBe(2);
  });
});

describe('FIF', () => {
  it('makes each epoch a segment', async () => {
    const { segments } = await readRecording(asFiles(SAMPLES['FIF epochs'].files));
    expect(segments.map(({ start }) => start)).toEqual([0, 30]);
  });

  it('times annotations from a first sample that is negative', async () => {
    const others = [fifBlock(3810, fifFloats(3568, -1.75), fifFloats(3569, -1.5), fifText(206, 'BAD_x'))];
    expect(timed(await readRecording(file('a.fif', fif([fifInts(208, -200), fifBuffer(DATA)], { others }))))).toEqual([
      '0.25+0.25 BAD_x',
    ]);
  });

  it('tells scalp potentials from densities and depth contacts, and lists its MEG sensors', async () => {
    const channels = [{ unit: 117 }, { kind: 802 }, { kind: 1, unit: 201, position: [0, 0.5, 0] }];
    const recording = await readRecording(fif([fifBuffer(DATA)], { channels }));
    expect(typesOf(recording)).toEqual(['csd', 'ieeg', 'grad']);
    expect(recording.meg.sensors).toMatchObject([{ name: 'EEG 003', position: [0, 0.5, 0] }]);
  });
});
