export const DEFAULT_SHORTCUT = 'Alt+Shift+E';

/** Goes by the physical key, because Alt changes the character on a Mac. */
export function isShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const keys = shortcut.split('+');
  return (
    // A browser's autofill sends a keydown with no code.
    event.code?.replace(/Key|Digit/, '') === keys.pop() &&
    Object.entries({ Ctrl: event.ctrlKey, Alt: event.altKey, Shift: event.shiftKey, Meta: event.metaKey }).every(
      ([name, held]) => held === keys.includes(name),
    )
  );
}
