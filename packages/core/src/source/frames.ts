import { parseStack } from 'error-stack-parser-es/lite';
import { builtin } from '../platform';
import { captureStack, isReactFile, ownStack, type Stack, textOf } from '../stack';
import { createDiskResolver, packageOf, type Position, type Resolver } from './files';
import { createCache } from './hot-modules';
import { createMapResolver } from './source-maps';

/** A frame of the app or of a library, in the original source. */
export interface Frame extends Position {
  name: string | undefined;
  library: string | undefined;
  /** It lies in a bundle with no source map, so it may be the app's or a library's. */
  isUnmapped?: boolean;
}

export interface Frames {
  /** The frames down to where React or the monitor called the code. Undefined when the platform or a tool made the call. */
  of(stack: Stack): Promise<Frame[] | undefined>;
  /** For the stack of a hook, which begins in React: the frames from the hook's call down to the component. */
  ofHook(stack: Stack): Promise<Frame[]>;
}

const MAX_CACHED = 2000;
const REACT_HOOK = /\buse((Layout|Insertion)?Effect|State|Reducer|SyncExternalStore)$/;

export const keyOf = ({ source, line, column }: Position): string => `${source.path}:${line}:${column}`;

interface RawFrame {
  file: string;
  line: number;
  column: number;
  name: string | undefined;
}

/** The parser drops the parentheses in a path, and cuts one that has no name before it at its first @. */
function protectPath(line: string): string {
  if (line.includes('(eval ')) return line;
  const hide = (text: string): string => text.replaceAll('(', '\u{e000}').replaceAll(')', '\u{e001}');
  const [, before, place] = /^(\s*at .*? \()(.*)\)$/.exec(line) ?? [];
  return before && place ? `${before}${hide(place)})` : hide(line.replace(/^(?=[\w-]+:\/\/)/, '@'));
}

export function parseFrames(text: string): RawFrame[] {
  const frames = parseStack(text.split('\n').map(protectPath).join('\n'), { allowEmpty: true });
  return frames.flatMap(({ file, line, col, function: name }) => {
    if (!file || !line || file.startsWith('node:')) return [];
    const path = file
      .replace(/^async /, '')
      .replaceAll('\u{e000}', '(')
      .replaceAll('\u{e001}', ')');
    return { file: path, line, column: col ?? 1, name: name?.replace(/^async[ *]/, '') };
  });
}

/** Leaves out React's own hook, which no map may be there to tell. Safari drops it already, as a tail call. */
function belowHook(text: string): RawFrame[] {
  const frames = parseFrames(text);
  const isOnTop = /^\s+at /m.test(text) || REACT_HOOK.test(frames[0]?.name ?? '');
  return frames.slice(isOnTop ? 1 : 0);
}

/** A stack from inside the DOM emulator, which tells its package without our having to know the name. */
function emulatorStack(): Stack | undefined {
  let stack: Stack | undefined;
  const toString = (): string => {
    stack ??= captureStack(toString, 1);
    return '';
  };
  try {
    if (builtin) Reflect.apply(document.createTextNode, document, [{ toString }]);
  } catch {
    // Then emulator code counts as a library.
  }
  return stack;
}

export function createFrames(fetch: typeof globalThis.fetch): Frames {
  const resolve: Resolver = builtin ? createDiskResolver() : createMapResolver(fetch);
  const cache = createCache<Frame[] | undefined>(MAX_CACHED);

  async function locate({ file, line, column, name }: RawFrame): Promise<Frame> {
    const position = await resolve(file, line, column);
    return { ...position, name, library: packageOf(position.source.path) };
  }

  async function topOf(stack: Stack | undefined): Promise<Frame | undefined> {
    const [top] = stack ? parseFrames(textOf(stack)) : [];
    return top && locate(top);
  }

  const surroundings = Promise.all([topOf(ownStack()), topOf(emulatorStack())]).then(([own, emulator]) => ({
    // In a bundle with no map, our code and the app's are one file.
    ownFolder: own?.source.path.match(/^.*(?:^|\/)(?:dist\/(?=chunks\/|index\.)|core\/src\/)/)?.[0],
    ownPackage: own?.library,
    emulator: emulator?.library,
  }));

  async function read(text: string, ofHook: boolean): Promise<Frame[] | undefined> {
    const { ownFolder, ownPackage, emulator } = await surroundings;
    const frames: Frame[] = [];
    for (const raw of ofHook ? belowHook(text) : parseFrames(text)) {
      const frame = await locate(raw);
      const { path } = frame.source;
      const isOwn = ownPackage ? frame.library === ownPackage : ownFolder !== undefined && path.startsWith(ownFolder);
      // Paths that begin with @ are a dev server's own.
      const isTool =
        isReactFile(path) || path.startsWith('@') || (emulator !== undefined && frame.library === emulator);
      if (isTool && !ofHook && frames.length === 0) return undefined;
      // The emulator called a helper of its own, unless it is dispatching an event to a library's listener.
      if (isTool && emulator && frame.library === emulator && !/event|listener/i.test(`${frame.name} ${path}`)) {
        if (frames.every(({ library }) => library)) return undefined;
      }
      if (!isOwn && !isTool) frames.push(frame);
      else if (frames.length > 0) break;
      else if (isOwn && !ofHook && typeof Error.captureStackTrace === 'function') break;
    }
    return frames;
  }

  function cached(stack: Stack, ofHook: boolean): Promise<Frame[] | undefined> {
    const text = textOf(stack);
    return cache(ofHook ? `hook ${text}` : text, () => read(text, ofHook));
  }

  return { of: (stack) => cached(stack, false), ofHook: async (stack) => (await cached(stack, true)) ?? [] };
}
