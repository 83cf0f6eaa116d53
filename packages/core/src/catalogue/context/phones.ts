// Numbers that only their place in a record shows to be a phone's.
import type { ContextRule } from '../../base/context-rule';
import { gluedEnding, sibling } from './words';

export const phoneRules: readonly ContextRule[] = [
  {
    finds: 'phone',
    key: gluedEnding('phone(?: number)?|contact'),
    value: /^\+?[\d ().-]{10,16}$/,
    docs: {
      description: 'A phone under a key whose words run together',
      examples: [{ homephone: '«4155550148»', contact: '48213' }, { microphone: 'on' }],
    },
  },
  {
    finds: 'phone',
    key: /^(?:from|to|caller|callee|recipient|sender)$/,
    beside: sibling('type|channel|direction|body|text|message'),
    value: /^(?!1[4-9]\d{11}$|20\d{10}$|\d+0{6}$)[1-9]\d{10,12}$/,
    docs: {
      description: 'A number with its calling code but no plus sign, at one end of a message',
      examples: [
        { from: '«447911123456»', type: 'text', timestamp: '1766210000' },
        { from: '1766210000000', to: '1766210900000', type: 'range' },
      ],
    },
  },
];
