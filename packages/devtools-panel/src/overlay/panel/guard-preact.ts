import { options } from 'preact';
import { guarded } from '../guard';

/** Puts every render and event handler behind the overlay's boundary. This Preact is bundled, so it is ours alone. */
export function guardPreact(): void {
  options.debounceRendering = (flush) => void Promise.resolve().then(guarded(flush));
  options.vnode = ({ type, props }) => {
    if (typeof type !== 'string') return;
    for (const [name, handler] of Object.entries<unknown>(props)) {
      if (!name.startsWith('on') || typeof handler !== 'function') continue;
      Object.assign(props, { [name]: guarded((event: Event) => handler(event)) });
    }
  };
}
