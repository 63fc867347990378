import type { Node } from '@babel/types';
import { builtin } from '../platform';
import { ownStack, rawTextOf } from '../stack';

type Parser = Pick<typeof import('@babel/parser'), 'parse'>;

const outerProcess = (): NodeJS.Process | undefined => builtin?.('node:vm').runInThisContext('process');

/** This module's file, if it runs in a sandbox and Node outside that can resolve from it. */
function fileInSandbox(): string | undefined {
  if (!builtin || outerProcess() === process) return undefined;
  const stack = ownStack();
  rawTextOf(stack);
  const file = stack.sites?.[0]?.getFileName();
  return file?.endsWith('.cjs') ? file : undefined;
}

const ownFile = fileInSandbox();

/** Jest runs each file in a new sandbox. Outside it, the parser is compiled once for them all, and stays warm. */
const outsideSandbox = (): Parser | undefined =>
  ownFile ? outerProcess()?.getBuiltinModule('node:module').createRequire(ownFile)('@babel/parser') : undefined;

export async function loadParser(): Promise<Parser> {
  const loaded = outsideSandbox() ?? (await import('@babel/parser'));
  // It is CommonJS, and esbuild gives such a module nothing but a default export.
  return 'parse' in Object(loaded) ? loaded : Reflect.get(loaded, 'default');
}

/** Parsed files by their syntax and text, and the parent of each of their nodes. */
export interface Forest {
  programs: Map<string, Node> | undefined;
  parents: WeakMap<Node, Node>;
}

const SHARED_FOREST = `Reflect.defineProperty(globalThis, Symbol.for('react-effect-monitor/forest'), {
  value: { programs: new Map(), parents: new WeakMap() },
}), globalThis[Symbol.for('react-effect-monitor/forest')]`;

/** Trees that are made outside a sandbox are kept there, for the next test file. Nothing in it holds the sandbox. */
export const forest: Forest = ownFile
  ? builtin?.('node:vm').runInThisContext(SHARED_FOREST)
  : { programs: undefined, parents: new WeakMap() };
