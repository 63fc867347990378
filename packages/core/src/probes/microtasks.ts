import { ROUNDS } from '../ownership/continuations';
import { builtin } from '../platform';
import type { Call } from './patcher';
import type { Probe } from './probe';
import { isMock } from './slots';

/** In Node only promises carry the owner by themselves. In a browser, every microtask does. */
export const microtasks: Probe = ({ patcher, context, view }) => {
  const carryOwner = ({ work, args }: Call): void => {
    const [callback] = args;
    if (typeof callback === 'function') args[0] = () => context.call({ ...work, awaited: true }, ROUNDS.none, callback);
  };
  for (const holder of builtin ? new Set([globalThis, view]) : []) {
    patcher.owned(holder, 'queueMicrotask', carryOwner, { accepts: (native) => !isMock(native) });
  }
};
