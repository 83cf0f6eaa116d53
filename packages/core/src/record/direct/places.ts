import { detach, type Tally } from '../../audit/counters';
import type { KeyVerdict } from '../../detect/keys';
import { STRUCTURE_WORDS } from '../../detect/rules';
import { formatPath } from '../../paths/format';
import { holdsOwnCounts } from '../leaves';
import { childScope, followsSweep, PLAIN_SCOPE, type Scope } from '../scope';
import type { Setup } from '../setup';
import { labelsSiblings } from '../siblings';

const MOST_PLACES = 2048;

/** A path of keys that records keep using, with all that the options and the keys say about the values there. */
export class Place {
  /** Only a candidate of the sweep can make anything here change, even where keys go unread. */
  readonly followsSweep: boolean;
  /** A value here stays unless the sweep finds something in it. */
  readonly isQuiet: boolean;
  /** The direct routes know all the rules that apply here. */
  readonly isSimple: boolean;
  /** A string here may be the label of a neighbour. */
  readonly labelsSiblings: boolean;
  private fields: Map<string, Place> | undefined;
  private lastItem: Place | undefined;
  private ownTally: Tally | undefined;

  constructor(
    private readonly places: Places,
    readonly scope: Scope,
    private readonly parent?: Place,
    /** Any index stands for all. */
    readonly key?: string | number,
    readonly verdict?: KeyVerdict,
  ) {
    const { mode, labels, hints } = scope;
    // A copy could not take such a key by assignment.
    const isInherited = typeof key === 'string' && key in Object.prototype;
    const isUsualKey = !isInherited && !verdict?.spans.length && !STRUCTURE_WORDS.includes(key);
    this.followsSweep = followsSweep(scope);
    this.isQuiet = isUsualKey && (mode === 'scan' || mode === 'keep') && !labels && !hints;
    this.isSimple =
      isUsualKey && (mode === 'scan' || (mode === 'redact' && !scope.path?.sparesBelow)) && !holdsOwnCounts(key);
    this.labelsSiblings = typeof key === 'number' || labelsSiblings(this);
  }

  field(key: string): Place {
    return this.fields?.get(key) ?? this.newField(key);
  }

  item(index: number): Place {
    const { scope, lastItem } = this;
    if (lastItem && lastItem.scope.path === scope.path?.next(index)) return lastItem;
    this.lastItem = new Place(this.places, childScope(scope, index, undefined), this, index);
    return this.lastItem;
  }

  /** Its entry in `byPath`. No key on the way here may hold a finding. */
  get tally(): Tally {
    this.ownTally ??= this.places.setup.counters.tallyFor(formatPath(this.keys(), true));
    return this.ownTally;
  }

  private keys(): (string | number)[] {
    return this.parent && this.key !== undefined ? [...this.parent.keys(), this.key] : [];
  }

  private newField(given: string): Place {
    const { places } = this;
    const verdict = places.setup.keys.read(given);
    // A key that may be someone's data gets a place that dies with the record.
    const key = verdict.isCached ? detach(given) : given;
    const place = new Place(places, childScope(this.scope, key, verdict), this, key, verdict);
    if (verdict.isCached) {
      this.fields = (this.fields ?? new Map()).set(key, place);
      places.countNew();
    }
    return place;
  }
}

/** The places that records have reached. Past a bound they are all forgotten, and made again as needed. */
export class Places {
  root: Place;
  /** Free text has no path, so no list can name it: it is scanned. */
  readonly text: Place;
  private count = 0;

  constructor(readonly setup: Setup) {
    this.root = new Place(this, setup.root);
    this.text = new Place(this, PLAIN_SCOPE);
  }

  countNew(): void {
    if (++this.count > MOST_PLACES) this.forget();
  }

  forget(): void {
    this.root = new Place(this, this.setup.root);
    this.count = 0;
  }
}
