import type { EffectSite } from './model';
import { rawPlacesOf } from '../stack';

/** A stretch of the script that runs, before any source map. */
export interface Lines {
  file: string;
  first: number;
  last: number;
}

/** Where an effect's callback stands, if it is written in the hook's call. The first frame of a hook's stack is React's. */
export function linesOf({ stack, code }: EffectSite): Lines | undefined {
  const [, call] = rawPlacesOf(stack);
  return call && { file: call.file, first: call.line, last: call.line + code.text.split('\n').length - 1 };
}

export const isWithin = ({ file, line }: { file: string; line: number }, lines: Lines): boolean =>
  file === lines.file && line >= lines.first && line <= lines.last;
