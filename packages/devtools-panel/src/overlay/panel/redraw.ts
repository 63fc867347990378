import { useLayoutEffect, useReducer } from 'preact/hooks';
import { guarded } from '../guard';
import type { History } from '../history';

const MIN_GAP_MS = 200;

export function useRedraw(): [draws: number, redraw: () => void] {
  return useReducer<number, void>((draws) => draws + 1, 0);
}

/** Follows the engine at a pace that a busy app cannot raise. */
export function useEngineChanges(history: History, redraw: () => void): void {
  useLayoutEffect(() => {
    let timer: number | undefined;
    const unsubscribe = history.subscribe(
      guarded(() => {
        timer ??= window.setTimeout(() => {
          timer = undefined;
          redraw();
        }, MIN_GAP_MS);
      }),
    );
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [history, redraw]);
}

/** Draws again at a steady pace, and returns a number that changes each time. */
export function useTicks(everyMs: number): number {
  const [ticks, tick] = useRedraw();
  useLayoutEffect(() => {
    const timer = setInterval(() => document.hidden || tick(), everyMs);
    return () => clearInterval(timer);
  }, [everyMs, tick]);
  return ticks;
}
