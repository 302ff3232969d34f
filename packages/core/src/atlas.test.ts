import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareRegions, parseRegionName } from './atlas';
import { standardPositions } from './positions';

test.each(['cuneus-lh', 'ctx-lh-cuneus', 'lh.cuneus', 'L_cuneus', 'cuneus L', 'Left Cuneus', ' cuneus_left '])(
  'reads %s as the left cuneus',
  (label) => {
    expect(parseRegionName(label)).toEqual({
      name: 'cuneus-lh',
      atlas: 'desikan',
      hemisphere: 'lh',
      network: 'occipital',
    });
  },
);

test.each([
  '7Networks_RH_Default_pCunPCC_2-rh',
  '7Networks_RH_Default_pCunPCC_2',
  'RH_Default_pCunPCC_2',
  'Default_pCunPCC_2 R',
])("reads %s as one of Schaefer's", (label) => {
  const name = '7Networks_RH_Default_pCunPCC_2-rh';
  expect(parseRegionName(label)).toEqual({ name, atlas: 'schaefer', hemisphere: 'rh', network: 'default' });
});

test('takes no electrode, subcortical region or name with two sides for a region', () => {
  const others = [
    'cuneus',
    'Left-Thalamus',
    'IPL-L',
    'lh.cuneus-rh',
    '17Networks_LH_VisCent_ExStr_1',
    'constructor_1 L',
  ];
  expect([...standardPositions().keys(), ...others].filter(parseRegionName)).toEqual([]);
});

test('the name that it gives reads as the same region', () => {
  const stems = fc.constantFrom('insula', 'lingual', 'Vis_1', 'Cont_PFCl_12', 'Limbic_OFC_1');
  const written = fc.tuple(
    stems,
    fc.constantFrom('L', 'rh', 'Right'),
    fc.constantFrom('-', '_', ' ', '.'),
    fc.boolean(),
  );
  fc.assert(
    fc.property(written, ([stem, side, mark, first]) => {
      const region = parseRegionName(first ? side + mark + stem : stem + mark + side);
      expect(region?.hemisphere).toBe(side === 'L' ? 'lh' : 'rh');
      expect(parseRegionName(region.name)).toEqual(region);
    }),
    { seed: 1 },
  );
});

test('sorts by hemisphere and then by lobe', () => {
  const regions = ['cuneus-rh', 'cuneus-lh', 'precentral-rh', 'lingual-lh', 'precentral-lh'].map(parseRegionName);
  expect(
    regions
      .sort(compareRegions)
      .map(({ name }) => name)
      .join(' '),
  ).toBe('precentral-lh cuneus-lh lingual-lh precentral-rh cuneus-rh');
});
