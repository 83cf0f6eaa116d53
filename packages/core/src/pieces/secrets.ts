// Core removes a labelled secret's repeats within one record. These let a reader do so between records.
import type { Detector } from '../base/detector';
import type { Span } from '../base/span';
import { decodeText, ESCAPES, STYLING, STYLING_AS_SPACE } from '../detect/encodings';
import { KEY_RULE } from '../detect/markers';
import { Repeats } from '../detect/repeats';
import { MOST_DECODINGS } from '../detect/text-scan';
import type { Pass } from '../engine/pass';
import type { Engine, RecordPass } from '../engine/types';
import type { Follower } from '../walk/record-state';
import { compiledOf } from './compiled';
import type { Found } from './text';

/** A value that stood under a label, and is odd enough that another copy is no coincidence. */
export interface Secret {
  readonly value: string;
  readonly detector: string;
}

export type OnReplaced = Follower['replaced'];

export interface SecretFollower {
  /** Like `engine.begin`, for a record that also loses its copies of `known`. */
  begin(known: readonly Secret[]): RecordPass;
  /** Tells of the secrets among what `findInText` found. */
  tellOf(text: string, found: readonly Found[]): void;
}

/** Passes on what a record would look for, and keeps nothing. */
class Relay extends Repeats implements Follower {
  constructor(
    private readonly onSecret: (secret: Secret) => void,
    readonly replaced: OnReplaced,
  ) {
    super();
  }

  labelled(value: string, detector: Detector): void {
    Repeats.adding(this, value, detector);
  }

  override add(value: string, { id }: Detector): void {
    this.onSecret({ value, detector: id });
  }
}

/** `onSecret` is told of each secret that a record holds, perhaps more than once. */
export function followSecrets(
  engine: Engine,
  onSecret: (secret: Secret) => void,
  onReplaced: OnReplaced = () => {},
): SecretFollower {
  const compiled = compiledOf(engine);
  const relay = new Relay(onSecret, onReplaced);
  return {
    begin(known) {
      const pass = engine.begin() as Pass;
      const { record } = pass;
      for (const { value, detector } of known) record.remember(value, compiled.detectors.byId(detector) ?? KEY_RULE);
      record.follower = relay;
      return pass;
    },
    tellOf(text, found) {
      for (const { start, end, detector, labelled } of found as readonly Span[])
        if (labelled) relay.labelled(text.slice(start, end), detector);
    },
  };
}

/** The other forms in which core reads a text: without styling, and with each layer of escapes undone. */
export function decodedForms(text: string): string[] {
  const forms: string[] = [];
  for (let layer = 0, form = text; layer < MOST_DECODINGS; layer++) {
    const plain = decodeText(form, STYLING);
    if (plain !== form) forms.push(plain, decodeText(decodeText(form, STYLING_AS_SPACE), STYLING));
    form = decodeText(plain, ESCAPES);
    if (form === plain) break;
    forms.push(form);
  }
  return forms;
}
