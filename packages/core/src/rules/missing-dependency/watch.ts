import type { Effect, EffectSite, Instance, Owner, Resource, State } from '../../ownership/model';
import { microtask } from '../../platform';
import { guarded } from '../../platform/guard';
import { type AgedInputs, agedInputsOf, hasNewInputs } from '../shared/aged-inputs';
import type { Watch } from '../rule';
import { createLooks } from './looks';

/** What a run loaded. */
export interface Load {
  /** Its requests and connections. */
  sent: Resource[];
  /** The states that the response went into. */
  states: Set<State>;
  /** Other code has written one of them since. */
  isReplaced: boolean;
}

export interface Seen {
  effect: Effect;
  /** A hint may wait for long, so it keeps none of the app's values. Undefined once its run has ended. */
  inputs(): AgedInputs | undefined;
  load: Load | undefined;
  /** Says that the effect reads nothing that its array lacks, whatever changes. */
  noteComplete(): void;
}

const MAX_SENT = 8;
const LOADS = new Set(['request', 'websocket', 'event-source']);

const isAppsRun = (owner: Owner): boolean => owner.effect?.site.writer === 'app' && owner.effect.latest === owner;

/** Props, state or a context have changed, and an effect did not run again. Its analysis finds what it reads. */
export const watchMissingDependency: Watch<Seen> = (context) => {
  const loads = new WeakMap<Owner, Load>();
  const shownLoads = new WeakMap<State, Load>();
  const complete = new WeakSet<EffectSite>();
  const isNewLook = createLooks();
  const hintsWaiting = new WeakMap<EffectSite, Owner>();
  const passedOver = new Set<Effect>();

  function loadOf(run: Owner): Load {
    const load = loads.get(run) ?? { sent: [], states: new Set(), isReplaced: false };
    loads.set(run, load);
    return load;
  }

  /** A run that loaded nothing can only get a hint, and one for each line is enough. */
  function hasNothingToAdd({ site, latest }: Effect): boolean {
    if (complete.has(site) || !latest) return true;
    const waiting = hintsWaiting.get(site);
    return !!waiting && !waiting.endedAt && waiting.instance.status === 'mounted' && !loads.get(latest)?.states.size;
  }

  function hint(run: Owner, effect: Effect, instance: Instance): void {
    hintsWaiting.set(effect.site, run);
    function inputs(): AgedInputs | undefined {
      hintsWaiting.delete(effect.site);
      return run.props && !effect.due ? agedInputsOf(run, context) : undefined;
    }
    context.whenWanted(instance, { effect, inputs, load: undefined, noteComplete: () => complete.add(effect.site) });
  }

  function examine(effect: Effect): void {
    const { latest: run, instance, site } = effect;
    if (!run?.props || effect.due || hasNothingToAdd(effect) || !hasNewInputs(run)) return;
    const load = loads.get(run);
    if (!load?.states.size) return void (isNewLook(run, run) && hint(run, effect, instance));
    if (!isNewLook(run, load)) return;
    const inputs = agedInputsOf(run, context);
    context.raise(instance, { effect, inputs: () => inputs, load, noteComplete: () => complete.add(site) });
  }

  const examineAll = guarded(() => {
    passedOver.forEach(examine);
    passedOver.clear();
  });

  function examineSoon(effect: Effect): void {
    if (hasNothingToAdd(effect)) return;
    // A component's later hooks have yet to be called.
    if (passedOver.size === 0) microtask(examineAll);
    passedOver.add(effect);
  }

  return {
    passedOver: examineSoon,
    started(resource) {
      const { owner, kind, work } = resource;
      if (!LOADS.has(kind) || !isAppsRun(owner) || work.driven) return;
      const { sent } = loadOf(owner);
      if (sent.length < MAX_SENT) sent.push(resource);
    },
    wrote({ state, mode, payload, work: { owner, awaited, via } }) {
      const isResponse = awaited || (!!via && LOADS.has(via.kind));
      const shown = shownLoads.get(state);
      // StrictMode's first run is answered too.
      const isTwin = !!owner.effect?.latest?.replay && shown === loads.get(owner.effect.latest);
      if (shown && shown !== loads.get(owner) && !isTwin && (isResponse || mode !== 'merge')) shown.isReplaced = true;
      if (!isResponse || typeof payload === 'boolean' || payload === null || !isAppsRun(owner)) return;
      const load = loadOf(owner);
      load.states.add(state);
      shownLoads.set(state, load);
      // The change may have come before the response.
      if (owner.effect) examineSoon(owner.effect);
    },
  };
};
