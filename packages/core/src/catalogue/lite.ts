// The small catalogue of `logveil/lite`. A bundle gets whole files, so import none that holds other detectors.
import { type Catalogue, withEveryField } from '../base/detector';
import { contactDetectors } from './contact';
import { argumentKeys, declarations } from './context/declarations';
import { harmlessRules } from './context/harmless';
import { phoneRules } from './context/phones';
import { secretRules } from './context/secrets';
import { connectionPassword } from './credentials/connection-password';
import { httpDetectors } from './credentials/http';
import { labelDetectors } from './credentials/labels';
import { privateKey } from './credentials/private-key';
import { looksLikePassword } from './credentials/randomness';
import { signedTokenDetectors } from './credentials/signed-tokens';
import { urlPassword } from './credentials/url-password';
import { vendorKey } from './credentials/vendor-key';
import { card, cardExpiry, cardTrack, cvv } from './financial/card';
import { harmlessLabels, tailWords } from './vocabulary';

export const lite: Catalogue = {
  // In the order of the full catalogue, so that both give a finding the same name.
  detectors: [
    ...signedTokenDetectors,
    privateKey,
    urlPassword,
    connectionPassword,
    ...httpDetectors,
    ...labelDetectors,
    vendorKey,
    ...contactDetectors,
    card,
    cardTrack,
    cvv,
    cardExpiry,
  ].map(withEveryField),
  tailWords,
  harmlessLabels,
  contextRules: [...secretRules, ...phoneRules, ...harmlessRules],
  looksLikeSecret: looksLikePassword,
  declarations,
  argumentKeys,
};
