// Sentry sends a message's arguments beside it, so what redaction takes out of one must go from the other too.
import { isFields } from '@logveil/core/adapter';

const PLAIN_MARKER = '[REDACTED]';
const MARKER = /(\[REDACTED(?::[\w-]{1,40})?\])/;

/** In `password=%s`, only the message shows that one is a secret. */
export function hideIfLostFromMessage(argument: unknown, message: unknown, cleanMessage: unknown): unknown {
  if (isFields(argument) || typeof message !== 'string' || message === cleanMessage) return argument;
  const text = String(argument);
  const timesIn = (whole: unknown): number => String(whole).split(text).length;
  return text !== '' && timesIn(cleanMessage) < timesIn(message) ? PLAIN_MARKER : argument;
}

/** The message without the text of each argument that differs from its redacted form in `cleanArguments`. */
export function withCleanArguments(
  message: string,
  given: readonly unknown[],
  cleanArguments: readonly unknown[],
): string {
  const changes = given
    .flatMap((argument, index) => {
      const clean = cleanArguments[index];
      if (isFields(argument) || argument === '' || Object.is(argument, clean)) return [];
      return [{ text: String(argument), replacement: String(clean ?? PLAIN_MARKER) }];
    })
    .sort((left, right) => right.text.length - left.text.length);
  // Every second piece is a marker or a replacement, in which a short argument such as `E` must not be found.
  let pieces = changes.some(({ text }) => MARKER.test(text)) ? [message] : message.split(MARKER);
  for (const { text, replacement } of changes) {
    const replaceIn = (piece: string): string[] =>
      piece
        .split(text)
        .flatMap((part) => [replacement, part])
        .slice(1);
    pieces = pieces.flatMap((piece, index) => (index % 2 === 1 ? piece : replaceIn(piece)));
  }
  return pieces.join('');
}
