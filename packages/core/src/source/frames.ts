import { parseStack } from 'error-stack-parser-es/lite';
import { sayOnce } from '../platform/guard';
import { builtin } from '../platform';
import { beginsInReact, captureStack, isReactFile, ownStack, rawTextOf, type Stack } from '../stack';
import { createDiskResolver, packageOf, type Located, type Place, type Position, type Resolver } from './files';
import { createCache } from './hot-modules';
import { isReactSource } from './libraries';
import { textOf } from '../stack/mapped';
import { createPageResolver } from './page-resolver';

/** A frame of the app or of a library, in the original source. A library's frames below the app's are not mapped. */
export interface Frame extends Located {
  name: string | undefined;
}

export interface Frames {
  /** The frames down to where React or the monitor called the code. Undefined when the platform or a tool made the call. */
  of(stack: Stack): Promise<Frame[] | undefined>;
  /** For the stack of a hook, which begins in React: the frames from the hook's call down to the component. */
  ofHook(stack: Stack): Promise<Frame[]>;
  appFilesIn: Resolver['appFilesIn'];
}

const MAX_CACHED = 2000;
const EMULATOR_FRAMES = 6;
// The functions through which React calls the app. They tell it wherever its code was copied to.
const REACT_CALLER =
  /(^|\.)(react[-_]stack[-_]bottom[-_]frame|renderWithHooks(Again)?|commitHookEffectList(Mount|Unmount))\d*$/;
const DEV_SERVERS_OWN = /^@(vite\b|id\/|react-refresh)/;
const OWN_FOLDER = /^.*(?:^|\/)(?:dist\/(?=chunks\/[a-z-]+\.c?js$)|core\/src\/)/;
const NO_MAP =
  "A bundle has no source map, so the app's code cannot be told from its libraries', and a leak is only a hint until it piles up. Turn source maps on for development.";

export const keyOf = ({ source, line, column }: Position): string => `${source.path}:${line}:${column}`;

interface RawFrame extends Place {
  name: string | undefined;
}

/** The parser drops the parentheses in a path, and cuts one that has no name before it at its first @. */
function protectPath(line: string): string {
  if (line.includes('(eval ')) return line;
  const hide = (text: string): string => text.replaceAll('(', '\u{e000}').replaceAll(')', '\u{e001}');
  const [, before, place] = /^(\s*at .*? \()(.*)\)$/.exec(line) ?? [];
  return before && place ? `${before}${hide(place)})` : hide(line.replace(/^(?=[\w-]+:\/\/)/, '@'));
}

function parseLine(text: string): RawFrame[] {
  const frames = parseStack(protectPath(text), { allowEmpty: true });
  return frames.flatMap(({ file, line, col, function: name }) => {
    if (!file || !line || file.startsWith('node:')) return [];
    const path = file
      .replace(/^async /, '')
      .replaceAll('\u{e000}', '(')
      .replaceAll('\u{e001}', ')');
    return { file: path, line, column: col ?? 1, name: name?.replace(/^async[ *]/, '') };
  });
}

// Most lines recur from stack to stack.
const parsedLines = new Map<string, RawFrame[]>();

export function parseFrames(text: string): RawFrame[] {
  if (parsedLines.size > MAX_CACHED) parsedLines.clear();
  return text.split('\n').flatMap((line) => {
    const frames = parsedLines.get(line) ?? parseLine(line);
    parsedLines.set(line, frames);
    return frames;
  });
}

/** A stack from inside the DOM emulator, which tells its package without our having to know the name. */
function emulatorStack(): Stack | undefined {
  let stack: Stack | undefined;
  const toString = (): string => {
    stack ??= captureStack(toString, EMULATOR_FRAMES);
    return '';
  };
  try {
    if (builtin) Reflect.apply(document.createTextNode, document, [{ toString }]);
  } catch {
    // Then emulator code counts as a library.
  }
  return stack;
}

/** A bundle may begin with React's licence too. */
const isCopyOfReact = ({ source, isUnmapped }: Located): boolean =>
  !isUnmapped && !packageOf(source.path) && isReactSource(source.text ?? '');

const topOf = (stack: Stack | undefined): RawFrame | undefined => stack && parseFrames(textOf(stack))[0];

/** The method that we called. What is above it may be a helper from another package. */
function emulatorPlace(): RawFrame | undefined {
  const stack = emulatorStack();
  const frames = stack ? parseFrames(rawTextOf(stack)) : [];
  return frames[frames.findIndex(({ name }) => name === emulatorStack.name) - 1];
}

export function createFrames(fetch: typeof globalThis.fetch): Frames {
  const ownPlace = topOf(ownStack());
  const resolver = builtin ? createDiskResolver() : createPageResolver(fetch, ownPlace);
  const cache = createCache<Frame[] | undefined>(MAX_CACHED);
  let surroundings: ReturnType<typeof lookAround> | undefined;

  /** Enough to tell whose code it is. */
  async function identify(place: Place): Promise<{ path: string; located: Located; isExact: boolean }> {
    const glanced = await resolver.glance?.(place);
    const located = glanced ?? (await resolver.locate(place));
    return { path: glanced?.path ?? located.source.path, located, isExact: !glanced };
  }

  async function lookAround(): Promise<{ isOwn(path: string): boolean; emulator: string | undefined }> {
    const pathAt = async (place: Place | undefined): Promise<string> => (place ? (await identify(place)).path : '');
    const [own, emulator] = [await pathAt(ownPlace), await pathAt(emulatorPlace())];
    // In a bundle with no map, our code and the app's are one file.
    const [ownPackage, ownFolder] = [packageOf(own), OWN_FOLDER.exec(own)?.[0]];
    return {
      isOwn: (path) => (ownPackage ? packageOf(path) === ownPackage : !!ownFolder && path.startsWith(ownFolder)),
      emulator: packageOf(emulator),
    };
  }

  async function read(stack: Stack, ofHook: boolean): Promise<Frame[] | undefined> {
    const { isOwn, emulator } = await (surroundings ??= lookAround());
    const frames: Frame[] = [];
    // No map may be there to tell React's own hook.
    for (const raw of parseFrames(textOf(stack)).slice(ofHook && beginsInReact(stack) ? 1 : 0)) {
      if (frames.length > 0 && REACT_CALLER.test(raw.name ?? '')) break;
      const { path, located, isExact } = await identify(raw);
      const isEmulator = emulator !== undefined && located.library === emulator;
      const isReact = isReactFile(path) || isCopyOfReact(located);
      const isTool = isReact || isEmulator || (!builtin && DEV_SERVERS_OWN.test(path));
      if (isTool && !ofHook && frames.length === 0) return undefined;
      const isAboveApp = frames.every(({ library }) => library);
      // The emulator called a helper of its own, unless it is dispatching an event to a library's listener.
      if (isEmulator && isAboveApp && !/event|listener/i.test(`${raw.name} ${path}`)) return undefined;
      if (!isOwn(path) && !isTool) {
        const { source, line, column, library, isUnmapped } =
          isExact || !isAboveApp ? located : await resolver.locate(raw);
        if (isUnmapped) sayOnce(NO_MAP);
        frames.push({ source, line, column, library, isUnmapped, name: raw.name });
      } else if (frames.length > 0) break;
      else if (!isTool && !ofHook && typeof Error.captureStackTrace === 'function') break;
    }
    return frames;
  }

  function cached(stack: Stack, ofHook: boolean): Promise<Frame[] | undefined> {
    const text = textOf(stack);
    return cache(ofHook ? `hook ${text}` : text, () => read(stack, ofHook));
  }

  return {
    of: (stack) => cached(stack, false),
    ofHook: async (stack) => (await cached(stack, true)) ?? [],
    appFilesIn: resolver.appFilesIn,
  };
}
