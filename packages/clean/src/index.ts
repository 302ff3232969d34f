export { fitIca, type Ica, type IcaOptions } from './ica';
