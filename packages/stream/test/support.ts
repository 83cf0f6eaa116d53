import { engineFor } from '@logveil/core/adapter';
import { Assembler, messageOf, RecentSecrets, Records } from '../src/parts';

export * from './samples';

/** Stands among the chunks for a pause in the input. */
export const PAUSE = Symbol('pause');

/** Runs chunks through the assembler. `last` is what was held at the end. */
export function assemble(chunks, { options = {}, sizes, reach, onChunk } = {}) {
  const engine = engineFor(options);
  const [losses, notices, lines] = [[], [], []];
  const secrets = new RecentSecrets(reach);
  const records = new Records({
    engine,
    secrets,
    onWarning: (warning) => (warning.isLoss ? losses : notices).push(messageOf(warning)),
    onFinding: (_, line) => lines.push(line),
  });
  const assembler = new Assembler(records, { sizes });
  const write = (text) => {
    secrets.written(Buffer.from(text), records, assembler.line);
    onChunk?.(assembler);
    return text;
  };
  const written = chunks.map((chunk) => write(chunk === PAUSE ? assembler.release() : assembler.push(chunk)));
  const last = write(assembler.end());
  secrets.end(records, assembler.line);
  return { output: written.join('') + last, last, losses, notices, lines, stats: engine.redactor.stats() };
}

/** The text in chunks of these lengths, taken in turn. */
export function chop(text, lengths) {
  const chunks = [];
  for (let at = 0; at < text.length; at += chunks.at(-1).length)
    chunks.push(text.slice(at, at + lengths[chunks.length % lengths.length]));
  return chunks;
}
