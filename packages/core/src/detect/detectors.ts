import { type ContextRule, withEveryCondition } from '../base/context-rule';
import type { Catalogue, Detector } from '../base/detector';
import { onFirstUse } from '../base/first-use';
import type { Candidate } from '../kernel/candidates';
import { Kernel } from '../kernel/kernel';
import { OWN } from '../kernel/layout';
import type { SweepKind } from '../kernel/machine';
import { requiredRuns } from '../kernel/simd';
import type { Tables } from '../kernel/tables';
import { keyGlob } from '../options/glob';
import { toRegExp } from '../options/pattern';
import { selectDetectors } from '../options/select';
import type { Options, Pattern } from '../options/types';
import { type CompiledDetector, compileDetector } from './custom';
import { decodeText, STYLING } from './encodings';
import { KnownSecrets } from './known-secrets';
import { KEY_RULE, type Markers } from './markers';
import { isAlphanumeric } from './match';
import { addDetector, KEY_PATTERNS, Rule, sharedKernel } from './rules';

/** Words that the sweep can read as a label. */
const plainWordsPattern = onFirstUse(() => /^[\p{L}\p{M}\d _./'-]{0,63}[\p{L}\p{M}][\d _./'-]{0,8}$/u);

function toLabel(key: string): string {
  return key
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
}

/** In text a space is boundary enough; in a key it still joins words. A dot starts a nested key in both. */
function standsAlone(text: string, start: number, isKey: boolean): boolean {
  const joiners = isKey ? '_- ' : '_-';
  return !isAlphanumeric(text, joiners.includes(text[start - 1] ?? '.') ? start - 2 : start - 1);
}

/** One redactor's detectors, and the kernel that triggers them. */
export class Detectors {
  kernel: Kernel<Rule>;
  readonly active: ReadonlySet<Detector>;
  /** Rules with no trigger, which are tried on every string. */
  readonly untriggered: Rule[] = [];
  /** Whether some search is on, which unlike the catalogue may match a short number. */
  hasSearches = false;
  /** False when only paths can change anything. */
  findsAnything: boolean;
  readonly knownSecrets = new KnownSecrets();
  private readonly knownSecretRule = new Rule('search', this.knownSecrets.detector, this.knownSecrets);
  /** Key names that are no plain words, and are tried on every key. */
  private readonly keyPatterns: (readonly [RegExp, Rule])[] = [];
  private readonly own: readonly Detector[];
  private readonly ids: ReadonlyMap<string, Detector>;
  private readonly exceptions = new Map<Detector, readonly ContextRule[]>();
  /** The context rules that find values for a detector that is on. */
  private readonly finders: readonly ContextRule[];
  private readonly anyFinderKey: RegExp;
  private readonly shared: Kernel<Rule>;

  constructor(
    readonly catalogue: Catalogue,
    options: Options,
    kind: SweepKind,
    readonly markers: Markers,
    /** A string with more than this is past the size limit. */
    readonly mostCandidates: number,
  ) {
    this.kernel = this.shared = sharedKernel(catalogue, kind);
    const custom = (options.detectors ?? []).map(compileDetector);
    const selected = selectDetectors(options, [...catalogue.detectors, ...custom.map(({ detector }) => detector)]);
    this.findsAnything = selected.length > 0 || Boolean(options.keys?.length);
    this.active = new Set([...selected, KEY_RULE, this.knownSecrets.detector]);
    this.own = [KEY_RULE, ...custom.map(({ detector }) => detector)];
    this.ids = new Map(selected.map((detector) => [detector.id, detector]));
    this.finders = catalogue.contextRules.filter(({ finds }) => this.ids.has(finds as string)).map(withEveryCondition);
    this.anyFinderKey = new RegExp(this.finders.map(({ key }) => key?.source).join('|'));
    for (const detector of selected) if (detector.optIn) this.addOptIn(detector);
    for (const each of custom) if (this.active.has(each.detector)) this.addCustom(each);
    for (const key of options.keys ?? []) this.addKey(key, new Rule('label', KEY_RULE));
  }

  sweep(text: string): readonly Candidate[] {
    return this.kernel.sweep(text, this.mostCandidates);
  }

  /** Undefined if it is off. */
  byId(id: string): Detector | undefined {
    return this.ids.get(id);
  }

  /** The context rules that could find a value under a key. Most keys have none, which one test shows. */
  findersFor(words: string): readonly ContextRule[] | undefined {
    const rules = this.anyFinderKey.test(words) ? this.finders.filter(({ key }) => key?.test(words) ?? true) : [];
    return rules.length > 0 ? rules : undefined;
  }

  /** The context rules that could spare a value from its labels, or ignore its findings. */
  exceptionsTo(detector: Detector): readonly ContextRule[] {
    const { id, category } = detector;
    let rules = this.exceptions.get(detector);
    if (!rules) {
      rules = this.catalogue.contextRules
        .filter(({ spares, ignores }) => ignores === id || spares?.test(`${category} ${id}`))
        .map(withEveryCondition);
      this.exceptions.set(detector, rules);
    }
    return rules;
  }

  isUsers(detector: Detector): boolean {
    return this.own.includes(detector);
  }

  addSecret(secret: string): void {
    this.hasSearches = this.findsAnything = true;
    this.addRule(this.knownSecretRule, this.knownSecrets.add(secret));
  }

  /** The label rules that are on among the candidates that end where the one at `index` does, the longest first. */
  labelsEndingAt(text: string, candidates: readonly Candidate[], index: number, isKey: boolean): Rule[] {
    const { end } = candidates[index] as Candidate;
    const labels: Rule[] = [];
    for (let next = index, candidate = candidates[next]; candidate?.end === end; candidate = candidates[++next]) {
      for (const rule of this.kernel.tables.rulesOf(candidate.entry)) {
        if ((rule.kind !== 'label' && rule.kind !== 'hint') || !this.active.has(rule.detector)) continue;
        if (rule.capitals && /[a-z]/.test(text.charAt(candidate.start + 1))) continue;
        if (rule.whole && !standsAlone(text, candidate.start, isKey)) continue;
        const after = rule.suffix && text.slice(end, end + 12).replace(/[ _.-]/g, '');
        if (after.startsWith(rule.suffix)) labels.push(rule);
      }
    }
    return labels;
  }

  patternLabelsOf(key: string): Rule[] {
    return this.keyPatterns.filter(([pattern]) => pattern.test(key)).map(([, rule]) => rule);
  }

  private ownTables(): Tables<Rule> {
    if (this.kernel === this.shared) this.kernel = new Kernel(this.shared.kind, this.shared);
    return this.kernel.tables;
  }

  private addOptIn(detector: Detector): void {
    addDetector(this.ownTables(), detector);
    if (detector.anyWord && detector.pattern)
      this.addRule(new Rule('any-word', detector), requiredRuns(detector.pattern, true));
  }

  private addCustom({ detector, labels, search, literals, pattern }: CompiledDetector): void {
    for (const label of labels) this.addKey(label, new Rule(search ? 'hint' : 'label', detector, search));
    if (!search || labels.length > 0) return;
    this.hasSearches = true;
    this.addRule(new Rule('search', detector, search), literals ?? (pattern && requiredRuns(pattern, true)));
  }

  private addKey(given: string | Pattern, rule: Rule): void {
    // A name that was copied from a page may hold a no-break space.
    const key = typeof given === 'string' ? decodeText(given, STYLING) : given;
    if (typeof key === 'string' && plainWordsPattern().test(key) && this.ownTables().hasRoomFor(key)) {
      this.ownTables().addLabels([toLabel(key)], OWN, rule);
      return;
    }
    const pattern = typeof key === 'string' ? keyGlob(key) : toRegExp(key);
    this.keyPatterns.push([pattern, rule]);
    this.addRule(KEY_PATTERNS, requiredRuns(pattern, false));
  }

  /** Has `rule` tried on the strings that hold one of `runs`, or else on all. */
  private addRule(rule: Rule, runs: Readonly<ReturnType<typeof requiredRuns>>): void {
    if (this.untriggered.includes(rule)) return;
    const isTriggered = runs?.every((run) =>
      typeof run === 'string' ? this.ownTables().addInfix(run, rule) : this.ownTables().addSequence(run, rule),
    );
    if (!isTriggered) this.untriggered.push(rule);
  }
}
