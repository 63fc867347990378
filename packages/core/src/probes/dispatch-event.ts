import type { Probe } from './probe';
import { eventTargetHolders } from './targets';

/** Tells ownership where a scripted event begins and ends: its listeners are not the work of whoever sent it. */
export const dispatchEvents: Probe = ({ patcher, context, view }) => {
  patcher.replace(globalThis.HTMLElement?.prototype, 'click', () => ({
    apply: (native, self, args) => context.dispatching({ type: 'click' } as Event, native, self ?? globalThis, args),
  }));
  for (const holder of eventTargetHolders(view, 'dispatchEvent')) {
    patcher.replace(holder, 'dispatchEvent', () => ({
      apply: (native, self, args) =>
        typeof args[0] === 'object' && args[0]
          ? context.dispatching(args[0], native, self, args)
          : Reflect.apply(native, self, args),
    }));
  }
};
