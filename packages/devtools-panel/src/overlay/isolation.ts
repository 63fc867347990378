import { listen, type Undo } from './guard';

/**
 * Hides the overlay's events from the app, whose menus, shortcuts, scroll locks and focus traps would act on them.
 * Many of those listen in the capture phase, so an event is stopped at the window, and the overlay gets a copy that
 * cannot leave the shadow root. The browser's own default action still happens.
 */
export function isolateEvents(host: HTMLElement): Undo {
  let pressedHere = false;

  // prettier-ignore
  return listen([
    'pointerdown', 'pointerup', 'mousedown', 'mouseup', 'touchstart', 'touchmove', 'touchend', 'click', 'dblclick',
    'contextmenu', 'wheel', 'keydown', 'keypress', 'keyup', 'input', 'copy', 'paste', 'focus', 'focusin', 'blur', 'focusout',
  ], (event) => {
    const path = event.composedPath();
    const here = path.includes(host);
    if (/down/.test(event.type)) pressedHere = here;
    // The app must hear the end of a drag or a key press that began in it.
    if (!here || (/up/.test(event.type) && !pressedHere)) return;

    event.stopImmediatePropagation();
    if (!/down|^click|input/.test(event.type)) return;
    const init = new Proxy(event, { get: (_, key) => key !== 'composed' && Reflect.get(event, key) });
    if (!path[0]?.dispatchEvent(Reflect.construct(event.constructor, [event.type, init]))) event.preventDefault();
  });
}
