import { ROUNDS } from '../ownership/continuations';
import type { Resource, Standing, Start } from '../ownership/model';
import { workVia } from '../ownership/owners';
import type { ResourceKind } from '../types';
import { builtin } from '../platform';
import { isNative } from '../values/look';
import { createDeadline, type Deadline } from './overdue';
import type { Patcher } from './patcher';
import { keepUnder, type Kit, type Probe } from './probe';
import { isMock } from './slots';

/** In Node, close(), dispose, the handle's number and `node:timers` all end a timer without our knowing. */
const standingOf = (handle: WeakRef<any>) => (): Standing =>
  (handle.deref()?._destroyed ?? !handle.deref()) ? 'over' : 'stays';

/** Fake timers hang their clock on each global that they replace. */
const fakeClock = (): unknown =>
  [setTimeout, clearTimeout, setInterval, clearInterval, Date].map((fake: any) => fake.clock).find(Boolean);

/** A library's batching sets thousands of timers. One round is enough to wake whoever sleeps on one. */
const roundsFor = ({ owner, code }: Resource): number =>
  owner.effect?.site.writer === 'library' && !code.startsWith('async') ? ROUNDS.library : ROUNDS.callback;

/** Timers that share their ids. Either clear function clears a timeout or an interval. */
function watchTimers(
  { patcher, context, registry }: Kit,
  starts: Record<string, ResourceKind>,
  clears: string[],
): void {
  const running = new Map<unknown, Resource>();
  // Node's handles are objects.
  const handles = new WeakMap<object, Resource>();

  for (const [api, kind] of Object.entries(starts)) {
    const timed = kind === 'timeout' || kind === 'interval';
    const original: unknown = Reflect.get(globalThis, api);
    const isOnRealClock = (native: unknown): boolean => (builtin ? native === original : isNative(native));
    const prepare: Parameters<Patcher['owned']>[2] = ({ work, self, args, native, boundary }) => {
      const [callback, wait] = args;
      let resource: Resource | undefined;
      let deadline: Deadline | undefined;
      let id: any;
      if (typeof callback === 'function') {
        args[0] = function (this: unknown, ...passed: unknown[]): unknown {
          if (!resource) return Reflect.apply(callback, this, passed);
          deadline?.noteFired();
          registry.fire(resource);
          if (kind !== 'interval') {
            registry.release(resource, 'fired');
            running.delete(id);
          }
          return context.call(workVia(resource, true), roundsFor(resource), callback, this, passed);
        };
      } else if (kind !== 'interval') return undefined;

      return (handle) => {
        const delay = timed && typeof wait !== 'object' ? Math.max(Number(wait) || 0, 0) : 0;
        const start: Start = {
          kind,
          api,
          callback,
          delay,
          detail: timed ? `${Math.round(delay)} ms` : api,
          fake: !!native.clock || (!!self && self === fakeClock()),
        };
        if (typeof handle === 'object' && handle) {
          if (!start.fake) start.standing = standingOf(new WeakRef(handle));
          handles.set(handle, (resource = registry.start(work, start, boundary)));
          if (typeof handle.id === 'number') running.set((id = handle.id), resource);
        } else if (handle !== undefined) {
          const canBeOverdue = timed && typeof callback === 'function' && !start.fake && isOnRealClock(native);
          deadline = canBeOverdue ? createDeadline(delay, kind === 'interval') : undefined;
          start.standing = deadline?.standing;
          keepUnder(registry, running, (id = handle), (resource = registry.start(work, start, boundary)));
        }
      };
    };
    const accepts = (native: any): boolean => {
      // A spy must see the app's own callback. It calls through to us, or to a fake clock that we have not met yet.
      if (isMock(native)) patcher.owned(fakeClock(), api, prepare);
      return !isMock(native);
    };
    patcher.owned(globalThis, api, prepare, { accepts });
  }

  for (const api of clears) {
    patcher.after(globalThis, api, (_, [handle]) => {
      const id = typeof handle === 'string' ? Number(handle) : typeof handle === 'object' ? handle?.id : handle;
      const resource = running.get(id) ?? handles.get(handle);
      running.delete(id);
      if (resource && resource.status !== 'fired') return registry.release(resource);
      const work = context.entered();
      if (work?.step === 'cleanup') {
        const { effect, instance } = work.owner;
        (effect?.latest ?? work.owner).clearedStaleId = true;
        if (work.owner.kind === 'lifecycle' || !effect?.families) instance.path.clearedStaleId = true;
      }
    });
  }
}

export const timers: Probe = (kit) => {
  watchTimers(kit, { setTimeout: 'timeout', setInterval: 'interval' }, ['clearTimeout', 'clearInterval']);
  watchTimers(kit, { requestAnimationFrame: 'animation-frame' }, ['cancelAnimationFrame']);
  watchTimers(kit, { requestIdleCallback: 'idle-callback' }, ['cancelIdleCallback']);
};
