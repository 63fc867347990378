import MagicString from 'magic-string';
import { endOf, type Node, startOf } from './tree';

/** Changes to a file that move no line. Of two wraps around the same node, the first is the outer. */
export interface Edits {
  wrap(node: Node, before: string, after: string): void;
  replace(start: number, end: number, text: string): void;
  apply(): MagicString;
}

export function createEdits(text: string): Edits {
  const result = new MagicString(text);
  const wraps: { start: number; end: number; before: string; after: string }[] = [];
  return {
    wrap: (node, before, after) => void wraps.push({ start: startOf(node), end: endOf(node), before, after }),
    replace(start, end, replacement) {
      if (end > start) result.update(start, end, replacement + text.slice(start, end).replace(/[^\n]/g, ''));
    },
    apply() {
      wraps.sort((one, other) => one.start - other.start || other.end - one.end);
      for (const { start, end, before, after } of wraps) result.appendRight(start, before).prependLeft(end, after);
      return result;
    },
  };
}
