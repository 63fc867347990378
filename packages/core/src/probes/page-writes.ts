import type { Probe } from './probe';

/** Writes that leave nothing to clean up, but show what kinds of work an effect does. */
export const pageWrites: Probe = ({ patcher, context, emit }) => {
  const note = (what: 'storage write' | 'title') => (): void => {
    const work = context.currentWriter();
    if (typeof work === 'object') emit.touched(work, what);
  };
  patcher.after(globalThis.Storage?.prototype, 'setItem', note('storage write'));
  patcher.assigns(globalThis.document, 'title', note('title'));
};
