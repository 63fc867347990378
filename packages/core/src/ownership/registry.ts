import { type AnyFunction, now } from '../platform';
import type { Stack } from '../stack';
import { functionNameOf, isNativeText, sourceOf } from '../values/look';
import type { Events } from './events';
import { kindOf } from './kinds';
import type { Effect, Resource, Instance, Owner, Start, Work } from './model';
import { dismiss, isForgotten, isOneShot } from './owners';
import { createStartStacks } from './start-stacks';
import { createTakeovers, type TakeoverHost } from './takeovers';

/** Who holds what. */
export interface Registry {
  /** `boundary` is the patched function that the app called. */
  start(work: Work, start: Start, boundary: AnyFunction): Resource;
  /** A request that was answered is in flight again: its body is being read. */
  resume(resource: Resource): void;
  fire(resource: Resource): void;
  release(resource: Resource, how?: 'released' | 'fired'): void;
  /** Stops counting and keeping a resource that is still alive. */
  shelve(resource: Resource): void;
  /** Takes an unmounted effect out of the counts that tell whether a resource is shared. */
  retire(effect: Effect): void;
  holders: Set<Instance>;
  list(): Resource[];
  count(): number;
  /** How many there have been. */
  started(): number;
}

export interface RegistryHost extends TakeoverHost {
  emit: Events;
  hasEnded(owner: Owner): boolean;
  /** The instance now holds something, so its unmount matters. */
  watch(instance: Instance): void;
  keep(stack: Stack): void;
  changed(): void;
  dropped(what: string): void;
}

const MAX_LIVE = 50_000;
const MAX_RECENT = 32;
const MAX_TURNS = 8;

/** Most of these lists never get a second item, and pushing to an empty one would reserve room for 17. */
function withLatest<T>(list: T[] | undefined, item: T, limit: number): T[] {
  if (list && list.push(item) > limit) list.shift();
  return list ?? [item];
}

/** One that has ended is not kept, or sockets that reconnect would keep all before them. */
function parentOf({ via }: Work): Resource | undefined {
  const parent = via?.lasts === 'released' ? via : via?.parent;
  return parent?.status === 'released' ? undefined : parent;
}

export function createRegistry(host: RegistryHost): Registry {
  const holders = new Set<Instance>();
  const stackOfStart = createStartStacks(host.keep);
  const takenOver = createTakeovers(host);
  let count = 0;
  let lastId = 0;

  function remove(resource: Resource): void {
    const { instance } = resource.owner;
    if (!instance.resources?.delete(resource)) return;
    if (instance.resources.size === 0) holders.delete(instance);
    count--;
    host.changed();
  }

  function enter(resource: Resource): void {
    const { owner } = resource;
    (owner.instance.resources ??= new Set()).add(resource);
    holders.add(owner.instance);
    count++;
    host.watch(owner.instance);
    host.changed();
    host.emit.started(resource);
  }

  function shelve(resource: Resource): void {
    if (resource.status === 'alive') resource.status = 'shelved';
    remove(resource);
  }

  const list = (): Resource[] => [...holders].flatMap((instance) => [...(instance.resources ?? [])]);

  /** Makes room, giving up known leaks before resources that are yet to be judged. */
  function evict(): void {
    const all = list();
    const oldest = [...all.filter((resource) => resource.leaked), ...all.filter((resource) => !resource.leaked)];
    oldest.slice(0, MAX_LIVE / 10).forEach(shelve);
    host.dropped(`More than ${MAX_LIVE} resources were alive at once, so the oldest are no longer followed.`);
  }

  function link(resource: Resource, work: Work): void {
    // After an await in Node, the work is the awaiter's and does not say which timer woke it.
    const parent = work.via ?? (work.awaited ? work.owner.lastTimer : undefined);
    const continues = parent && (isOneShot(parent) || parent.kind === 'request');
    resource.chain = (continues && parent.chain) || { first: resource.origin, links: undefined, pending: 0 };
    resource.chain.pending++;
    if (continues) {
      resource.rearms = parent.rearms;
      const links = (resource.chain.links ??= new Map());
      if (!links.has(parent.code)) links.set(parent.code, parent.stack);
    }
    if (isOneShot(resource) && host.hasEnded(resource.owner)) resource.rearms++;
  }

  function noteInEffect(effect: Effect, resource: Resource): void {
    effect.site.quietMounts = 0;
    effect.site.hasStarted = true;
    if (effect.instance.status !== 'mounted') return;
    effect.recent = withLatest(effect.recent, resource, MAX_RECENT);
    if (effect.families?.includes(resource.family)) return;
    effect.families = withLatest(effect.families, resource.family, Infinity);
    const { starters } = effect.site.code;
    starters.set(resource.family, (starters.get(resource.family) ?? 0) + 1);
  }

  function noteRequest({ owner, turn }: Work, { detail, startedAt, stack, request }: Resource): void {
    const first = !turn.request;
    turn.answered = undefined;
    turn.request = { method: request?.method, url: request?.url, detail, startedAt, stack, aborted: false };
    if (first && owner.instance.status === 'mounted' && (owner.kind !== 'effect' || turn !== owner)) {
      owner.instance.turns = withLatest(owner.instance.turns, turn, MAX_TURNS);
    }
  }

  return {
    holders,
    list,
    shelve,
    count: () => count,
    started: () => lastId,
    start(running, start, boundary) {
      const work = takenOver(running);
      const { owner } = work;
      const code = sourceOf(start.callback);
      const stack = start.stack ?? stackOfStart(work, start, code, boundary);
      const resource: Resource = {
        id: ++lastId,
        kind: start.kind,
        detail: start.detail,
        api: start.api,
        family: start.event ?? start.kind,
        lasts: start.lasts ?? kindOf(start).lasts,
        target: start.target,
        place: start.place,
        standing: start.standing,
        hearMockedRelease: start.hearMockedRelease,
        release: start.release,
        request: start.request,
        delay: start.delay ?? 0,
        fake: start.fake ?? false,
        resolves: start.kind === 'timeout' && isNativeText(code) && functionNameOf(start.callback) === '',
        owner,
        // Without `via`, or a chain of timers would keep all its links.
        work: work.via ? { ...work, via: undefined } : work,
        stack,
        origin: work.via?.origin ?? stack,
        startedAt: start.at ?? now(),
        status: 'alive',
        chain: undefined,
        code,
        rearms: 0,
        lastEvent: '',
        nearMiss: undefined,
        sharers: undefined,
        parent: parentOf(work),
        leaked: false,
        isDismissed: false,
      };
      start.hearMockedRelease?.();
      if (isForgotten(owner)) {
        dismiss(resource);
        return Object.assign(resource, { status: 'shelved' });
      }
      if (count >= MAX_LIVE) evict();
      if (isOneShot(resource) || resource.kind === 'request') link(resource, work);
      if (resource.chain?.isDismissed) dismiss(resource);
      if (resource.kind === 'request') noteRequest(work, resource);
      if (owner.effect) noteInEffect(owner.effect, resource);
      enter(resource);
      return resource;
    },
    resume(resource) {
      if (resource.status !== 'fired' || isForgotten(resource.owner)) return;
      resource.status = 'alive';
      if (resource.chain) resource.chain.pending++;
      enter(resource);
    },
    fire(resource) {
      if (isOneShot(resource)) resource.owner.lastTimer = resource;
      if (!resource.isDismissed) host.emit.fired(resource);
    },
    release(resource, how = 'released') {
      if (resource.status === 'released' || resource.status === 'fired') return;
      resource.status = how;
      if (resource.chain) resource.chain.pending--;
      if (resource.chain && how === 'released' && isOneShot(resource)) resource.chain.wasCancelled = true;
      const { request } = resource.work.turn;
      if (resource.kind === 'request' && how === 'fired') resource.work.turn.answered = resource.detail;
      if (resource.kind === 'request' && request?.stack === resource.stack) {
        request.respondedAt = now();
        request.aborted = how === 'released';
      }
      remove(resource);
      host.emit.released(resource);
    },
    retire({ site: { code }, families = [], runs }) {
      if (runs > 0) code.mounted--;
      for (const family of families) code.starters.set(family, (code.starters.get(family) ?? 1) - 1);
    },
  };
}
