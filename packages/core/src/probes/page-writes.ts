import type { Touch } from '../ownership/events';
import type { AnyFunction } from '../platform';
import { guarded } from '../platform/guard';
import { captureStack } from '../stack';
import type { Probe } from './probe';

type Note = (args: unknown[], boundary: AnyFunction, self?: any) => void;

// happy-dom binds a storage's methods for good, so one of ours may be called long after its monitor has stopped.
let noteStorageWrite: Note | undefined;

const textOf = (args: unknown[]): string =>
  args
    .filter((value) => Object(value) !== value)
    .map(String)
    .join();

/** Writes that leave nothing to clean up, but show what an effect does. */
export const pageWrites: Probe = ({ patcher, context, emit }) => {
  const noteOf = (what: Touch): Note =>
    guarded((args, boundary, self) => {
      // A navigation is rare, and worth the search for the listener that made it.
      const work = what === 'navigation' ? context.current() : context.currentWriter();
      if (typeof work !== 'object') return;
      emit.touched(work, what, what === 'message' ? '' : textOf(args), () => captureStack(boundary));
      const [key, next] = args;
      // The value is read as a property, because a test may count the calls of getItem.
      if (what === 'storage write' && work.owner.effect?.runs === 1 && typeof key === 'string')
        emit.replacedStored(work, key, textOf([next]), () => self[key]);
    });

  function noteCalls(holder: unknown, key: string, note: Note): void {
    function apply(native: any, self: unknown, args: unknown[]): unknown {
      note(args, apply, self);
      return Reflect.apply(native, self, args);
    }
    patcher.replace(holder, key, () => ({ apply }));
  }

  noteStorageWrite = noteOf('storage write');
  patcher.onStop(() => (noteStorageWrite = undefined));
  noteCalls(globalThis.Storage?.prototype, 'setItem', (...given) => noteStorageWrite?.(...given));
  const noteTitle = noteOf('title');
  patcher.assigns(globalThis.document, 'title', (_, title, boundary) => noteTitle([title], boundary));
  noteCalls(globalThis.HTMLElement?.prototype, 'focus', noteOf('focus'));
  for (const Field of [globalThis.HTMLInputElement, globalThis.HTMLTextAreaElement])
    for (const key of ['select', 'setSelectionRange']) noteCalls(Field?.prototype, key, noteOf('selection'));
  for (const key of ['pushState', 'replaceState', 'back', 'forward', 'go'])
    noteCalls(globalThis.history, key, noteOf('navigation'));
  noteCalls(globalThis.navigator, 'sendBeacon', noteOf('message'));
  noteCalls(globalThis.WebSocket?.prototype, 'send', noteOf('message'));
  for (const Class of [globalThis.Worker, globalThis.BroadcastChannel])
    noteCalls(Class?.prototype, 'postMessage', noteOf('message'));
};
