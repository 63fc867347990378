import { guarded } from './guard';
import type { Saved, Settings } from './settings';

type Spot = NonNullable<Settings['badge']>;

export interface Drag {
  /** Whether this click is only the end of a drag. */
  endsWith(click: MouseEvent): boolean;
}

const STEP = 24;
const ARROWS: Record<string, Spot> = {
  ArrowLeft: { x: -STEP, y: 0 },
  ArrowRight: { x: STEP, y: 0 },
  ArrowUp: { x: 0, y: -STEP },
  ArrowDown: { x: 0, y: STEP },
};
// No hand is quite still during a click, and a finger least of all.
const SLACK = { mouse: 4, other: 10 };

const AXES = ['x', 'y'] as const;
const fit = (share: number): number => Math.round(Math.min(Math.max(share, 0), 1) * 1e4) / 1e4;

/**
 * Lets the badge be moved within its parent. Its spot is a share of the free room on each axis, so the styles keep it
 * in view whatever becomes of the window's size, the panel's or its own.
 */
export function makeDraggable(badge: HTMLElement, saved: Saved['badge'], save: (spot?: Spot) => void): Drag {
  let press: { at: Spot; from: DOMRect } | undefined;
  let draggedTo: Spot | undefined;

  function show(spot: unknown): void {
    for (const axis of AXES) {
      const share: unknown = Reflect.get(Object(spot), axis);
      badge.style.setProperty(`--${axis}`, typeof share === 'number' ? `${fit(share)}` : null);
    }
  }

  function move(from: DOMRect, by: Spot): Spot {
    const area = (badge.parentElement ?? badge).getBoundingClientRect();
    const shareOf = (axis: keyof Spot, room: number): number =>
      // A panel that leaves no room must not make the badge forget its spot.
      room < 1
        ? Number(getComputedStyle(badge).getPropertyValue(`--${axis}`))
        : fit((from[axis] + by[axis] - area[axis]) / room);
    const spot = { x: shareOf('x', area.width - from.width), y: shareOf('y', area.height - from.height) };
    show(spot);
    return spot;
  }

  badge.onpointerdown = guarded((event) => {
    if (event.button !== 0) return;
    press = { at: { x: event.clientX, y: event.clientY }, from: badge.getBoundingClientRect() };
    draggedTo = undefined;
    badge.setPointerCapture?.(event.pointerId);
  });
  badge.onpointermove = guarded((event) => {
    if (!press || !badge.hasPointerCapture?.(event.pointerId)) return;
    event.stopPropagation();
    const by = { x: event.clientX - press.at.x, y: event.clientY - press.at.y };
    const slack = event.pointerType === 'mouse' ? SLACK.mouse : SLACK.other;
    if (draggedTo || Math.hypot(by.x, by.y) > slack) draggedTo = move(press.from, by);
  });
  badge.addEventListener(
    'lostpointercapture',
    guarded(() => press && draggedTo && save(draggedTo)),
  );
  badge.onkeydown = guarded((event) => {
    const by = ARROWS[event.key];
    if ((!by && event.key !== 'Home') || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const spot = by && move(badge.getBoundingClientRect(), by);
    show(spot);
    save(spot);
  });

  show(saved);
  // A click made with the keyboard has no detail.
  return { endsWith: (click) => click.detail > 0 && draggedTo !== undefined };
}
