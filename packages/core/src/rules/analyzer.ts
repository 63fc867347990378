import { guarded } from '../platform/guard';
import type { Instance } from '../ownership/model';
import { provocationAt } from '../ownership/provocations';
import { builtin, driver, realFetch } from '../platform';
import { createPatches } from '../patches/by-effect';
import type { Edit } from '../report/edits';
import { createStore, type Identity, RANK, type Store, type StoreHost } from '../report/store';
import { formatFinding, printable } from '../report/text';
import { onCodeLoaded } from '../source/edits';
import { createFrames, keyOf, type Frame, type Frames } from '../source/frames';
import { loadParser } from '../code';
import type { Stack } from '../stack';
import type { Location, RuleName } from '../types';
import { locationOf, toFinding } from './finding';
import { withHookName } from './hook-names';
import { identityOf, type Subject } from './identity';
import { nameFromSource } from './names';
import type { Analysis, Priority } from './rule';
import { type AnalysisContext, type Components, type Draft, severityOf } from './draft';

export interface Candidate {
  priority: Priority;
  rule: RuleName;
  instance: Instance;
  raisedAt: number;
  /** The instance's, at that time. Once it differs, the candidate is about code that has been edited. */
  validFrom: number;
  analysis: Analysis;
}

export interface AnalyzerHost extends StoreHost {
  components: Components;
  hasEffectEvent(): boolean;
  /** Whether something shows the findings as they come, as the overlay's badge does. */
  isOnShow(): boolean;
  stepsUntil(time: number, mountedAt: number, racedFrom?: number): string[];
  edited(edit: Edit): void;
}

/** Turns candidates into findings. It is loaded for the first one, together with the rules' analyses. */
export interface Analyzer {
  store: Store;
  frames: Frames;
  analyze(candidate: Candidate, stillWanted: () => boolean): Promise<void>;
  /** Ends a batch, and announces its findings. */
  conclude(review: boolean): Promise<void>;
  locate(stack: Stack): Promise<Location | undefined>;
  preload(): Promise<void>;
  stop(): void;
}

const placeKey = (rule: RuleName, at: Frame | undefined): string => `${rule} ${at ? keyOf(at) : ''}\n`;

const findingKey = (rule: RuleName, { path }: Instance, { at, resource, component = path.name }: Draft): string =>
  `${placeKey(rule, at)}${component} ${resource?.kind}`;

export function createAnalyzer(
  { components, hasEffectEvent, ...host }: AnalyzerHost,
  wantsFormerIds: () => boolean,
): Analyzer {
  const store = createStore(host);
  const frames = createFrames(driver?.fetch ?? realFetch);
  // By file, so that an edit forgets them.
  const explained = new WeakMap<object, Set<string>>();
  const patches = createPatches(store);
  const passedOver = new Set<string>();
  const raced = new WeakSet<object>();
  const conclusions: ((review: boolean) => void)[] = [];
  // Of the candidate in hand. They are analyzed one at a time.
  let raisedAt = 0;
  let former: typeof import('./former-ids') | undefined;

  async function identify(): Promise<void> {
    const isNewlyWanted = !former && wantsFormerIds();
    if (isNewlyWanted) former = await import('./former-ids');
    await store.identify(isNewlyWanted);
  }

  const identifier = (subject: Subject) => async (): Promise<Identity> => ({
    ...(await identityOf(subject)),
    ...former?.formerIdentityOf(subject),
  });

  const contextFor = (rule: RuleName): AnalysisContext => ({
    frames,
    components,
    dropped: host.dropped,
    hasEffectEvent: hasEffectEvent(),
    filed: (instance, draft) => store.get(findingKey(rule, instance, draft)),
    file(instance, given, count, onDismiss) {
      const { leak, race } = given.evidence ?? {};
      const faultAt = leak?.endedAt ?? race?.wroteAt ?? raisedAt;
      const draft = { ...withHookName(given, instance), provoked: provocationAt(faultAt, rule) };
      const { at } = draft;
      const key = findingKey(rule, instance, draft);
      const known = store.get(key);
      if (draft.provoked && known && !known.provoked && RANK[known.severity] <= RANK[severityOf(draft)]) return key;
      const isExplained = at && explained.get(at.source)?.has(placeKey(rule, at));
      // It may take a further step to have a subscription called.
      const happenedAt = Math.max(faultAt, (draft.resource?.kind === 'subscription' && leak?.firedAt) || 0);
      const finding = toFinding(rule, instance, draft, {
        at: happenedAt,
        count,
        steps: host.stepsUntil(happenedAt, instance.mountedAt, race?.older.startedAt),
      });
      const group = draft.group && `${rule} ${finding.component} ${draft.group}`;
      const { component, resource } = finding;
      const subject = { rule, component, kind: resource?.kind, at, stack: draft.stack, path: instance.path };
      const isUnaskedHint = finding.severity === 'info' && !!at?.library && !host.options().libraryHints;
      if (isUnaskedHint) store.withdraw((_, other) => other === key);
      else if (!isExplained) store.put(key, finding, { group, onDismiss, identityOf: identifier(subject) });
      patches.note(key, draft.repair);
      return key;
    },
    recount: (instance, draft, count) => store.amend(findingKey(rule, instance, draft), { count }),
    withdraw: (gone) => store.withdraw((_, key) => key === gone),
    afterBatch: (conclude) => conclusions.push(conclude),
    passOver({ path }, { id, reason }, at) {
      if (!host.options().debug) return;
      const text = `Not reported: ${rule}/${id} in <${path.name}>${at ? ` at ${at.source.path}:${at.line}` : ''}. ${reason}`;
      if (!passedOver.has(text)) console.warn('%s', `[react-effect-monitor] ${printable(text)}`);
      passedOver.add(text);
    },
    explains(rules, at) {
      if (!at) return;
      const places = rules.map((other) => placeKey(other, at));
      explained.set(at.source, new Set([...(explained.get(at.source) ?? []), ...places]));
      store.withdraw((_, key) => places.some((place) => key.startsWith(place)));
    },
    noteRace: (owner) => raced.add(owner.effect ?? owner),
    hasRace: (owner) => raced.has(owner.effect ?? owner),
  });

  const stopListening = builtin
    ? undefined
    : guarded(onCodeLoaded)((loaded, isCertain) => host.edited({ loaded, isCertain }));

  return {
    store,
    frames,
    async analyze({ rule, instance, analysis, raisedAt: at, validFrom }, stillWanted) {
      raisedAt = at;
      await nameFromSource(instance, frames);
      await analysis(contextFor(rule), () => stillWanted() && instance.validFrom === validFrom);
      await identify();
    },
    async conclude(review) {
      for (const conclude of conclusions) conclude(review);
      patches.write();
      await identify();
      store.announce((finding) => formatFinding(finding, { withSteps: true }));
    },
    async locate(stack) {
      const found = (await frames.of(stack)) ?? (await frames.ofHook(stack));
      const frame = found.find(({ library }) => !library) ?? found[0];
      return frame && locationOf(frame);
    },
    preload: async () => void (await Promise.all([loadParser(), wantsFormerIds() && import('./former-ids')])),
    stop: () => stopListening?.(),
  };
}
