import { sayOnce } from '../../../platform/guard';
import type { EffectSite, Instance, Resource, Owner, Start, State } from '../../../ownership/model';
import { isForgotten, workOf } from '../../../ownership/owners';
import { microtask, now } from '../../../platform';
import { appFramesOf, rawPlacesOf, rawTextOf, type Stack } from '../../../stack';
import type { RuleHooks, WatchContext } from '../../rule';
import { wordsOfWrite } from '../acts';
import type { Candidates } from '../candidates';
import { isWithin, linesOf, type Lines } from '../../../ownership/effect-lines';
import { GRACE_MS } from '../../shared/timers';

/** Something that is neither a resource nor a promise may have called a function whose owner has ended. */
export interface StaleCallback {
  type: 'stale callback';
  /** The state that the function set, and the stack of that write. */
  state: State;
  stack: Stack;
  /** The ended run that the function is written in, where the state is not its component's or that is still mounted. */
  run: Owner | undefined;
  /** It was called more often than its effects ran, or together with that of another unmounted instance. */
  isRepeated(): boolean;
  /** Makes a subscription of it, or marks the one that the source has shown. */
  prove(owner: Owner, known: Resource | undefined, start: Omit<Start, 'kind'>): Resource;
}

/** The lines of an effect's callback in the script that runs, with its latest run to have ended. */
interface EndedEffect {
  lines: Lines;
  run: Owner;
}

const MAX_CALLS = 4;
const MAX_EFFECTS = 100;
// For each state, and anew whenever one of those has changed.
const MAX_SAMPLES = 12;
// A function that is written as the last argument of a call, unless that call is a known one of another kind.
const HANDS_OVER =
  /\b(?!(?:then|catch|finally|forEach|map|filter|find|some|every|reduce|sort|set[A-Z]\w*|request\w+|addEventListener|if|return|async)\b)[\w$]+\)?\((?:[^()]*,\s*)?(?:async\s*)?(?:function\b|\([^()]*\)\s*=>|[\w$]+\s*=>)/;
const NAMES_FUNCTION = /\bfunction [\w$]|[\w$] ?= ?(?:async ?)?(?:function\b|\([^()]*\) ?=>|[\w$]+ ?=>)/;

export function watchStaleCallbacks(
  { raise, registry, isUnmounted }: WatchContext<StaleCallback>,
  { flag, noteAct, noteFired }: Candidates,
): RuleHooks {
  const calls = new WeakMap<object, number>();
  const handsOver = new WeakMap<EffectSite, boolean>();
  const ended = new Map<EffectSite, EndedEffect>();
  let samples = new WeakMap<State, number>();
  let inThisTask: Map<string, Set<Instance>> | undefined;
  let burst: Map<string, number> | undefined;

  /** The instances whose functions were called in the same way in this task. */
  function calledTogether(stack: Stack): Set<Instance> {
    if (!inThisTask) microtask(() => (inThisTask = undefined));
    const key = rawTextOf(stack);
    const instances = (inThisTask ??= new Map()).get(key) ?? new Set();
    inThisTask.set(key, instances);
    return instances;
  }

  function enqueue(state: State, stack: Stack, run: Owner | undefined): void {
    const count = (calls.get(run ?? state) ?? 0) + 1;
    calls.set(run ?? state, count);
    const runs = Math.max(1, ...state.instance.effects.map((effect) => effect?.runs ?? 0));
    const together = calledTogether(stack).add(state.instance);
    const isRepeated = (): boolean => !!run || count > runs || together.size > 1;
    function prove(owner: Owner, known: Resource | undefined, start: Omit<Start, 'kind'>): Resource {
      const resource =
        known ??
        registry.start(workOf(owner), { ...start, kind: 'subscription', stack, at: owner.instance.mountedAt }, prove);
      noteAct(resource, 'called', () => ({ words: wordsOfWrite(state, resource) }));
      noteFired(resource, now());
      flag(resource, isUnmounted(owner.instance) ? 'unmount' : 'rerun', []);
      return resource;
    }
    if (count <= MAX_CALLS)
      raise((run ?? state).instance, { type: 'stale callback', state, stack, run, isRepeated, prove });
  }

  function makeRoom(): void {
    for (const [site, { run }] of ended) if (isForgotten(run)) ended.delete(site);
    const [oldest] = ended.keys();
    if (!oldest || ended.size < MAX_EFFECTS) return;
    ended.delete(oldest);
    sayOnce(
      `More than ${MAX_EFFECTS} effects passed on a function and had no cleanup. The oldest are now checked only for calls after unmount.`,
    );
  }

  /** A run with no cleanup has ended, so any function that it handed over is still out there. */
  function noteEnd(run: Owner | undefined): void {
    const site = run?.effect?.site;
    if (!run || site?.writer !== 'app' || run.hasCleanup || run.kind !== 'effect') return;
    if (!handsOver.has(site))
      handsOver.set(site, HANDS_OVER.test(site.code.text) || NAMES_FUNCTION.test(site.code.text));
    const lines = handsOver.get(site) && (ended.get(site)?.lines ?? linesOf(site));
    if (!lines || lines.length === 0) return;
    if (!ended.has(site) && ended.size >= MAX_EFFECTS) makeRoom();
    // An effect that runs on every render must not have every write sampled.
    if (ended.get(site)?.run.instance !== run.instance) samples = new WeakMap();
    ended.set(site, { lines, run });
  }

  /** More functions answer one event than there are runs alive to have handed them over. */
  function sample(state: State, capture: () => Stack): void {
    const taken = samples.get(state) ?? 0;
    if (taken >= MAX_SAMPLES) return;
    samples.set(state, taken + 1);
    const stack = capture();
    const places = rawPlacesOf(stack);
    for (const [site, { lines, run }] of ended) {
      if (isForgotten(run)) ended.delete(site);
      else if (places.some((place) => isWithin(place, lines))) {
        if (!burst) microtask(() => (burst = undefined));
        const key = `${run.order} ${rawTextOf(stack)}`;
        const count = ((burst ??= new Map()).get(key) ?? 0) + 1;
        burst.set(key, count);
        if (count === site.code.mounted + 1) enqueue(state, stack, run);
      }
    }
  }

  function enqueueUnmounted(state: State, capture: () => Stack): void {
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
    if (isApps) enqueue(state, stack, undefined);
    else calls.set(state, MAX_CALLS);
  }

  return {
    ran: (_, previous) => noteEnd(previous),
    unmounted(instance) {
      if (instance.status === 'unmounted') for (const effect of instance.effects) noteEnd(effect?.latest);
    },
    wroteStray(state, work, stack) {
      if (isUnmounted(state.instance)) enqueueUnmounted(state, stack);
      // What an effect's own timer or request calls is no stale callback.
      else if (ended.size > 0 && !(work?.owner.effect && ended.has(work.owner.effect.site))) sample(state, stack);
    },
  };
}
