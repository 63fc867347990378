import { listen, type Undo } from '../guard';
import type { Shell } from '../shell';

/**
 * Lets the panel hold the focus without the app noticing, as the browser's own devtools do: a focus trap would pull it
 * back, and a menu would close on blur. The focus is handed back when the user returns to the app.
 */
export function borrowFocus({ host, layer }: Shell, container: HTMLElement): Undo {
  let lender: HTMLElement | undefined;

  const handBack = (): void => lender?.focus({ preventScroll: true });
  const sendMissedBlur = (relatedTarget: EventTarget | null): void => {
    const blurred = lender;
    lender = undefined;
    blurred?.dispatchEvent(new FocusEvent('blur', { composed: true, relatedTarget }));
    blurred?.dispatchEvent(new FocusEvent('focusout', { composed: true, bubbles: true, relatedTarget }));
  };

  // Only the app's events arrive here: the overlay's own are stopped earlier.
  const undo = [
    listen(['blur', 'focusout'], (event) => {
      const [target] = event.composedPath();
      if (event.relatedTarget !== host || !(target instanceof HTMLElement)) return;
      event.stopImmediatePropagation();
      lender = target;
    }),
    listen(['focus', 'focusin'], (event) => {
      const [target] = event.composedPath();
      if (!(target instanceof Element)) return;
      if (target !== lender) return sendMissedBlur(target);
      event.stopImmediatePropagation();
      if (event.type === 'focusin') lender = undefined;
    }),
    // The press then moves the focus on from where the app believes it to be.
    listen(['pointerdown'], handBack),
  ];

  return () => {
    handBack();
    if (container.matches(':focus-within')) layer.querySelector<HTMLElement>('.badge')?.focus();
    undo.forEach((step) => step());
    sendMissedBlur(null);
  };
}
