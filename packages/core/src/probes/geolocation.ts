import { ROUNDS } from '../ownership/continuations';
import type { Resource, Start } from '../ownership/model';
import { workVia } from '../ownership/owners';
import { keepUnder, type Probe } from './probe';
import { isMock } from './slots';

export const geolocation: Probe = ({ patcher, context, registry }) => {
  const api = globalThis.navigator?.geolocation;
  const watches = new Map<unknown, Resource>();

  function clearWatch(_: unknown, [id]: unknown[]): void {
    const resource = watches.get(id);
    watches.delete(id);
    if (resource) registry.release(resource);
  }

  patcher.owned(api, 'watchPosition', ({ work, args, native, boundary }) => {
    let resource: Resource | undefined;
    args.slice(0, 2).forEach((callback, index) => {
      if (typeof callback !== 'function' || isMock(native)) return;
      args[index] = function (this: unknown, ...passed: unknown[]): unknown {
        if (resource && index === 0) registry.fire(resource);
        return context.call(resource && workVia(resource, true), ROUNDS.callback, callback, this, passed);
      };
    });
    return (id) => {
      const hearMockedRelease = patcher.afterStandIns(api, { clearWatch });
      const start: Start = { kind: 'geolocation', api: 'watchPosition', detail: 'watchPosition', hearMockedRelease };
      keepUnder(registry, watches, id, (resource = registry.start(work, start, boundary)));
    };
  });

  patcher.after(api, 'clearWatch', clearWatch);
};
