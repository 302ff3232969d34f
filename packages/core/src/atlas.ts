import type { Hemisphere } from './anatomy';

/** What the name of an atlas's region says about it. */
export interface RegionName {
  /** As MNE writes it: `cuneus-lh` or `7Networks_LH_Vis_1-lh`. */
  readonly name: string;
  readonly atlas: 'desikan' | 'schaefer';
  readonly hemisphere: Hemisphere;
  /** One of Yeo's seven networks for Schaefer's atlases, and the lobe for Desikan's. */
  readonly network: string;
}

/** Yeo et al. (2011), by their names in Schaefer's atlases. */
const NETWORKS: Readonly<Record<string, string>> = {
  Vis: 'visual',
  SomMot: 'somatomotor',
  DorsAttn: 'dorsal attention',
  SalVentAttn: 'ventral attention',
  Limbic: 'limbic',
  Cont: 'control',
  Default: 'default',
};

/** Desikan et al. (2006), who count the cingulate cortex as a group of its own. */
const LOBES: Readonly<Record<string, string>> = {
  frontal:
    'caudalmiddlefrontal frontalpole lateralorbitofrontal medialorbitofrontal paracentral parsopercularis parsorbitalis ' +
    'parstriangularis precentral rostralmiddlefrontal superiorfrontal',
  cingulate: 'caudalanteriorcingulate isthmuscingulate posteriorcingulate rostralanteriorcingulate',
  parietal: 'inferiorparietal postcentral precuneus superiorparietal supramarginal',
  insula: 'insula',
  temporal:
    'bankssts entorhinal fusiform inferiortemporal middletemporal parahippocampal superiortemporal temporalpole ' +
    'transversetemporal',
  occipital: 'cuneus lateraloccipital lingual pericalcarine',
};

const ORDER = [...Object.keys(LOBES), ...Object.values(NETWORKS)];
const SIDE = '(l|r)(?:h|eft|ight)?';
const PREFIX = new RegExp(`^(?:ctx[-_.]|7networks_)?${SIDE}[-_. ](.+)$`, 'i');
const SUFFIX = new RegExp(`^(.+)[-_. ]${SIDE}$`, 'i');

/**
 * Reads the name of a region of Desikan's atlas or of Schaefer's with seven networks, as MNE (`cuneus-lh`), FreeSurfer
 * (`ctx-lh-cuneus`), Brainstorm (`cuneus L`) or ENIGMA (`L_cuneus`) write it. Any other name gives `undefined`.
 */
export function parseRegionName(label: string): RegionName | undefined {
  const [, stem = label.trim(), after] = SUFFIX.exec(label.trim()) ?? [];
  const [, before, core = stem] = PREFIX.exec(stem) ?? [];
  const side = (before ?? after)?.toLowerCase();
  if (!side || side !== (after ?? before).toLowerCase()) return undefined;
  const hemisphere = side === 'l' ? 'lh' : 'rh';
  const lobe = Object.keys(LOBES).find((name) => LOBES[name].split(' ').includes(core.toLowerCase()));
  if (lobe) return { name: `${core.toLowerCase()}-${hemisphere}`, atlas: 'desikan', hemisphere, network: lobe };
  const [, network = ''] = /^([A-Za-z]+)_(?:[A-Za-z]+_)?\d+$/.exec(core) ?? [];
  if (!Object.hasOwn(NETWORKS, network)) return undefined;
  const name = `7Networks_${hemisphere.toUpperCase()}_${core}-${hemisphere}`;
  return { name, atlas: 'schaefer', hemisphere, network: NETWORKS[network] };
}

/** Sorts regions by hemisphere and then by network, and leaves those of one network in their order. */
export function compareRegions(a: RegionName, b: RegionName): number {
  return a.hemisphere.localeCompare(b.hemisphere) || ORDER.indexOf(a.network) - ORDER.indexOf(b.network);
}
