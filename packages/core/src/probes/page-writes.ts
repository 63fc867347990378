import { guarded } from '../guard';
import type { Probe } from './probe';

// happy-dom binds a storage's methods for good, so one of ours may be called long after its monitor has stopped.
let noteStorageWrite: (() => void) | undefined;

/** Writes that leave nothing to clean up, but show what kinds of work an effect does. */
export const pageWrites: Probe = ({ patcher, context, emit }) => {
  const note = (what: 'storage write' | 'title') => (): void => {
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
};
