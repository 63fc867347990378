import type { JSX } from 'preact';
import { usePanel } from './context';
import { clamp, type Layout } from './layout';

const STEP = 24;
const KEYS = {
  bottom: ['ArrowUp', 'ArrowDown'],
  left: ['ArrowRight', 'ArrowLeft'],
  right: ['ArrowLeft', 'ArrowRight'],
};

export function Resizer({ layout }: { layout: Layout }): JSX.Element {
  const { save } = usePanel();
  const { dock, dimension, size, min, max } = layout;
  const resize = (to: number): void => save({ [dimension]: clamp(to, min, max) });

  return (
    <div
      class="resizer"
      role="separator"
      tabIndex={0}
      aria-label="Panel size"
      aria-orientation={dock === 'bottom' ? 'horizontal' : 'vertical'}
      aria-valuenow={size}
      aria-valuemin={min}
      aria-valuemax={max}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) => {
        if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
        event.stopPropagation();
        resize({ bottom: innerHeight - event.clientY, left: event.clientX, right: innerWidth - event.clientX }[dock]);
      }}
      onKeyDown={(event) => {
        const [grow, shrink] = KEYS[dock];
        if (event.key !== grow && event.key !== shrink) return;
        event.preventDefault();
        resize(size + (event.key === grow ? STEP : -STEP));
      }}
    />
  );
}
