import type { Engine } from '@react-effect-monitor/core';
import { useLayoutEffect, useReducer } from 'preact/hooks';
import { guarded } from '../guard';

const MIN_GAP_MS = 200;

export function useRedraw(): [draws: number, redraw: () => void] {
  return useReducer<number, void>((draws) => draws + 1, 0);
}

/** Follows the engine at a pace that a busy app cannot raise. */
export function useEngineChanges(engine: Engine, redraw: () => void): void {
  useLayoutEffect(() => {
    let timer: number | undefined;
    const unsubscribe = engine.subscribe(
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
  }, [engine, redraw]);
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
