import { builtin } from '.';

/** Runs code in Node's own realm. What it makes there holds no sandbox. */
export const outside = <T>(code: string): T => builtin?.('node:vm').runInThisContext(code);

/** This module's file, if it runs in a sandbox and Node outside that can resolve from it. */
function fileInSandbox(): string | undefined {
  if (!builtin || outside('process') === process) return undefined;
  return typeof __filename === 'string' && __filename.endsWith('.cjs') ? __filename : undefined;
}

const ownFile = fileInSandbox();

/** Jest runs each file in a new sandbox. What is loaded outside it is compiled once for them all, and stays warm. */
export const requireOutside: NodeJS.Require | undefined = ownFile
  ? outside<NodeJS.Process>('process').getBuiltinModule('node:module').createRequire(ownFile)
  : undefined;

/** A map that lasts for the next test file. Nothing in it may hold the sandbox. Undefined where there is no sandbox. */
export function mapOutside<V>(name: string): Map<string, V> | undefined {
  const key = `Symbol.for('react-effect-monitor/${name}')`;
  return ownFile
    ? outside(`Reflect.defineProperty(globalThis, ${key}, { value: new Map() }), globalThis[${key}]`)
    : undefined;
}
