import { guarded } from '../platform/guard';
import type { Resource, Start } from '../ownership/model';
import { isNode } from '../values/look';
import type { Probe } from './probe';
import { describeTarget, targetOf } from './targets';

// Those that fire again and again. `onload` is over once it has.
const EVENTS =
  `resize scroll wheel keydown keyup keypress click dblclick contextmenu mousedown mousemove mouseup pointerdown pointermove
  pointerup touchstart touchmove touchend dragover drop copy paste focus blur message storage popstate hashchange beforeunload
  online offline error unhandledrejection visibilitychange selectionchange fullscreenchange`.split(/\s+/);

/** `window.onresize = …` and its kin. The next assignment releases the one before. */
export const handlerProperties: Probe = ({ patcher, context, registry }) => {
  for (const target of globalThis.document ? [globalThis, document] : []) {
    const name = describeTarget(target);
    for (const event of EVENTS) {
      const api = `on${event}`;
      let resource: Resource | undefined;
      const hear = guarded(() => resource && registry.fire(resource));

      function end(): void {
        if (!resource) return;
        registry.release(resource);
        resource = undefined;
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
          target: targetOf(target),
          callback: handler,
          release: `${name}.${api} = null`,
        };
        resource = registry.start(work, start, boundary);
        resource.lastEvent = event;
        patcher.callQuietly(target, 'addEventListener', event, hear, { passive: true });
      });
      patcher.onStop(() => resource && patcher.callQuietly(target, 'removeEventListener', event, hear));
    }
  }
};
