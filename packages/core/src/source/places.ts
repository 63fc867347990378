// Tells an effect from the others in its file by its order alone, since a fix may change all of its code.

import type { Position, SourceFile } from './files';
import { remembered } from './remember';

const DECLARATION = /^(?:export\s+)?(?:default\s+)?(?:async\s+)?(?:function\*?|class|const|let|var)\s+([\w$]+)/;
// A callee, and its first argument where that is a string: for a listener, the event's name.
const CALL = /((?:new )?[\w$]+)\s*(?:<[^<>()]*>)?\(\s*(?:['"`]([^'"`\n]*))?/g;

export const linesIn = remembered(({ text }: SourceFile) => text?.split(/\r\n|[\n\r]/));

export const callsIn = (code: string[]): string[][] =>
  [
    ...code
      .join('\n')
      .replace(/\/\*[^]*?\*\/|(^|\s)\/\/.*/g, '')
      .matchAll(CALL),
  ].map(([, callee = '', name = '']) => [callee, callee.endsWith('Listener') ? name : '']);

/** The top-level declaration around a position: its name, its code before the position, and that from there on. */
export function declarationAt(at: Position): { name: string; before: string[]; after: string[] } {
  const lines = linesIn(at.source) ?? [];
  const start = Math.max(
    lines.slice(0, at.line).findLastIndex((line) => DECLARATION.test(line)),
    0,
  );
  const line = lines[at.line - 1] ?? '';
  return {
    name: DECLARATION.exec(lines[start] ?? '')?.[1] ?? '',
    before: [...lines.slice(start, at.line - 1), line.slice(0, at.column - 1)],
    after: [line.slice(at.column - 1), ...lines.slice(at.line)],
  };
}

/** Which effect of how many in its declaration, so that it is taken for no other once one is added. */
export function placeOfEffect(at: Position, path = at.source.path): string {
  const { name, before, after } = declarationAt(at);
  const end = after.findIndex((line, index) => index > 0 && DECLARATION.test(line));
  const effectsIn = (code: string[]): number =>
    callsIn(code).filter(([callee]) => /^use\w*Effect$/.test(callee ?? '')).length;
  const upToLineEnd = [...before.slice(0, -1), `${before.at(-1)}${after[0]}`];
  const all = [...upToLineEnd, ...after.slice(1, end < 0 ? undefined : end)];
  return `${path} ${name} ${effectsIn(upToLineEnd)} of ${effectsIn(all)}`;
}
