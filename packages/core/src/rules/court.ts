import { guarded } from '../guard';
import type { Instance } from '../ownership/model';
import { builtin, driver, realFetch } from '../platform';
import { createStore, type Store, type StoreHost } from '../report/store';
import { formatFinding } from '../report/text';
import { createFrames, keyOf, type Frame } from '../source/frames';
import { onScriptLoaded } from '../source/hot-modules';
import { loadParser } from '../source/parser';
import type { Stack } from '../stack';
import type { Location, RuleName } from '../types';
import { locationOf, toFinding } from './finding';
import { nameFromSource } from './names';
import type { Hearing, Priority } from './rule';
import type { Bench, Components, Verdict } from './verdict';

export interface Suspicion extends Priority {
  rule: RuleName;
  instance: Instance;
  hearing: Hearing;
}

export interface CourtHost extends StoreHost {
  components: Components;
  hasEffectEvent(): boolean;
}

/** Turns suspicions into findings. It is loaded for the first one, together with the rules' verdicts. */
export interface Court {
  store: Store;
  hear(suspicion: Suspicion, stillWanted: () => boolean): Promise<void>;
  /** Ends a batch, and announces its findings. */
  conclude(review: boolean): void;
  locate(stack: Stack): Promise<Location | undefined>;
  preload(): Promise<void>;
  stop(): void;
}

const placeKey = (rule: RuleName, at: Frame | undefined): string => `${rule} ${at ? keyOf(at) : ''}\n`;

const findingKey = (rule: RuleName, { path }: Instance, { at, resource, component = path.name }: Verdict): string =>
  `${placeKey(rule, at)}${component} ${resource?.kind}`;

export function createCourt({ components, hasEffectEvent, ...host }: CourtHost): Court {
  const store = createStore(host);
  const frames = createFrames(driver?.fetch ?? realFetch);
  // By file, so that an edit forgets them.
  const overruled = new WeakMap<object, Set<string>>();
  const scripts = new Map<string, string>();
  const stoodInForRequest = new WeakSet<object>();
  const conclusions: ((review: boolean) => void)[] = [];

  const benchFor = (rule: RuleName): Bench => ({
    frames,
    components,
    dropped: host.dropped,
    hasEffectEvent: hasEffectEvent(),
    filed: (instance, verdict) => store.get(findingKey(rule, instance, verdict)),
    file(instance, verdict, count, onDismiss) {
      const { at } = verdict;
      const key = findingKey(rule, instance, verdict);
      if (at?.source.script) scripts.set(at.source.path, at.source.script);
      const isOverruled = at && overruled.get(at.source)?.has(placeKey(rule, at));
      if (!isOverruled) store.put(key, toFinding(rule, instance, verdict, count), onDismiss);
      return key;
    },
    recount: (instance, verdict, count) => store.recount(findingKey(rule, instance, verdict), count),
    withdraw: (gone) => store.withdraw((_, key) => key === gone),
    afterBatch: (conclude) => conclusions.push(conclude),
    overrule(rules, at) {
      const places = rules.map((other) => placeKey(other, at));
      overruled.set(at.source, new Set([...(overruled.get(at.source) ?? []), ...places]));
      store.withdraw((_, key) => places.some((place) => key.startsWith(place)));
    },
    excuseTimers: (owner) => stoodInForRequest.add(owner.effect ?? owner),
    hasExcusedTimers: (owner) => stoodInForRequest.has(owner.effect ?? owner),
  });

  // An edit makes the dev server load the script anew. What was found in the old code no longer holds.
  const stopListening = builtin
    ? undefined
    : guarded(onScriptLoaded)((script) =>
        store.dismiss(({ location }) => scripts.get(location?.file ?? '') === script),
      );

  return {
    store,
    async hear({ rule, instance, hearing }, stillWanted) {
      await nameFromSource(instance, frames);
      await hearing(benchFor(rule), stillWanted);
    },
    conclude(review) {
      for (const conclude of conclusions) conclude(review);
      store.announce(formatFinding);
    },
    async locate(stack) {
      const found = (await frames.of(stack)) ?? (await frames.ofHook(stack));
      const frame = found.find(({ library }) => !library) ?? found[0];
      return frame && locationOf(frame);
    },
    preload: async () => void (await loadParser()),
    stop: () => stopListening?.(),
  };
}
