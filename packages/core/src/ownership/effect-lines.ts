import type { EffectSite } from './model';
import { rawPlacesOf } from '../stack';

/** Stretches of the scripts that run, before any source map. */
export type Lines = { file: string; first: number; last: number }[];

// The hook's call, and the call of a wrapper around it. The first frame of a hook's stack is React's.
const CALLS = 2;
// For a dependency array that is declared between the callback and the call.
const MARGIN = 2;

/** Where an effect's callback is likely to stand: in the hook's call, or just above it. Only the source can confirm that. */
export function linesOf({ stack, code }: EffectSite): Lines {
  const length = code.text.split('\n').length;
  const calls = rawPlacesOf(stack).slice(1, 1 + CALLS);
  return calls.map(({ file, line }) => ({ file, first: line - length - MARGIN, last: line + length - 1 }));
}

export const isWithin = ({ file, line }: { file: string; line: number }, lines: Lines): boolean =>
  lines.some((one) => file === one.file && line >= one.first && line <= one.last);
