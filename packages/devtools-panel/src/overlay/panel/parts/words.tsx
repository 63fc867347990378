import { printable } from '@react-effect-monitor/core';
import type { JSX } from 'preact';

// A run without a space that the narrowest pane may not hold.
const LONG_RUN = /\S{25,}/;
const JOINTS = /(?<=[/?&=(,])(?=[\w$])|(?<=[\w$)\]])(?=\.[a-z_$])/i;
// In coloured code, the name after a dot is in the next piece.
const LAST_DOT = /(?=\.$)/;
const HYPHENATED = /(["']?\b\w+(?:-\w+)+["']?)/;
const MAX_UNBROKEN = 30;

export const hasLongRun = (text: string): boolean => LONG_RUN.test(text);

/**
 * Text that wraps between names, never in one: a path, a URL or a chain of calls may break at its joints, and
 * `stale-update` stays whole. `isLong` says that the text is a piece of a long run.
 */
export function Words({ text, isLong = false }: { text: string; isLong?: boolean }): JSX.Element {
  const runs = printable(text).split(new RegExp(`(${LONG_RUN.source})`));
  return <>{runs.map((run, index) => (index % 2 || isLong ? withJoints(run, isLong) : keepHyphens(run)))}</>;
}

function withJoints(run: string, isPiece: boolean): JSX.Element[] {
  const pieces = run.split(JOINTS).flatMap((piece) => (isPiece ? piece.split(LAST_DOT) : piece));
  return pieces.map((piece, index) => (
    <>
      {(index > 0 || piece.startsWith('.')) && <wbr />}
      {keepHyphens(piece)}
    </>
  ));
}

function keepHyphens(text: string): (JSX.Element | string)[] {
  return text
    .split(HYPHENATED)
    .map((part, index) => (index % 2 && part.length <= MAX_UNBROKEN ? <span class="whole">{part}</span> : part));
}
