import { now } from '../platform';
import type { AnyFunction, Stack } from '../stack';
import { functionNameOf, isNativeText, sourceOf } from '../values/look';
import type { Events } from './events';
import type { Effect, Held, Instance, Owner, Start, Work } from './model';
import { isForgotten, isOneShot } from './owners';
import { createStartStacks } from './start-stacks';
import { createTakeovers, type TakeoverHost } from './takeovers';

/** Who holds what. */
export interface Ledger {
  /** `boundary` is the patched function that the app called. */
  start(work: Work, start: Start, boundary: AnyFunction): Held;
  /** A request that was answered is in flight again: its body is being read. */
  resume(held: Held): void;
  fire(held: Held): void;
  release(held: Held, how?: 'released' | 'fired'): void;
  /** Stops counting and keeping a resource that is still alive. */
  shelve(held: Held): void;
  /** Takes an unmounted effect out of the counts that tell whether a resource is shared. */
  retire(effect: Effect): void;
  holders: Set<Instance>;
  list(): Held[];
  count(): number;
}

export interface LedgerHost extends TakeoverHost {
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

export function createLedger(host: LedgerHost): Ledger {
  const holders = new Set<Instance>();
  const stackOfStart = createStartStacks(host.keep);
  const takenOver = createTakeovers(host);
  let count = 0;
  let lastId = 0;

  function remove(held: Held): void {
    const { instance } = held.owner;
    if (!instance.held?.delete(held)) return;
    if (instance.held.size === 0) holders.delete(instance);
    count--;
    host.changed();
  }

  function enter(held: Held): void {
    const { owner } = held;
    (owner.instance.held ??= new Set()).add(held);
    holders.add(owner.instance);
    count++;
    host.watch(owner.instance);
    host.changed();
    host.emit.started(held);
  }

  function shelve(held: Held): void {
    if (held.status === 'alive') held.status = 'shelved';
    remove(held);
  }

  const list = (): Held[] => [...holders].flatMap((instance) => [...(instance.held ?? [])]);

  /** Makes room, giving up known leaks before resources that are yet to be judged. */
  function evict(): void {
    const all = list();
    const oldest = [...all.filter((held) => held.leaked), ...all.filter((held) => !held.leaked)];
    oldest.slice(0, MAX_LIVE / 10).forEach(shelve);
    host.dropped(`More than ${MAX_LIVE} resources were alive at once, so the oldest are no longer followed.`);
  }

  function link(held: Held, work: Work): void {
    // After an await in Node, the work is the awaiter's and does not say which timer woke it.
    const parent = work.via ?? (work.awaited ? work.owner.lastTimer : undefined);
    const continues = parent && (isOneShot(parent) || parent.kind === 'request');
    held.chain = (continues && parent.chain) || { first: held.origin, links: undefined, pending: 0 };
    held.chain.pending++;
    if (continues) {
      held.rearms = parent.rearms;
      (held.chain.links ??= new Set()).add(parent.code);
    }
    if (isOneShot(held) && host.hasEnded(held.owner)) held.rearms++;
  }

  function noteInEffect(effect: Effect, held: Held): void {
    if (effect.instance.status !== 'mounted') return;
    effect.recent = withLatest(effect.recent, held, MAX_RECENT);
    if (effect.families?.includes(held.family)) return;
    effect.families = withLatest(effect.families, held.family, Infinity);
    const { starters } = effect.site.code;
    starters.set(held.family, (starters.get(held.family) ?? 0) + 1);
  }

  function noteRequest({ owner, turn }: Work, { detail, startedAt, stack }: Held): void {
    const first = !turn.request;
    turn.request = { detail, startedAt, stack, aborted: false };
    if (first && owner.instance.status === 'mounted' && (owner.kind !== 'effect' || turn !== owner)) {
      owner.instance.turns = withLatest(owner.instance.turns, turn, MAX_TURNS);
    }
  }

  return {
    holders,
    list,
    shelve,
    count: () => count,
    start(running, start, boundary) {
      const work = takenOver(running);
      const { owner } = work;
      const code = sourceOf(start.callback);
      const stack = start.stack ?? stackOfStart(work, start, code, boundary);
      const held: Held = {
        id: ++lastId,
        kind: start.kind,
        detail: start.detail,
        api: start.api,
        family: start.event ?? start.kind,
        place: start.place,
        standing: start.standing,
        release: start.release,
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
        act: undefined,
        leaked: false,
        excused: false,
      };
      if (isForgotten(owner)) return Object.assign(held, { status: 'shelved', excused: true });
      if (count >= MAX_LIVE) evict();
      if (isOneShot(held) || held.kind === 'request') link(held, work);
      if (held.kind === 'request') noteRequest(work, held);
      if (owner.effect) noteInEffect(owner.effect, held);
      enter(held);
      return held;
    },
    resume(held) {
      if (held.status !== 'fired' || isForgotten(held.owner)) return;
      held.status = 'alive';
      if (held.chain) held.chain.pending++;
      enter(held);
    },
    fire(held) {
      if (isOneShot(held)) held.owner.lastTimer = held;
      if (!held.excused) host.emit.fired(held);
    },
    release(held, how = 'released') {
      if (held.status === 'released' || held.status === 'fired') return;
      held.status = how;
      if (held.chain) held.chain.pending--;
      const { request } = held.work.turn;
      if (held.kind === 'request' && request?.stack === held.stack) {
        request.answeredAt = now();
        request.aborted = how === 'released';
      }
      remove(held);
      host.emit.released(held);
    },
    retire({ site: { code }, families = [], runs }) {
      if (runs > 0) code.mounted--;
      for (const family of families) code.starters.set(family, (code.starters.get(family) ?? 1) - 1);
    },
  };
}
