import { yieldToPage } from '../platform/idle';

/** A place in one of a map's sources. All three count from 0. */
export interface Mapped {
  source: number;
  line: number;
  column: number;
}

/** Where a line begins in the text, with the values that its first segment is relative to. */
interface Mark extends Mapped {
  offset: number;
}

const LINES_PER_MARK = 64;
const [COMMA, SEMICOLON] = [44, 59];
const DIGITS = new Uint8Array(128);
[...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'].forEach(
  (char, value) => (DIGITS[char.charCodeAt(0)] = value),
);

/** Moves the mark to the next line. Returns what the line has at the column, or last before it. */
function readLine(text: string, mark: Mark, column = -1): Mapped | undefined {
  let found: Mapped | undefined;
  let [foundAt, generated, field, value, shift] = [-1, 0, 0, 0, 0];
  for (let code = 0; code !== SEMICOLON;) {
    code = mark.offset < text.length ? text.charCodeAt(mark.offset++) : SEMICOLON;
    if (code === COMMA || code === SEMICOLON) {
      const isNearer = generated > foundAt || (generated === foundAt && generated < column);
      if (field > 0 && generated <= column && isNearer) {
        foundAt = generated;
        found = field > 1 ? { source: mark.source, line: mark.line, column: mark.column } : undefined;
      }
      field = 0;
      continue;
    }
    const digit = DIGITS[code] ?? 0;
    value |= (digit & 31) << shift;
    shift += 5;
    if (digit & 32) continue;
    const step = value & 1 ? -(value >>> 1) : value >>> 1;
    if (field === 0) generated += step;
    else if (field === 1) mark.source += step;
    else if (field === 2) mark.line += step;
    else if (field === 3) mark.column += step;
    field++;
    value = shift = 0;
  }
  return found;
}

/**
 * Looks places up in the `mappings` of a source map. To decode them whole would take one long task, and many times
 * their size in memory, for the few places that are asked for: 20 places in 840 kB keep 0.1 MB of heap here, and 20 MB
 * with trace-mapping.
 */
export function readMappings(text: string): (line: number, column: number) => Promise<Mapped | undefined> {
  const first: Mark = { offset: 0, source: 0, line: 0, column: 0 };
  const marks = [first];

  function skip(from: Mark, lines: number): Mark {
    const mark = { ...from };
    for (; lines > 0; lines--) readLine(text, mark);
    return mark;
  }

  return async (line, column) => {
    const index = Math.floor(line / LINES_PER_MARK);
    while (marks.length <= index) {
      marks.push(skip(marks.at(-1) ?? first, LINES_PER_MARK));
      await yieldToPage();
    }
    const mark = marks[index];
    return mark && readLine(text, skip(mark, line % LINES_PER_MARK), column);
  };
}
