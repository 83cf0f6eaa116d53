import { type Fields, isFields } from '@logveil/core/adapter';
import { hideIfLostFromMessage, withCleanArguments } from './message-arguments';
import { addAttributes, type Copier, copyWith } from './parts';

export const copyBreadcrumb: Copier = (breadcrumb, record) => {
  const copy = copyWith(breadcrumb, record, 'message', 'category');
  const { data } = breadcrumb;
  if (!isFields(data) || !Array.isArray(data.arguments)) {
    addAttributes(copy, 'data', record);
    return copy;
  }

  // A console call. Its objects are roots for `paths`, and the rest stay a list, in which a word labels what follows.
  const { arguments: given, ...others } = data as Fields & { arguments: unknown[] };
  const cleanData = record.attributes(others);
  const objects = [...given];
  let words: unknown[] = [];
  for (const [index, argument] of given.entries()) {
    if (!isFields(argument)) continue;
    record.value(argument, (clean) => {
      objects[index] = clean;
    });
  }
  record.value(
    given.map((argument) => (isFields(argument) ? undefined : argument)),
    (clean) => {
      words = Array.isArray(clean) ? clean : [];
    },
  );
  record.afterwards(() => {
    cleanData.arguments = given.map((argument, index) =>
      isFields(argument) ? objects[index] : hideIfLostFromMessage(words[index], breadcrumb.message, copy.message),
    );
    // The message is the arguments joined, so it must lose what they lost.
    if (typeof copy.message === 'string') copy.message = withCleanArguments(copy.message, given, words);
  });
  copy.data = cleanData;
  return copy;
};
