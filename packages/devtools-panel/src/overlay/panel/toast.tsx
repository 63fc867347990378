import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Notice } from './context';

const SHOWN_MS = 5000;
// Long enough to reach the button with the keyboard.
const UNDOABLE_MS = 15_000;

export function Toast({ notice, onDone }: { notice?: Notice; onDone: () => void }): JSX.Element {
  useLayoutEffect(() => {
    const timer = notice && setTimeout(onDone, notice.undo ? UNDOABLE_MS : SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);

  const undo = (): void => {
    notice?.undo?.();
    onDone();
  };

  // Screen readers announce only a region that was there before its text.
  return (
    <div role="status">
      {notice && (
        <p class="toast">
          {notice.text}
          {notice.undo && <button onClick={undo}>Undo</button>}
        </p>
      )}
    </div>
  );
}
