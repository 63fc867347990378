import type { NearMiss, Start } from '../ownership/model';
import { builtin, hasIdentity, isObject } from '../platform';
import { isRunning } from '../stack';
import { peek, UNREADABLE } from '../values/look';
import type { Group } from './listener-groups';
import type { Call } from './patcher';
import type { Probe } from './probe';
import { comesOnce, describeTarget, eventTargetHolders } from './targets';

const captureOf = (options: unknown): unknown => (isObject(options) ? peek(options, 'capture') : options);

/** How a removal that removed nothing differs from a listener that is there, if in just one way. */
function nearMiss(group: Group, added: unknown, target: object, type: string, callback: unknown): NearMiss | undefined {
  const sameTarget = group.target === target;
  if (sameTarget && group.type === type) {
    return added === callback ? { how: 'capture', instead: String(!group.capture) } : { how: 'function', instead: '' };
  }
  if (added !== callback) return undefined;
  if (sameTarget) return { how: 'event', instead: type };
  return group.type === type ? { how: 'target', instead: describeTarget(target) } : undefined;
}

const MAX_COMPARED = 100;
const MAX_SHARERS = 50;

export const listeners: Probe = ({ patcher, context, registry, emit, view, groups, isRenderersListener }) => {
  const targetOf = (self: any): object => (!self || self === view ? globalThis : self);

  function add({ work, self, boundary }: Call, api: string, type: unknown, callback: unknown, options?: unknown) {
    const [capture, once, signal] = [captureOf(options), peek(options, 'once'), peek(options, 'signal') as any];
    if (typeof type !== 'string' || !hasIdentity(callback)) return undefined;
    if (capture === UNREADABLE || once === UNREADABLE || signal === UNREADABLE || signal?.aborted) return undefined;
    // The platform is about to throw.
    if (!('addEventListener' in Object(self ?? globalThis))) return undefined;
    const [group, marker] = groups.open(targetOf(self), type, Boolean(capture), callback);

    return (): void => {
      const twin = group.listeners.get(callback)?.resource;
      const { instance } = work.owner;
      if (twin && twin.owner.instance !== instance) {
        const others = twin.sharers?.filter((other) => other.status === 'mounted' && other !== instance) ?? [];
        twin.sharers = [...others.slice(-MAX_SHARERS), instance];
      }
      if (twin || !marker) return;
      const { described: target, place, standing } = group;
      // Emulators build addListener on addEventListener.
      const viaOld =
        builtin &&
        api !== 'addListener' &&
        type === 'change' &&
        typeof self?.addListener === 'function' &&
        isRunning(self.addListener);
      const detail = `"${type}" on ${target.name}`;
      const lasts = comesOnce(group.target, type) ? 'once' : undefined;
      const start: Start = { kind: 'listener', api, detail, callback, event: type, target, lasts, place, standing };
      start.hearMockedRelease = patcher.afterStandIns(group.target, api === 'addListener' ? oldRemovals : removals);
      const resource = registry.start(work, start, viaOld ? self.addListener : boundary);
      let detach: (() => void) | undefined;
      if (signal) {
        const abort = (): void => groups.remove(group, callback);
        patcher.callQuietly(signal, 'addEventListener', 'abort', abort);
        detach = () => patcher.callQuietly(signal, 'removeEventListener', 'abort', abort);
      }
      groups.add(group, { callback, resource, marker, once: Boolean(once), detach });
    };
  }

  function explainMiss(target: object, type: string, callback: unknown): void {
    const owner = context.entered()?.owner;
    const all = owner?.instance.resources;
    if (!all || all.size > MAX_COMPARED) return;
    for (const resource of all) {
      const group = (resource.place as WeakRef<Group> | undefined)?.deref();
      if (!group) continue;
      const added = group.listeners.get(callback)?.resource === resource ? callback : resource;
      const miss = nearMiss(group, added, target, type, callback);
      // A miss with the very same function says more than one with another.
      if (!miss || (miss.how === 'function' && resource.nearMiss)) continue;
      resource.nearMiss = { ...miss, isOwnEffects: !!owner.effect && owner.effect === resource.owner.effect };
      emit.missedRelease(resource);
    }
  }

  function remove(self: unknown, type: unknown, callback: unknown, options?: unknown): void {
    if (typeof type !== 'string') return;
    const target = targetOf(self);
    const capture = captureOf(options);
    const group = groups.find(target, type, capture !== UNREADABLE && Boolean(capture));
    const found = group?.listeners.has(callback) ? group : capture === UNREADABLE && groups.find(target, type, true);
    if (found) groups.remove(found, callback);
    else explainMiss(target, type, callback);
  }

  const removals = {
    removeEventListener: (self: unknown, args: unknown[]) => remove(self, args[0], args[1], args.length > 2 && args[2]),
  };
  const oldRemovals = { removeListener: (self: unknown, [callback]: unknown[]) => remove(self, 'change', callback) };

  for (const holder of eventTargetHolders(view, 'addEventListener')) {
    patcher.owned(
      holder,
      'addEventListener',
      (call) => add(call, 'addEventListener', call.args[0], call.args[1], call.args[2]),
      {
        isUnowned: (args) => isRenderersListener(args[0], args[1]),
        otherwise: (self, args) => groups.endOwnedRun(targetOf(self), args[0]),
      },
    );
  }
  for (const holder of eventTargetHolders(view, 'removeEventListener'))
    patcher.after(holder, 'removeEventListener', removals.removeEventListener);
  // Other tools hand the platform a wrapper of the app's listener, or one listener for many.
  for (const key of ['addEventListener', 'removeEventListener']) {
    for (const holder of eventTargetHolders(view, key)) patcher.stayOnTop(holder, key);
  }
  const queries = globalThis.MediaQueryList?.prototype;
  patcher.owned(queries, 'addListener', (call) => add(call, 'addListener', 'change', call.args[0]));
  patcher.after(queries, 'removeListener', oldRemovals.removeListener);
};
