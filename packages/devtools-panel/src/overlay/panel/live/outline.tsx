import type { JSX } from 'preact';
import { usePanel } from '../context';
import { useTicks } from '../redraw';

const MAX_BOXES = 50;

/** Boxes of our own over the component's elements, which are never touched. */
export function Outline({ id, component }: { id: number; component: string }): JSX.Element {
  // The page may scroll or move beneath it.
  useTicks(100);
  const boxes = usePanel()
    .shell.engine.elementsOf(id)
    .slice(0, MAX_BOXES)
    .map((element) => element.getBoundingClientRect())
    .filter(({ width, height }) => width || height);

  return (
    <div aria-hidden="true">
      {boxes.map(({ left, top, width, height }, index) => (
        <div class="outline" style={{ left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` }}>
          {index === 0 && <span class={top < 24 ? 'inside' : undefined}>{component}</span>}
        </div>
      ))}
    </div>
  );
}
