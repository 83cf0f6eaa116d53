import type { ContextRule } from '../../base/context-rule';
import { harmlessRules } from './harmless';
import { peopleRules } from './people';
import { phoneRules } from './phones';
import { secretRules } from './secrets';

/** Of the rules that find, the first that holds names the finding. */
export const contextRules: readonly ContextRule[] = [...secretRules, ...peopleRules, ...phoneRules, ...harmlessRules];
