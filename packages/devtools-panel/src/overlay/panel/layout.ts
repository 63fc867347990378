import { useLayoutEffect } from 'preact/hooks';
import { listen } from '../guard';
import type { Settings } from '../settings';
import type { Shell } from '../shell';

export interface Layout {
  dock: Settings['dock'];
  /** The setting that holds the size for this dock. */
  dimension: 'height' | 'width';
  size: number;
  min: number;
  max: number;
  canDockAside: boolean;
}

const DEFAULT_SIZE = { height: 400, width: 480 };
const MIN_SIZE = { height: 180, width: 340 };
const ROOM_FOR_BADGE = 62;

/** The saved dock and size, fitted to the window. Publishes them to the styles, which move the badge out of the way. */
export function useLayout(shell: Shell, redraw: () => void): Layout {
  const saved = shell.saved();
  const canDockAside = innerWidth >= 640;
  const dock = canDockAside && (saved.dock === 'left' || saved.dock === 'right') ? saved.dock : 'bottom';
  const dimension = dock === 'bottom' ? 'height' : 'width';
  const max = (dock === 'bottom' ? innerHeight : innerWidth) - ROOM_FOR_BADGE;
  const min = Math.min(MIN_SIZE[dimension], max);
  const wanted = saved[dimension];
  const size = clamp(typeof wanted === 'number' ? wanted : DEFAULT_SIZE[dimension], min, max);

  useLayoutEffect(() => listen(['resize'], () => redraw()), [redraw]);
  useLayoutEffect(() => {
    shell.layer.dataset.dock = dock;
    shell.layer.style.setProperty('--size', `${size}px`);
    return () => void delete shell.layer.dataset.dock;
  }, [shell, dock, size]);

  return { dock, dimension, size, min, max, canDockAside };
}

export function clamp(value: number, min: number, max: number): number {
  return Math.round(Math.min(Math.max(value, min), max));
}
