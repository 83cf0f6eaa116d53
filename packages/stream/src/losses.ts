/** Why a stream's output may differ from a reading of the whole. None holds a logged value. */
export const LOSSES = {
  late: 'text that was already written turned out to be sensitive, from what came much later. Check the lines before.',
  earlierRepeat:
    'an earlier line holds a secret whose label came only after that line was written. Redact the input as a file.',
  noCarry: 'a statement or value is too long to hold and could not be followed, so secrets after here may remain.',
  neverClosed:
    'a sensitive value opens a quote, bracket or tag that is not closed, so the lines after it were redacted.',
  unread: 'the text could not be read as a whole, so a secret that spans lines may remain.',
  sliceFromEnd: 'the document is too large for a slice that counts from the end. Use indexes from the start.',
} as const;

/** What a user should know, although nothing is known to have gone wrong. */
export const NOTICES = {
  beyondReach:
    'the input is too long to remember, so a secret that is repeated without its label, far from it, may remain. ' +
    'A file has no such limit.',
  otherCodePage:
    'the text is neither UTF-8 nor Windows-1252, so its labels and names are not understood and their values may remain. ' +
    'Convert it to UTF-8 first.',
  keptRepeat: 'an earlier line repeats a labelled secret. Either your options keep it there, or its label came later.',
} as const;
