import type { Engine } from '@logveil/core/adapter';
import { type Output, RecordPrinter, type Redact, sameItems } from '../printer';
import { ERROR_MARKER, isObject, orElse } from '../record';

interface GuardedOutput extends Output {
  readonly isChanged?: boolean;
}

/**
 * Node's inspection calls into the objects that it prints, and may fail on a copy where it would not on the original.
 * Then the call prints its other arguments. What fails without logveil too still throws.
 */
export class GuardedPrinter extends RecordPrinter {
  constructor(engine: Engine, redact: Redact) {
    super(engine, (pass, args, call): GuardedOutput => {
      const output = redact(pass, args, call);
      // A spread with one more field makes V8 build a new shape on each call.
      return { method: output.method, args: output.args, isChanged: !sameItems(output.args, args) };
    });
  }

  override make(name: string, output: GuardedOutput): unknown {
    if (!output.isChanged) return super.make(name, output);
    const result = orElse(this.engine, () => super.make(name, output), ERROR_MARKER);
    if (result !== ERROR_MARKER) return result;
    const text = output.args.map((arg) => (isObject(arg) ? ERROR_MARKER : arg));
    // A table refuses columns that are not a list.
    return super.make(name, { method: output.method, args: name === 'table' ? [ERROR_MARKER] : text });
  }
}
