import { isFields } from '@logveil/core/adapter';
import { hideIfLostFromMessage } from './message-arguments';
import { addAttributes, type Copier, copyWith } from './parts';

export const copyLog: Copier = (log, record) => {
  const copy = copyWith(log, record, 'message');
  const { message } = copy;
  addAttributes(copy, 'attributes', record);
  record.afterwards(() => {
    if (!isFields(copy.attributes)) return;
    for (const [name, value] of Object.entries(copy.attributes)) {
      if (!name.startsWith('sentry.message.parameter.')) continue;
      const clean = hideIfLostFromMessage(value, message, copy.message);
      // The attributes may still be the caller's own object.
      if (!Object.is(clean, value)) copy.attributes = { ...(copy.attributes as object), [name]: clean };
    }
  });
  return copy;
};

export const copyMetric: Copier = (metric, record) => {
  const copy = copyWith(metric, record, 'name');
  addAttributes(copy, 'attributes', record);
  return copy;
};
