import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { mask } from '../report/mask';
import type { SourceFile } from '../source/files';
import type { Node } from '../code/syntax';

// Fewer lines of context leave out a neighbouring line that holds a credential.
const CONTEXTS = [3, 1];
const OUTSIDE_PROJECT = /^(\/|\.\.\/|[A-Za-z]:)|(^|\/)node_modules\/|[\p{Cc}"]/u;

export const canBePatched = ({ path, text, isAsServed }: SourceFile): boolean =>
  text !== undefined && !isAsServed && !OUTSIDE_PROJECT.test(path);

/** Leaves the lines that another patch may change out of a hunk's context, so that both patches apply in any order. */
function trimContext(hunk: StructuredPatchHunk, mayChange: (line: number) => boolean): void {
  const isContext = (line: string): boolean => line.startsWith(' ');
  const leading = hunk.lines.findIndex((line) => !isContext(line));
  const trailing = hunk.lines.toReversed().findIndex((line) => !isContext(line));
  const lastLine = hunk.oldStart + hunk.oldLines - 1;
  const before = Array.from({ length: leading }, (_, index) => hunk.oldStart + index).findLastIndex(mayChange) + 1;
  // With no line after it, git would take the hunk for the end of the file.
  const after = Array.from({ length: trailing - 1 }, (_, index) => lastLine - index).findLastIndex(mayChange) + 1;
  hunk.lines = hunk.lines.slice(before, hunk.lines.length - after);
  hunk.oldStart += before;
  hunk.newStart += before;
  hunk.oldLines -= before + after;
  hunk.newLines -= before + after;
}

function diffWith(
  { path, text = '' }: SourceFile,
  changed: string,
  others: Node[],
  context: number,
): string | undefined {
  const { hunks } = structuredPatch(path, path, text, changed, '', '', { context });
  const isInOther = (line: number): boolean =>
    others.some(({ loc }) => loc && loc.start.line <= line && line <= loc.end.line);
  // The file may begin with a byte-order mark, which its text here lacks.
  for (const hunk of hunks) trimContext(hunk, (line) => line === 1 || isInOther(line));
  if ((hunks[0]?.oldStart ?? 1) === 1) return undefined;
  // With no "diff --git" line, git takes the path from the working folder, which may lie inside a repository.
  const name = path.includes(' ') ? `${path}\t` : path;
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
  return [`--- a/${name}`, `+++ b/${name}`, ...body, ''].join('\n');
}

/** Undefined where nothing changed, or where it would have to show a credential. `others` are the file's other effects. */
export const unifiedDiff = (source: SourceFile, changed: string, others: Node[]): string | undefined =>
  CONTEXTS.map((context) => diffWith(source, changed, others, context)).find((diff) => diff && mask(diff) === diff);
