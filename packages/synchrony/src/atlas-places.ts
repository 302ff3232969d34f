import { pairsAmong } from './default-pairs';

/** The regions of each atlas that stand for the paper's PCC, IPL, SMA and PFC. No atlas of the cortex has a thalamus. */
const REGIONS: Readonly<Record<string, Readonly<Record<string, string>> | undefined>> = {
  desikan: {
    PCC: 'isthmuscingulate-lh',
    'IPL-L': 'inferiorparietal-lh',
    'IPL-R': 'inferiorparietal-rh',
    SMA: 'superiorfrontal-lh',
    'PFC-L': 'rostralmiddlefrontal-lh',
    'PFC-R': 'rostralmiddlefrontal-rh',
  },
  schaefer100: {
    PCC: '7Networks_LH_Default_pCunPCC_2-lh',
    'IPL-L': '7Networks_LH_Default_Par_2-lh',
    'IPL-R': '7Networks_RH_Default_Par_1-rh',
    SMA: '7Networks_LH_SalVentAttn_Med_3-lh',
    'PFC-L': '7Networks_LH_Cont_PFCl_1-lh',
    'PFC-R': '7Networks_RH_Cont_PFCl_2-rh',
  },
  schaefer200: {
    PCC: '7Networks_LH_Default_pCunPCC_2-lh',
    'IPL-L': '7Networks_LH_Default_Par_4-lh',
    'IPL-R': '7Networks_RH_Default_Par_3-rh',
    SMA: '7Networks_LH_SalVentAttn_Med_3-lh',
    'PFC-L': '7Networks_LH_Cont_PFCl_3-lh',
    'PFC-R': '7Networks_RH_Cont_PFCl_3-rh',
  },
};

/** The paper's pairs and seeds among these regions of an atlas; nothing where it has none of them. */
export function atlasDefaults(atlas: string, nodes: readonly string[]): { pairs?: string[]; seedRegions?: string[] } {
  const nameOf = (place: string): string | undefined => nodes.find((name) => name === REGIONS[atlas]?.[place]);
  const pairs = pairsAmong(nameOf);
  const seeds = ['PCC', 'SMA'].flatMap((place) => nameOf(place) ?? []);
  return { pairs: pairs.length ? pairs : undefined, seedRegions: seeds.length ? seeds : undefined };
}
