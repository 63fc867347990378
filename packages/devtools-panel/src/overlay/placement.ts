import { guarded, listen, type Undo } from './guard';

const isOpen = (node: unknown): node is Element =>
  node instanceof Element && node.matches('dialog:modal,:popover-open');

/**
 * Keeps the host where it can be used. That is beside the body, out of reach of what apps do to the body's children,
 * or in the topmost modal dialog, since all else is inert while one is open.
 */
export function keepReachable(host: HTMLElement, layer: HTMLElement): Undo {
  let stack: Element[] = [];

  const place = (opened: unknown[]): void => {
    stack = [...stack.filter((node) => !opened.includes(node)), ...opened].filter(isOpen);
    const top = stack.at(-1);
    const parent = top ?? document.documentElement;
    if (host.parentNode === parent) return;

    // Last, where React's own insertions and removals never meet it. If React empties the dialog, it is put back.
    parent.append(host);
    layer.showPopover?.();

    // Watching every insertion on the page has a cost, which is paid only while a dialog could take the host with it.
    observer.disconnect();
    for (const root of [document, parent.getRootNode()]) {
      observer.observe(root, { subtree: true, attributeFilter: ['open'], childList: !!top });
    }
    observer.observe(parent, { childList: true });
  };
  const placeAmong = (nodes: unknown[]): void => place(nodes.filter((node) => node instanceof HTMLDialogElement));

  const observer = new MutationObserver(
    guarded((records) => placeAmong(records.map((record) => record.attributeName && record.target))),
  );
  placeAmong([...document.querySelectorAll('dialog'), document.activeElement?.closest('dialog')]);
  // A dialog in a shadow root is out of the observer's sight, but opening it moves the focus.
  const unlisten = listen(['focusin', 'toggle'], (event) => placeAmong(event.composedPath().reverse()));
  // The browser closes a popover on a press outside it, whatever becomes of the event, so the host steps inside first.
  layer.onpointerenter = guarded(() =>
    place([...(host.parentNode?.querySelectorAll('[popover=""],[popover=auto]') ?? [])]),
  );

  return () => {
    unlisten();
    observer.disconnect();
    host.remove();
  };
}
