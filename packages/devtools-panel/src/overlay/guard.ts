import { logFault, unowned } from '@react-effect-monitor/core';

export type Undo = () => void;

export const reportFault = (error: unknown): void => logFault(error, 'The overlay');

/** The overlay's one boundary: what runs inside belongs to no component, and its faults stop here. */
export function guarded<Args extends unknown[]>(run: (...args: Args) => unknown): (...args: Args) => void {
  return (...args) => {
    try {
      unowned(() => run(...args));
    } catch (error) {
      reportFault(error);
    }
  };
}

/** Listens on the window in the capture phase, ahead of the document and all that is in it. */
export function listen<Type extends keyof WindowEventMap>(
  types: Type[],
  handle: (event: WindowEventMap[Type]) => void,
): Undo {
  const listener = guarded(handle);
  for (const type of types) window.addEventListener(type, listener, true);
  return () => types.forEach((type) => window.removeEventListener(type, listener, true));
}
