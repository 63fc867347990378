import { ROUNDS } from '../ownership/continuations';
import type { Held } from '../ownership/model';
import { workVia } from '../ownership/owners';
import type { Probe } from './probe';
import { isMock } from './slots';

export const geolocation: Probe = ({ patcher, context, ledger }) => {
  const api = globalThis.navigator?.geolocation;
  const watches = new Map<unknown, Held>();

  patcher.owned(api, 'watchPosition', ({ work, args, native, boundary }) => {
    let held: Held | undefined;
    args.slice(0, 2).forEach((callback, index) => {
      if (typeof callback !== 'function' || isMock(native)) return;
      args[index] = function (this: unknown, ...passed: unknown[]): unknown {
        if (held && index === 0) ledger.fire(held);
        return context.call(held && workVia(held, true), ROUNDS.callback, callback, this, passed);
      };
    });
    return (id) => {
      held = ledger.start(work, { kind: 'geolocation', api: 'watchPosition', detail: 'watchPosition' }, boundary);
      watches.set(id, held);
    };
  });

  patcher.after(api, 'clearWatch', (_, [id]) => {
    const held = watches.get(id);
    watches.delete(id);
    if (held) ledger.release(held);
  });
};
