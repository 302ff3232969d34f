import type { Format } from '../recording/format';
import { brainVisionFormat } from './brainvision/reader';
import { csvFormat } from './csv/reader';
import { ctfFormat } from './ctf/reader';
import { edfFormat } from './edf/reader';
import { mffFormat } from './egi/mff';
import { egiBinaryFormat } from './egi/simple-binary';
import { fifFormat } from './fif/reader';
import { brainstorm } from './mat/brainstorm';
import { eeglab } from './mat/eeglab';
import { fieldTrip } from './mat/fieldtrip';
import { matFormat } from './mat/reader';
import { npyFormat, npzFormat } from './npy/reader';
import { xdfFormat } from './xdf/reader';

export const FORMATS: readonly Format[] = [
  edfFormat,
  brainVisionFormat,
  fifFormat,
  ctfFormat,
  mffFormat,
  egiBinaryFormat,
  xdfFormat,
  npyFormat,
  npzFormat,
  matFormat([eeglab, fieldTrip, brainstorm]),
  csvFormat,
];
