const KEYS = { horizontal: ['ArrowLeft', 'ArrowRight'], vertical: ['ArrowUp', 'ArrowDown'] };

/** Arrow keys, Home and End among the items of a group that is one tab stop. The selection follows the focus. */
export function moveWithArrows(event: KeyboardEvent, selector: string, direction: keyof typeof KEYS): void {
  if (!(event.currentTarget instanceof Element)) return;
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const at = items.findIndex((item) => item === event.target);
  const to = [at - 1, at + 1, 0, items.length - 1][[...KEYS[direction], 'Home', 'End'].indexOf(event.key)];
  if (at < 0 || to === undefined) return;

  event.preventDefault();
  items[to]?.focus();
  // Not click(), whose event would leave the shadow root.
  items[to]?.dispatchEvent(new Event('click'));
}
