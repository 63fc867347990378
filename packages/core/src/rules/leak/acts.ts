import type { Chain, Resource, State, Work } from '../../ownership/model';
import { idleSiblings, isOneShot } from '../../ownership/owners';
import { microtask, now } from '../../platform';
import { guarded } from '../../platform/guard';
import type { Stack } from '../../stack';
import type { RuleHooks, Surroundings } from '../rule';
import { type Candidates, rivalsOf } from './candidates';
import type { Act } from './outlived';
import { isWriteRequest } from '../shared/requests';
import { isBrief, keepsRearming } from '../shared/timers';

export function wordsOfWrite({ isStore, instance }: State, { owner }: Resource): string {
  if (isStore) return 'wrote to a store';
  return instance === owner.instance ? 'set state' : `set the state of <${instance.path.name}>`;
}

/** A mounted instance ran the same effect and started no such listener, so this one may be calling that instance's handler. */
const mayServeSibling = (resource: Resource): boolean =>
  resource.lasts === 'released' && resource.owner.instance.status !== 'mounted' && idleSiblings(resource) > 0;

/** Sees what the callbacks of a resource do after its owner has ended. `examine` has the resource looked at again. */
export function watchActs(
  { isUnmounted, hasEnded, runningWork }: Surroundings,
  { noteAct, noteFired, flag, flagged }: Candidates,
  examine: (resource: Resource) => void,
  isMeantToOutlive: (resource: Resource) => boolean,
): RuleHooks {
  const lateTimers = new WeakMap<Chain, Resource>();
  let isLateListenerRunning = false;

  const endingOf = ({ owner }: Resource): 'unmount' | 'rerun' => (isUnmounted(owner.instance) ? 'unmount' : 'rerun');

  /** What a leaked resource starts in turn counts for that leak. */
  function actorBehind(via: Resource | undefined): Resource | undefined {
    if (!via || via.isDismissed || !hasEnded(via.owner)) return undefined;
    if (via.parent && flagged.has(via.parent)) return via.parent;
    return via.chain ? lateTimers.get(via.chain) : via;
  }

  // In Node, awaited work does not say which timer woke it.
  const viaOf = (work: Work | undefined): Resource | undefined =>
    work?.via ?? (work?.awaited ? work.owner.lastTimer : undefined);

  function note(actor: Resource | undefined, kind: Act['kind'], act: (actor: Resource) => Omit<Act, 'kind'>): void {
    if (!actor || (kind !== 'called' && mayServeSibling(actor)) || (isMeantToOutlive(actor) && !keepsRearming(actor)))
      return;
    if (!noteAct(actor, kind, () => act(actor))) return;
    if (actor.status === 'fired' && !keepsRearming(actor)) flag(actor, endingOf(actor), rivalsOf(actor));
    else examine(actor);
  }

  function noteWrite(work: Work | undefined, state: State, stack: () => Stack): void {
    const actor = actorBehind(viaOf(work));
    if (!actor) return;
    const isRendered = !isUnmounted(state.instance);
    if (!isRendered && state.isStore) return;
    const act = (): Omit<Act, 'kind'> => ({
      words: wordsOfWrite(state, actor),
      stack: stack(),
      writtenTo: state.instance,
    });
    note(actor, isRendered ? 'wrote' : 'called', act);
  }

  function noteTimer(timer: Resource): void {
    const ended = endingOf(timer);
    const rivals = ended === 'rerun' ? rivalsOf(timer) : [];
    if (!timer.chain || (isBrief(timer) && !keepsRearming(timer)) || (ended === 'rerun' && rivals.length === 0)) return;
    lateTimers.set(timer.chain, timer);
    noteFired(timer, now());
    if (timer.kind !== 'timeout') return;
    // Assigning to `location` calls nothing that can be patched.
    const href = globalThis.location?.href;
    const check = (): unknown =>
      globalThis.location?.href !== href && note(actorBehind(timer), 'navigated', () => ({ words: 'navigated' }));
    microtask(guarded(check));
  }

  return {
    fired(resource) {
      if (!hasEnded(resource.owner)) return;
      if (isOneShot(resource)) return noteTimer(resource);
      noteFired(resource, now());
      if (resource.kind !== 'listener' || isLateListenerRunning) return;
      isLateListenerRunning = true;
      microtask(() => (isLateListenerRunning = false));
    },
    released(resource) {
      const isLate = resource.status === 'fired' && resource.chain && lateTimers.get(resource.chain) === resource;
      if (!isLate || keepsRearming(resource) || actorBehind(resource) !== resource) return;
      if (resource.owner.effect || flagged.has(resource)) flag(resource, endingOf(resource), rivalsOf(resource));
    },
    wrote({ work, state, mode, payload, stack }) {
      const changesNothing =
        mode === 'value' && Object.is(payload, state.latest) && state.instance.status === 'mounted';
      if (!changesNothing) noteWrite(work, state, stack);
    },
    // To find the listener that is running takes a search, which a write does not get by itself.
    wroteStray: (state, work, stack) => !work && isLateListenerRunning && noteWrite(runningWork(), state, stack),
    touched(work, what, _, stack) {
      if (what !== 'navigation') return;
      const via = viaOf(work);
      // A response may fill a store after unmount on purpose, and a handler may close its dialog and then navigate.
      const isEffectsRequest = via?.kind === 'request' && !!via.owner.effect && isUnmounted(via.owner.instance);
      note(actorBehind(via) ?? (isEffectsRequest ? via : undefined), 'navigated', () => ({
        words: 'navigated',
        stack: stack(),
      }));
    },
    started(request) {
      if (request.kind !== 'request') return;
      const actor = actorBehind(request.parent) ?? actorBehind(request);
      note(actor, 'requested', () => ({
        words: `sent ${request.detail}`,
        stack: request.stack,
        isSave: isWriteRequest(request),
      }));
    },
  };
}
