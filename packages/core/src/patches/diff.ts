import { structuredPatch } from 'diff';
import { mask } from '../report/mask';
import type { SourceFile } from '../source/files';

// Fewer lines of context leave out a neighbouring line that holds a credential.
const CONTEXTS = [3, 1];
const OUTSIDE_PROJECT = /^(\/|\.\.\/|[A-Za-z]:)|(^|\/)node_modules\/|[\p{Cc}"]/u;

export const canBePatched = ({ path, text, isAsServed }: SourceFile): boolean =>
  text !== undefined && !isAsServed && !OUTSIDE_PROJECT.test(path);

function diffWith({ path, text = '' }: SourceFile, changed: string, context: number): string | undefined {
  const { hunks } = structuredPatch(path, path, text, changed, '', '', { context });
  const [first] = hunks;
  if (!first) return undefined;
  // The file may begin with a byte-order mark, which its text here lacks.
  if (first.oldStart === 1) {
    if (!first.lines.shift()?.startsWith(' ')) return undefined;
    Object.assign(first, { oldStart: 2, newStart: 2, oldLines: first.oldLines - 1, newLines: first.newLines - 1 });
  }
  // With no "diff --git" line, git takes the path from the working folder, which may lie inside a repository.
  const name = path.includes(' ') ? `${path}\t` : path;
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
  return [`--- a/${name}`, `+++ b/${name}`, ...body, ''].join('\n');
}

/** Undefined where nothing changed, or where it would have to show a credential. */
export const unifiedDiff = (source: SourceFile, changed: string): string | undefined =>
  CONTEXTS.map((context) => diffWith(source, changed, context)).find((diff) => diff && mask(diff) === diff);
