import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { createMatrix, toNestedArrays, wordMessage } from '@restwave/core';
import { describe, expect, it } from 'vitest';
import { fif, fifBlock, fifBuffer, fifInts, fifStart, fifTag, fifText } from '../../test/builders';
import { expectRefusal, folderWith, pack, saying, signals, transposed } from '../../test/files';
import { readRecording } from '../index';
import { createFileCache, readAnatomy, readCortex, readForward, readMatrix } from '../node';

// A tetrahedron in millimetres, whose triangles face outward.
const VERTICES = [
  [0, 0, 0],
  [64, 0, 0],
  [0, 32, 0],
  [0, 0, 16],
];
const TRIANGLES = [
  [0, 2, 1],
  [0, 1, 3],
  [0, 3, 2],
  [1, 2, 3],
];
const IN_METRES = VERTICES.map((vertex) => vertex.map((value) => value * 0.001));

const ints = (...values: number[]) => pack('i4', values, true);
const floats = (values: number[]) => pack('f4', values, true);
const text = (value: string) => Buffer.concat([ints(value.length + 1), Buffer.from(`${value}\0`)]);
const surface = (triangles = TRIANGLES) =>
  Buffer.concat([
    Buffer.from('\xff\xff\xfemade up\n\n', 'latin1'),
    ints(4, 4),
    floats(VERTICES.flat()),
    ints(...triangles.flat()),
  ]);
const curvature = (values: number[]) =>
  Buffer.concat([Buffer.from([255, 255, 255]), ints(values.length, 4, 1), floats(values)]);

/** Region k has the colour (k + 1, 1, 2). The second version numbers its entries. */
function annotation(labels: number[], numbered = true) {
  const names = ['unknown', 'cuneus', 'empty', 'insula'];
  const pairs = labels.flatMap((label, vertex) => [vertex, label < 0 ? 0 : label + 1 + 256 + 2 * 65536]);
  const head = numbered ? [ints(-2, 4), text('table'), ints(4)] : [ints(4), text('table')];
  const entries = names.flatMap((name, k) => [numbered ? ints(k) : ints(), text(name), ints(k + 1, 1, 2, 0)]);
  return Buffer.concat([ints(labels.length, ...pairs, 1), ...head, ...entries]);
}

function gifti(encoding: string, { order = 'RowMajorOrder', endian = 'LittleEndian' } = {}) {
  const array = (intent, name, type, rows) => {
    const values = (order === 'RowMajorOrder' ? rows : transposed(rows)).flat();
    const bytes = pack(type, values, endian === 'BigEndian');
    const data =
      encoding === 'ASCII'
        ? values.join(' ')
        : (encoding.startsWith('GZip') ? deflateSync(bytes) : bytes).toString('base64');
    return `<DataArray Intent="NIFTI_INTENT_${intent}" DataType="NIFTI_TYPE_${name}" ArrayIndexingOrder="${order}" Dim0="4" Dim1="3"
      Encoding="${encoding}" Endian="${endian}"><DataSpace>unknown</DataSpace><Data>${data}</Data></DataArray>`;
  };
  return `<?xml version="1.0"?><GIFTI>${array('TRIANGLE', 'INT32', 'i4', TRIANGLES)}${array('POINTSET', 'FLOAT32', 'f4', VERTICES)}</GIFTI>`;
}

const fifMatrix = (kind: number, rows: number[][], type = 'f4') =>
  fifTag(
    kind,
    type === 'f4' ? 0x40000004 : 0x40000003,
    Buffer.concat([pack(type, rows.flat(), true), ints(rows[0].length, rows.length, 2)]),
  );
const fifPoint = (kind: number, number: number, place: number[]) =>
  fifTag(213, 33, Buffer.concat([ints(kind, number), floats(place)]));
const fifFile = (...tags: Buffer[]) => Buffer.concat([fifStart, ...tags]);
const LANDMARKS = [fifPoint(1, 1, [-1, 0, 0]), fifPoint(1, 2, [0, 1, 0]), fifPoint(1, 3, [1, 0, 0])];
const FIDUCIALS = { left: [-1, 0, 0], nasion: [0, 1, 0], right: [1, 0, 0] };
/** Stored from the MRI frame to the head's. Its inverse is a quarter turn to the left, and a step upward. */
const TRANSFORM = fifTag(
  222,
  35,
  Buffer.concat([ints(5, 4), floats([0, 1, 0, -1, 0, 0, 0, 0, 1, 0, 0, -1, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1])]),
);

const subjectWith = (changes = {}) =>
  folderWith(
    Object.fromEntries(
      Object.entries({
        'surf/lh.white': surface(),
        'surf/rh.white': surface(),
        'surf/lh.sulc': curvature([1, -2, 3, 0.5]),
        'label/lh.aparc.annot': annotation([0, 3, 1, -1]),
        'label/rh.aparc.annot': annotation([3, 3, 0, 0], false),
        'bem/inner_skull.surf': surface(TRIANGLES.map((corners) => corners.toReversed())),
        'bem/made-up-head.fif': fifFile(
          fifBlock(
            311,
            fifInts(3101, 4),
            fifMatrix(3105, VERTICES),
            fifMatrix(
              3106,
              TRIANGLES.map((corners) => corners.map((i) => i + 1)),
              'i4',
            ),
          ),
        ),
        'bem/made-up-fiducials.fif': fifFile(fifBlock(107, ...LANDMARKS)),
        'made-up-trans.fif': fifFile(TRANSFORM),
        ...changes,
      }).filter(([, content]) => content),
    ),
  );

describe("a person's own anatomy", () => {
  it('comes from a FreeSurfer folder, in metres, without empty regions and the medial wall', async () => {
    const subject = subjectWith();
    const anatomy = await readAnatomy('desikan', { subject, transform: join(subject, 'made-up-trans.fif') });
    const { lh, rh, regions } = anatomy.cortex;
    expect([regions, [...lh.labels], [...rh.labels]]).toEqual([
      ['cuneus-lh', 'insula-lh', 'insula-rh'],
      [-1, 1, 0, -1],
      [2, 2, -1, -1],
    ]);
    expect([toNestedArrays(lh.white.vertices), [...lh.sulcalDepth], rh.sulcalDepth]).toEqual([
      IN_METRES,
      [1, -2, 3, 0.5],
      undefined,
    ]);
    expect([toNestedArrays(anatomy.scalp.vertices), [...anatomy.scalp.triangles]]).toEqual([
      VERTICES,
      TRIANGLES.flat(),
    ]);
    expect([...anatomy.innerSkull.triangles]).toEqual(TRIANGLES.toReversed().flat());
    expect([anatomy.fiducials, anatomy.headToMri.translation, anatomy.isTemplate]).toEqual([
      FIDUCIALS,
      [0, 0, 1],
      undefined,
    ]);
  });

  it.each([
    ['text', gifti('ASCII')],
    ['big-endian Base64', gifti('Base64Binary', { endian: 'BigEndian' })],
    ['compressed columns', gifti('GZipBase64Binary', { order: 'ColumnMajorOrder' })],
    ['a gzipped file', gzipSync(gifti('GZipBase64Binary'))],
  ])('may be GIFTI, as %s', async (_, content) => {
    const { white } = (
      await readCortex('desikan', { subject: subjectWith({ 'surf/lh.white': null, 'surf/lh.white.gii': content }) })
    ).lh;
    expect([toNestedArrays(white.vertices), [...white.triangles]]).toEqual([IN_METRES, TRIANGLES.flat()]);
  });

  it.each([
    ['surf/lh.white', surface().subarray(0, 70), 'corrupt-file', /truncated/],
    ['surf/lh.white', surface([...TRIANGLES.slice(1), [0, 1, 4]]), 'corrupt-file', /beyond the 4/],
    ['surf/lh.white', 'a note', 'unsupported-format', /neither GIFTI nor/],
    ['surf/lh.white', gifti('ExternalFileBinary'), 'unsupported-format', /ExternalFileBinary/],
    ['surf/lh.white', gifti('ASCII').slice(0, -40), 'corrupt-file', /truncated/],
    ['surf/lh.sulc', curvature([1]), 'corrupt-file', /has 1 vertices, but lh.white has 4/],
    ['label/rh.aparc.annot', annotation([1, 1]), 'corrupt-file', /has 2 vertices/],
    ['label/rh.aparc.annot', annotation([1, 1, 1, 1]).subarray(0, 36), 'corrupt-file', /no table/],
    ['label/rh.aparc.annot', null, 'file-access', /rh.aparc.annot/],
    ['bem/inner_skull.surf', null, 'file-access', /no inner_skull.surf/],
    ['bem/made-up-fiducials.fif', fifFile(fifBlock(107, LANDMARKS[0])), 'corrupt-file', /nasion/],
  ])('is refused for a bad %s (%#)', (name, content, code, message) =>
    expectRefusal(readAnatomy('desikan', { subject: subjectWith({ [name]: content }) }), code, message),
  );
});

it('says how to fetch a missing template, in the words of its host', async () => {
  const error = await readAnatomy('schaefer100', { folder: folderWith() }).catch((thrown) => thrown);
  expect([error.code, error.message]).toEqual(['missing-dataset', saying(/fetchDataset\('fsaverage'\)/)]);
  expect(wordMessage(error.parts, { dataset: (name) => `get ${name}` })).toMatch(/with get fsaverage\.$/);
  await expectRefusal(readCortex('aal'), 'invalid-option', /desikan, schaefer100, schaefer200/);
});

describe('a forward model', () => {
  const forwardWith = (orientation: number, gains: number[][]) => {
    const space = [
      fifInts(3517, 102),
      fifInts(3506, 5),
      fifMatrix(3510, VERTICES),
      fifMatrix(
        3511,
        VERTICES.map(() => [0, 0, -1]),
      ),
      fifInts(3513, 0, 1, 0, 0),
    ];
    const named = fifBlock(357, fifText(3503, 'Cz:Pz'), fifMatrix(3520, gains));
    const file = fifFile(
      fifBlock(353, TRANSFORM),
      fifBlock(351, ...space),
      fifBlock(352, fifInts(3506, 4), fifInts(3521, orientation), named),
    );
    return join(folderWith({ 'a-fwd.fif': file }), 'a-fwd.fif');
  };

  it('is turned into the MRI frame, and is a matrix too', async () => {
    const path = forwardWith(2, [
      [1, 4],
      [2, 5],
      [3, 6],
    ]);
    const forward = await readForward(path);
    expect([toNestedArrays(forward), forward.rowNames]).toEqual([
      [
        [-2, 1, 3],
        [-5, 4, 6],
      ],
      ['Cz', 'Pz'],
    ]);
    expect(forward.points).toEqual([
      { position: [64, 0, 0], normal: [0, 0, -1], vertex: { hemisphere: 'rh', index: 1, among: 4 } },
    ]);
    expect(await readMatrix(path)).toEqual(forward);
  });

  it('may have fixed dipoles', async () => {
    expect(toNestedArrays(await readForward(forwardWith(1, [[7, 8]])))).toEqual([
      [0, 0, -7],
      [0, 0, -8],
    ]);
  });

  it('is refused if it is something else, or does not fit its points', async () => {
    await expectRefusal(
      readForward(join(subjectWith(), 'made-up-trans.fif')),
      'unsupported-format',
      /no forward model/,
    );
    await expectRefusal(readForward(forwardWith(2, [[7, 8]])), 'corrupt-file', /does not fit/);
  });
});

it("keeps a FIF recording's digitised points, and its weights of compensation", async () => {
  const weights = fifBlock(357, fifText(3502, 'M'), fifText(3503, 'R'), fifMatrix(3581, [[0.25]]));
  const info = [
    fifBlock(107, ...LANDMARKS, fifPoint(4, 1, [0, 0, 1])),
    fifBlock(370, fifBlock(371, fifInts(3580, 0x47334252), weights)),
  ];
  const channels = [
    { name: 'M', kind: 1, unit: 112 },
    { name: 'R', kind: 301, unit: 112 },
  ];
  const { headShape, meg } = await readRecording(fif([fifBuffer(signals(2, 12))], { channels, info }), {
    channels: ['M'],
  });
  expect(headShape).toEqual({ fiducials: FIDUCIALS, points: [[0, 0, 1]] });
  expect(meg.compensations).toEqual([
    { grade: 3, sensors: ['M'], references: ['R'], weights: createMatrix(1, 1, () => 0.25) },
  ]);
});

it('keeps matrices in files, misses a damaged one, and warns where it cannot write', async () => {
  const folder = folderWith({ blocked: 'a file' });
  const matrix = createMatrix(2, 3, (i, j) => i + j / 7);
  const cache = createFileCache({ folder });
  await cache.set('key', matrix);
  expect([await cache.get('key'), await cache.get('other')]).toEqual([matrix, undefined]);
  writeFileSync(join(folder, 'key.npy'), readFileSync(join(folder, 'key.npy')).subarray(0, -8));
  const warnings = [];
  await createFileCache({ folder: join(folder, 'blocked'), onWarning: (warning) => warnings.push(warning) }).set(
    'key',
    matrix,
  );
  expect([await cache.get('key'), warnings]).toEqual([undefined, [saying(/cannot be written/)]]);
});
