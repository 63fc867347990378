import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatNumber } from '../format';

interface PagedProps<Item> {
  items: Item[];
  first: number;
  children: (item: Item) => JSX.Element;
}

const PAGE = 50;

/** A list whose cost to draw does not grow with its length. */
export function Paged<Item>({ items, first, children }: PagedProps<Item>): JSX.Element {
  const [shown, setShown] = useState(first);
  const hidden = items.length - shown;
  return (
    <ul>
      {items.slice(0, shown).map(children)}
      {hidden > 0 && (
        <li key="more">
          <button class="more" onClick={() => setShown(shown + PAGE)}>
            Show {hidden > PAGE ? `${PAGE} more of ${formatNumber(hidden)}` : `${hidden} more`}
          </button>
        </li>
      )}
    </ul>
  );
}
