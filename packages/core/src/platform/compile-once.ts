// Jest compiles each module anew for each test file. V8 keeps what it has compiled for `eval` of the same text, also from
// one sandbox to the next, which spares a short test file most of the monitor's cost. The build puts this before the
// large CommonJS chunks, so it imports nothing.

const builtin: NodeJS.Process['getBuiltinModule'] | undefined = globalThis.process?.getBuiltinModule;

const isInSandbox = (): boolean => !!builtin && builtin('node:vm').runInThisContext('process') !== process;

/** An environment may forbid `eval`, or bring that of another realm. */
function canEvaluate(): boolean {
  try {
    return globalThis.eval('globalThis') === globalThis;
  } catch {
    return false;
  }
}

/** Runs the chunk `codeName` as the code of the module `name`. Returns false where the caller is to `require` it. */
export function runFromCache(module: NodeJS.Module, name: string, codeName: string): boolean {
  // In a bundle, the module is no file of its own.
  if (!builtin || !module.filename?.endsWith(name) || !isInSandbox() || !canEvaluate()) return false;
  const file = module.filename.slice(0, -name.length) + codeName;
  // V8 ignores a sourceURL that has one of these, and the monitor tells its own stack frames by their file.
  if (/[\s'"]/.test(file)) return false;
  const code = builtin('node:fs').readFileSync(file, 'utf8');
  const source = `(function (exports, require, __filename) {${code}\n})\n//# sourceURL=${file}`;
  globalThis.eval(source)(module.exports, module.require.bind(module), file);
  return true;
}
