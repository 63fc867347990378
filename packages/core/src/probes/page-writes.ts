import type { Touch } from '../ownership/events';
import { guarded } from '../platform/guard';
import type { Probe } from './probe';

// happy-dom binds a storage's methods for good, so one of ours may be called long after its monitor has stopped.
let noteStorageWrite: (() => void) | undefined;

/** Writes that leave nothing to clean up, but show what an effect does. */
export const pageWrites: Probe = ({ patcher, context, emit }) => {
  const note = (what: Touch) => (): void => {
    const work = context.currentWriter();
    if (typeof work === 'object') emit.touched(work, what);
  };
  noteStorageWrite = guarded(note('storage write'));
  patcher.onStop(() => (noteStorageWrite = undefined));
  patcher.replace(globalThis.Storage?.prototype, 'setItem', () => ({
    apply(native, self, args) {
      noteStorageWrite?.();
      return Reflect.apply(native, self, args);
    },
  }));
  patcher.assigns(globalThis.document, 'title', note('title'));

  function noteCalls(holder: unknown, key: string, what: Touch): void {
    const observe = guarded(note(what));
    patcher.replace(holder, key, () => ({
      apply: (native, self, args) => (observe(), Reflect.apply(native, self, args)),
    }));
  }
  noteCalls(globalThis.HTMLElement?.prototype, 'focus', 'focus');
  for (const key of ['pushState', 'replaceState', 'back', 'forward', 'go'])
    noteCalls(globalThis.history, key, 'navigation');
};
