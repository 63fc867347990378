import { guarded } from '../guard';
import type { Held, Start } from '../ownership/model';
import { isNode } from '../values/look';
import type { Probe } from './probe';
import { describeTarget } from './targets';

// Those that fire again and again. `onload` is over once it has.
const EVENTS =
  `resize scroll wheel keydown keyup keypress click dblclick contextmenu mousedown mousemove mouseup pointerdown pointermove
  pointerup touchstart touchmove touchend dragover drop copy paste focus blur message storage popstate hashchange beforeunload
  online offline error unhandledrejection visibilitychange selectionchange fullscreenchange`.split(/\s+/);

/** `window.onresize = …` and its kin. The next assignment releases the one before. */
export const handlerProperties: Probe = ({ patcher, context, ledger }) => {
  for (const target of globalThis.document ? [globalThis, document] : []) {
    const name = describeTarget(target);
    for (const event of EVENTS) {
      const api = `on${event}`;
      let held: Held | undefined;
      const hear = guarded(() => held && ledger.fire(held));

      function end(): void {
        if (!held) return;
        ledger.release(held);
        held = undefined;
        patcher.callQuietly(target, 'removeEventListener', event, hear);
      }

      patcher.assigns(target, api, (self, handler, boundary) => {
        // An emulator's elements may share the accessor.
        if (isNode(self) && self !== target) return;
        end();
        const work = typeof handler === 'function' ? context.current() : undefined;
        // A cleanup puts back what it found.
        if (!work || work.step === 'cleanup') return;
        const start: Start = {
          kind: 'listener',
          api,
          event,
          detail: `"${event}" on ${name}`,
          callback: handler,
          release: `${name}.${api} = null`,
        };
        held = ledger.start(work, start, boundary);
        held.lastEvent = event;
        patcher.callQuietly(target, 'addEventListener', event, hear, { passive: true });
      });
      patcher.onStop(() => held && patcher.callQuietly(target, 'removeEventListener', event, hear));
    }
  }
};
