import { isNative } from './values/look';

export type AnyFunction = (...args: never[]) => unknown;

/** A captured call stack. Engines format it only when it is read, which is the dear part. */
export interface Stack {
  raw: { stack?: unknown } | string;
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

/** Formats the stack. Until then it keeps the functions and receivers of its frames alive. */
export function textOf(stack: Stack): string {
  if (typeof stack.raw !== 'string') stack.raw = String(stack.raw.stack);
  return stack.raw;
}

/** Its top frame is in the monitor's own code, which tells our frames from the app's. */
export function ownStack(): Stack {
  const below = (): Stack => captureStack(below, 1);
  return below();
}

/** Skips the host's formatter, which may read source maps from disk. */
function plainStack(limit: number, boundary: AnyFunction): string {
  const prepare = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  const names = (_: Error, frames: NodeJS.CallSite[]): string =>
    frames.map((frame) => `${frame.getFunctionName()}@`).join('\n');
  Reflect.defineProperty(Error, 'prepareStackTrace', { value: names, configurable: true, writable: true });
  try {
    return String(withLimit(limit, boundary).stack ?? '');
  } finally {
    if (prepare) Reflect.defineProperty(Error, 'prepareStackTrace', prepare);
    else Reflect.deleteProperty(Error, 'prepareStackTrace');
  }
}

const namesOnStack = (limit: number, boundary: AnyFunction): string[] =>
  plainStack(limit, boundary).split('\n').filter(Boolean);

/** How many frames there are from the innermost function of that name down; 0 if there is none. */
export function heightOfName(name: string): number {
  const names = namesOnStack(MAX_HEIGHT, heightOfName);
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
  if (!cutsAtBoundary || isNative(callee)) return heightOfName(callee.name.replace(/^(bound )+/, '') || '\0');
  const below = namesOnStack(limit, callee).length;
  return below > 0 ? below + 1 : 0;
}

export const isRunning = (callee: AnyFunction): boolean => heightOf(callee, 1) > 0;

/** Whether a file is part of React: `react`, a renderer or the scheduler, also where a framework ships its own copy. */
export const isReactFile = (file: string): boolean =>
  /\/(react|react-dom|react-reconciler|react-test-renderer|scheduler)(-experimental)?\/(cjs|umd)\/|\/(react|react-dom|scheduler)\.development\.js$/.test(
    file,
  );
