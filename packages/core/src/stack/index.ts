import { type AnyFunction, builtin } from '../platform';
import { functionNameOf, isNative } from '../values/look';
import { isLibraryInBundle } from './bundles';

export interface RawPlace {
  file: string;
  line: number;
}

/** A captured call stack. Engines format it only when it is read, which is the expensive part. */
export interface Stack {
  raw: { stack?: unknown } | string;
  /** V8's frames, before a runner has mapped them. */
  sites?: NodeJS.CallSite[];
  appFrames?: boolean[];
  places?: RawPlace[];
  /** Its text once a runner has mapped it. */
  mapped?: string;
}

const DEPTH = 28;
const MAX_HEIGHT = 500;

function withLimit(limit: number, boundary: AnyFunction): { stack?: unknown } {
  const before = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', limit);
  const holder = typeof Error.captureStackTrace === 'function' ? {} : new Error();
  Error.captureStackTrace?.(holder, boundary);
  if (before === undefined) Reflect.deleteProperty(Error, 'stackTraceLimit');
  else Reflect.set(Error, 'stackTraceLimit', before);
  return holder;
}

/** The stack below the latest call of `boundary`. */
export const captureStack = (boundary: AnyFunction, depth = DEPTH): Stack => ({ raw: withLimit(depth, boundary) });

/** Reads a stack past the host's formatter, which may read source maps from disk. */
function formatWith(
  format: (error: Error, sites: NodeJS.CallSite[]) => string,
  capture: () => { stack?: unknown },
): string {
  const prepare = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  Reflect.defineProperty(Error, 'prepareStackTrace', { value: format, configurable: true, writable: true });
  try {
    return String(capture().stack ?? '');
  } finally {
    if (prepare) Reflect.defineProperty(Error, 'prepareStackTrace', prepare);
    else Reflect.deleteProperty(Error, 'prepareStackTrace');
  }
}

const plainText = (sites: NodeJS.CallSite[]): string => ['Error', ...sites].join('\n    at ');

/** Takes V8's frames as they are. Other engines give text. */
function open(stack: Stack): void {
  const { raw } = stack;
  if (typeof raw !== 'string')
    stack.raw = formatWith(
      (_, sites) => ((stack.sites = sites), ''),
      () => raw,
    );
}

/** The stack with the positions of the code that runs. Until it is read, it keeps its frames' closures alive. */
export function rawTextOf(stack: Stack): string {
  open(stack);
  if (stack.sites && stack.raw === '') stack.raw = plainText(stack.sites);
  // A runner needs them to map the stack.
  if (!builtin) stack.sites = undefined;
  return String(stack.raw);
}

const RAW_PLACE = /([^\s(]+):(\d+):\d+\)?$/gm;

/** The script and the line of each frame, before any source map. */
export const rawPlacesOf = (stack: Stack): RawPlace[] =>
  (stack.places ??= [...rawTextOf(stack).matchAll(RAW_PLACE)].map(([, file = '', line]) => ({
    file: file.replace(/^[^/]*@/, ''),
    line: Number(line),
  })));

/**
 * For each frame, whether its script may be the app's. This costs no source map, and so can only tell
 * for sure that a frame is not the app's.
 */
export function appFramesOf(stack: Stack): boolean[] {
  if (stack.appFrames) return stack.appFrames;
  open(stack);
  const frames: [script: string, lineOf: () => number][] =
    stack.sites?.map((site) => [site.getScriptNameOrSourceURL() ?? '', () => site.getLineNumber() ?? 0]) ??
    rawPlacesOf(stack).map(({ file, line }) => [file, () => line]);
  stack.appFrames = frames
    .filter(([script]) => script && !script.startsWith('node:'))
    .map(([script, lineOf]) => !/[\\/]node_modules[\\/_]/.test(script) && !isLibraryInBundle(script, lineOf));
  return stack.appFrames;
}

/** Whether the call was surely made by a library's code. */
export const isLibrarysCall = (stack: Stack): boolean => appFramesOf(stack)[0] === false;

/** Its top frame is in the monitor's own code, which tells our frames from the app's. */
export function ownStack(): Stack {
  // No tail calls: Safari and Bun keep no frame for a function that ends in one.
  const below = (): Stack => ({ ...captureStack(below, 1) });
  return { ...below() };
}

const onlyNames = (_: Error, sites: NodeJS.CallSite[]): string =>
  sites.map((site) => `${site.getFunctionName()}@`).join('\n');

const onlyLines = (_: Error, sites: NodeJS.CallSite[]): string => '@\n'.repeat(sites.length);

const plainStack = (limit: number, boundary: AnyFunction, format = onlyNames): string =>
  formatWith(format, () => withLimit(limit, boundary));

const namesOnStack = (limit: number, boundary: AnyFunction, format = onlyNames): string[] =>
  plainStack(limit, boundary, format).split('\n').filter(Boolean);

let hasTailCalls: boolean | undefined;

/** Safari and Bun keep no frame for a function that ends in a call. */
function dropsTailCalls(): boolean {
  const height = (): number => namesOnStack(MAX_HEIGHT, height).length;
  const throughTailCall = (): number => height();
  return (hasTailCalls ??= throughTailCall() === height());
}

const HOOK_ON_TOP = /^(Error\n)?.*\buse((Layout|Insertion)?Effect|State|Reducer|SyncExternalStore)(@| \()/;

/** Whether the top frame of a hook's stack is React's own hook, which ends in a call. */
export function beginsInReact(stack: Stack): boolean {
  open(stack);
  const isLikeV8 = stack.sites !== undefined || /^\s+at /m.test(String(stack.raw));
  return (isLikeV8 && !dropsTailCalls()) || HOOK_ON_TOP.test(rawTextOf(stack));
}

/** How many frames there are from the innermost function of that name down; 0 if there is none. */
export function heightOfName(name: string, limit = MAX_HEIGHT): number {
  const names = namesOnStack(limit, heightOfName);
  const index = names.findIndex((line) => line.startsWith(`${name}@`) || line.includes(`.${name}@`));
  return index < 0 ? 0 : names.length - index;
}

let cutsAtBoundary: boolean | undefined;

/**
 * How many frames there are from a function's down, up to `limit`; 0 if it is not running. A stack that is cut at a
 * function which is not on it comes out empty, so this needs no wrapper around the function. Bound functions have no
 * frame of their own and are told by name. It cannot see a function with nothing below it, as when the browser
 * itself has called it.
 */
export function heightOf(callee: AnyFunction, limit = MAX_HEIGHT): number {
  cutsAtBoundary ??= plainStack(1, () => {}) === '' && plainStack(1, heightOf) !== '';
  if (!cutsAtBoundary || isNative(callee))
    return heightOfName(functionNameOf(callee).replace(/^(bound )+/, '') || '\0');
  const below = namesOnStack(limit, callee, onlyLines).length;
  return below > 0 ? below + 1 : 0;
}

/** Like `heightOf`, for many functions at the cost of about one: a named one is looked for only if a frame has its name. */
export function heightFinder(): (callee: AnyFunction) => number {
  let names: Set<string> | undefined;
  return function find(callee) {
    const name = cutsAtBoundary && !isNative(callee) ? functionNameOf(callee) : '';
    const mayBeRunning = !name || (names ??= new Set(namesOnStack(MAX_HEIGHT, find))).has(`${name}@`);
    return mayBeRunning ? heightOf(callee) : 0;
  };
}

export const isRunning = (callee: AnyFunction): boolean => heightOf(callee, 1) > 0;

/** Whether a file is part of React: `react`, a renderer or the scheduler, also where a framework ships its own copy. */
export const isReactFile = (file: string): boolean =>
  /\/(react|react-dom|react-reconciler|react-test-renderer|scheduler)(-experimental)?\/(cjs|umd)\/|\/(react|react-dom|react-reconciler|scheduler)\.development\.js$/.test(
    file,
  );
