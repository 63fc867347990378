import { sayOnce } from '../../../platform/guard';
import type { EffectSite, Resource, Owner, Start, State } from '../../../ownership/model';
import { isForgotten, workOf } from '../../../ownership/owners';
import { microtask, now } from '../../../platform';
import { appFramesOf, rawPlacesOf, rawTextOf, type Stack } from '../../../stack';
import type { RuleHooks, WatchContext } from '../../rule';
import type { Accusations } from '../accusations';
import { isWithin, linesOf, type Lines } from '../lines';
import { GRACE_MS } from '../timers';

/** Something that is neither a resource nor a promise may have called a function whose owner has ended. */
export interface Ghost {
  type: 'ghost';
  /** The state that the function set, and the stack of that write. */
  state: State;
  stack: Stack;
  /** The ended run that the function is written in, where the state is not its component's or that is still mounted. */
  run: Owner | undefined;
  /** How often it has been called. */
  calls: number;
  /** Makes a subscription of it, or marks the one that the source has shown. */
  prove(owner: Owner, known: Resource | undefined, start: Omit<Start, 'kind'>): Resource;
}

/** The lines of an effect's callback in the script that runs, with its latest run to have ended. */
interface Haunt {
  lines: Lines;
  run: Owner;
}

const MAX_CALLS = 3;
const MAX_HAUNTS = 100;
// For each state, and anew whenever a haunt has changed.
const MAX_SAMPLES = 12;
// A function that is written as the last argument of a call, unless that call is a known one of another kind.
const HANDS_OVER =
  /\b(?!(?:then|catch|finally|forEach|map|filter|find|some|every|reduce|sort|set[A-Z]\w*|request\w+|addEventListener|if|return|async)\b)[\w$]+\)?\((?:[^()]*,\s*)?(?:async\s*)?(?:function\b|\([^()]*\)\s*=>|[\w$]+\s*=>)/;

export function watchGhosts({ raise, registry, isUnmounted }: WatchContext<Ghost>, { accuse }: Accusations): RuleHooks {
  const calls = new WeakMap<object, number>();
  const handsOver = new WeakMap<EffectSite, boolean>();
  const haunts = new Map<EffectSite, Haunt>();
  let samples = new WeakMap<State, number>();
  let burst: Map<string, number> | undefined;

  function suspect(state: State, stack: Stack, run: Owner | undefined): void {
    const count = (calls.get(run ?? state) ?? 0) + 1;
    calls.set(run ?? state, count);
    function prove(owner: Owner, known: Resource | undefined, start: Omit<Start, 'kind'>): Resource {
      const resource =
        known ??
        registry.start(workOf(owner), { ...start, kind: 'subscription', stack, at: owner.instance.mountedAt }, prove);
      resource.act = {
        words: state.instance === owner.instance ? 'set its state' : `set the state of <${state.instance.path.name}>`,
        isIdle: false,
      };
      accuse(resource, isUnmounted(owner.instance) ? 'unmount' : 'rerun', [], now());
      return resource;
    }
    if (count <= MAX_CALLS) raise((run ?? state).instance, { type: 'ghost', state, stack, run, calls: count, prove });
  }

  function makeRoom(): void {
    for (const [site, { run }] of haunts) if (isForgotten(run)) haunts.delete(site);
    const [oldest] = haunts.keys();
    if (!oldest || haunts.size < MAX_HAUNTS) return;
    haunts.delete(oldest);
    sayOnce(
      `More than ${MAX_HAUNTS} effects passed on a function and had no cleanup. The oldest are now checked only for calls after unmount.`,
    );
  }

  /** A run with no cleanup has ended, so any function that it handed over is still out there. */
  function noteEnd(run: Owner | undefined): void {
    const site = run?.effect?.site;
    if (!run || site?.writer !== 'app' || run.hasCleanup || run.kind !== 'effect') return;
    if (!handsOver.has(site)) handsOver.set(site, HANDS_OVER.test(site.code.text));
    const lines = handsOver.get(site) && (haunts.get(site)?.lines ?? linesOf(site));
    if (!lines) return;
    if (!haunts.has(site) && haunts.size >= MAX_HAUNTS) makeRoom();
    // An effect that runs on every render must not have every write sampled.
    if (haunts.get(site)?.run.instance !== run.instance) samples = new WeakMap();
    haunts.set(site, { lines, run });
  }

  /** More functions answer one event than there are runs alive to have handed them over. */
  function sample(state: State, capture: () => Stack): void {
    const taken = samples.get(state) ?? 0;
    if (taken >= MAX_SAMPLES) return;
    samples.set(state, taken + 1);
    const stack = capture();
    const places = rawPlacesOf(stack);
    for (const [site, { lines, run }] of haunts) {
      if (isForgotten(run)) haunts.delete(site);
      else if (places.some((place) => isWithin(place, lines))) {
        if (!burst) microtask(() => (burst = undefined));
        const key = rawTextOf(stack);
        const count = ((burst ??= new Map()).get(key) ?? 0) + 1;
        burst.set(key, count);
        if (count === site.code.mounted + 1) suspect(state, stack, run);
      }
    }
  }

  function suspectUnmounted(state: State, capture: () => Stack): void {
    const { effects, unmountedAt } = state.instance;
    // An emitter may be halfway through a copy of its list as a cleanup takes the handler off.
    const mayBeEnding =
      now() - unmountedAt < GRACE_MS &&
      effects.some((effect) => effect?.latest?.hasCleanup && effect.site.writer === 'app');
    if (
      mayBeEnding ||
      (calls.get(state) ?? 0) >= MAX_CALLS ||
      isForgotten({ instance: state.instance, order: Infinity })
    )
      return;
    const stack = capture();
    const isApps = appFramesOf(stack).includes(true) || effects.some((effect) => effect?.site.writer === 'app');
    if (isApps) suspect(state, stack, undefined);
    else calls.set(state, MAX_CALLS);
  }

  return {
    ran: (_, previous) => noteEnd(previous),
    unmounted(instance) {
      if (instance.status === 'unmounted') for (const effect of instance.effects) noteEnd(effect?.latest);
    },
    wroteStray(state, work, stack) {
      if (isUnmounted(state.instance)) suspectUnmounted(state, stack);
      // What an effect's own timer or request calls is no ghost.
      else if (haunts.size > 0 && !(work?.owner.effect && haunts.has(work.owner.effect.site))) sample(state, stack);
    },
  };
}
