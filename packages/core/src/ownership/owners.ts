import { now } from '../platform';
import { kindOf } from './kinds';
import type { Effect, Resource, Instance, Owner, OwnerKind, Turn, Work } from './model';

let order = 0;
let forgottenUntil = 0;

export const nextOrder = (): number => ++order;

export function createOwner(kind: OwnerKind, instance: Instance, effect?: Effect): Owner {
  return {
    order: nextOrder(),
    startedAt: 0,
    source: '',
    replay: false,
    request: undefined,
    kind,
    instance,
    effect,
    endedAt: 0,
    hasCleanup: false,
    deps: undefined,
    props: undefined,
    contexts: undefined,
    seen: undefined,
    trigger: undefined,
    started: 0,
    took: 0,
    lastTimer: undefined,
    clearedStaleId: false,
  };
}

export function workOf(owner: Owner, step: Work['step'] = 'set-up'): Work {
  return { owner, turn: owner, step, via: undefined, driven: false, awaited: false, basis: 'exact' };
}

/** The work of a resource's callback or response. `driven`: the outside world chose its moment. */
export function workVia(resource: Resource, driven: boolean): Work {
  return {
    owner: resource.owner,
    turn: resource.work.turn,
    step: 'callback',
    via: resource,
    driven: driven || resource.work.driven,
    awaited: resource.kind === 'request',
    basis: resource.work.basis,
  };
}

export const createTurn = (source: string, at = nextOrder()): Turn => ({
  order: at,
  startedAt: now(),
  source,
  replay: false,
  request: undefined,
});

/** The request whose response the work handles. In Node, awaited work does not say, so it is the last to finish. */
export const requestBehind = ({ via, turn }: Work): string | undefined =>
  via?.kind === 'request' ? via.detail : (turn.answered ?? turn.request?.detail);

/** A run of an effect that the app wrote. */
export const isAppsEffect = ({ kind, effect }: Owner): boolean => kind === 'effect' && effect?.site.writer === 'app';

export const effectOf = (turn: Turn): Effect | undefined => Reflect.get(turn, 'effect');

/** Whatever the components that have unmounted by now go on to do is no longer judged. */
export function forgetUnmounted(): void {
  forgottenUntil = now();
}

export const isForgotten = ({ instance, order }: Pick<Owner, 'instance' | 'order'>): boolean =>
  instance.status === 'forgotten' ||
  order < instance.validFrom ||
  (instance.status === 'unmounted' && instance.unmountedAt <= forgottenUntil);

/** Keeps the ids that findings had under another component's name. */
export function noteFormerOwner({ path }: Instance, name: string): void {
  if (name !== path.name) (path.formerOwners ??= new Set()).add(name);
}

/** Its finding was used up, or it is not its owner's to release: it is no longer judged. */
export function dismiss(resource: Resource): void {
  resource.isDismissed = true;
  if (resource.chain) resource.chain.isDismissed = true;
}

/** Call it before a cleanup runs. A cleanup that makes the right call has not leaked, whatever a mock does with the call. */
export function hearMockedReleases({ resources }: Instance): void {
  for (const resource of resources ?? []) resource.hearMockedRelease?.();
}

export function markLeaked(resource: Resource, leaked: boolean): void {
  resource.leaked = leaked;
  // A request ends by itself, which says nothing of the loop that sends it.
  if (resource.chain && (leaked || resource.kind !== 'request')) resource.chain.leaked = leaked;
}

/** A timer that ends by firing. */
export const isOneShot = (resource: Pick<Resource, 'kind'>): boolean => kindOf(resource).lasts === 'once';

export const isTimer = (resource: Resource): boolean => kindOf(resource).work === 'timer';

/** How many other mounted instances ran the same effect and started no resource like this one. */
export function idleSiblings({ owner: { effect }, family }: Resource): number {
  if (!effect) return 0;
  const { code } = effect.site;
  return code.mounted - (code.starters.get(family) ?? 0);
}
