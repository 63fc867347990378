import type { ParserOptions } from '@babel/parser';
import type { Program } from '@babel/types';
import { yieldToPage } from '../platform/idle';
import { requireOutside } from '../platform/sandbox';

type Parser = Pick<typeof import('@babel/parser'), 'parse'>;
type Syntax = ('typescript' | 'jsx')[];

const SLICE_LENGTH = 12_000;
const BEFORE_DECLARATION = /\n(?=(?:export|import|function|class|const|let|var|interface|type) )/g;
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

let loaded: Parser | undefined;

// The build puts it in a chunk of that name.
export const loadParser = async (): Promise<Parser> =>
  (loaded = await (requireOutside?.('./parser.cjs') ?? import('@babel/parser')));

export const isSyntaxError = (error: unknown): error is SyntaxError => Object(error).name === 'SyntaxError';

const optionsFor = (syntax: Syntax): ParserOptions => ({
  sourceType: 'unambiguous',
  plugins: [...syntax, 'decorators'],
  attachComment: false,
  allowUndeclaredExports: true,
});

// In a .ts file, <T>value is a cast.
export const syntaxOf = (path: string): Syntax => (/\.[cm]?ts$/.test(path) ? ['typescript'] : ['typescript', 'jsx']);

/** For an edit of a file that has been parsed, so the parser is loaded. */
export function stillParses(text: string, path: string): boolean {
  try {
    return !!loaded?.parse(text, optionsFor(syntaxOf(path)));
  } catch (error) {
    if (isSyntaxError(error)) return false;
    throw error;
  }
}

/** Where the next line begins that looks like a declaration of the module. */
function cutAfter(text: string, index: number): number {
  BEFORE_DECLARATION.lastIndex = index;
  return BEFORE_DECLARATION.exec(text) ? BEFORE_DECLARATION.lastIndex : text.length;
}

/** Parses a few declarations at a time, so that a large file does not hold the page. Throws if it does not parse. */
export async function parseInSlices(parser: Parser, text: string, syntax: Syntax): Promise<Program> {
  let [startIndex, startLine] = [0, 1];

  async function nextSlice(length: number): Promise<Program> {
    const end = cutAfter(text, startIndex + length);
    const slice = text.slice(startIndex, end);
    await yieldToPage();
    try {
      const { program } = parser.parse(slice, { ...optionsFor(syntax), startIndex, startLine, startColumn: 0 });
      startIndex = end;
      startLine += slice.match(LINE_BREAK)?.length ?? 0;
      return program;
    } catch (error) {
      // The cut may have fallen inside a template or a comment. If the next does too, all is likely one function.
      if (end < text.length && isSyntaxError(error))
        return nextSlice(length === SLICE_LENGTH ? slice.length * 2 : text.length);
      throw error;
    }
  }

  const whole = await nextSlice(SLICE_LENGTH);
  while (startIndex < text.length) {
    const { body, end, loc } = await nextSlice(SLICE_LENGTH);
    whole.body.push(...body);
    whole.end = end;
    if (whole.loc && loc) whole.loc.end = loc.end;
  }
  return whole;
}
