import { type Catalogue, type Detector, withEveryField } from '../base/detector';
import { contactDetectors } from './contact';
import { contextRules } from './context';
import { argumentKeys, declarations } from './context/declarations';
import { credentialDetectors } from './credentials';
import { looksLikePassword } from './credentials/randomness';
import { financialDetectors } from './financial';
import { governmentDetectors } from './government';
import { healthDetectors } from './health';
import { networkDetectors } from './network';
import { personalDetectors } from './personal';
import { harmlessLabels, tailWords } from './vocabulary';

/** Every built-in detector. */
export const catalogue: readonly Detector[] = [
  ...credentialDetectors,
  ...contactDetectors,
  ...financialDetectors,
  ...governmentDetectors,
  ...healthDetectors,
  ...personalDetectors,
  ...networkDetectors,
].map(withEveryField);

export const builtIn: Catalogue = {
  detectors: catalogue,
  tailWords,
  harmlessLabels,
  contextRules,
  looksLikeSecret: looksLikePassword,
  declarations,
  argumentKeys,
};
