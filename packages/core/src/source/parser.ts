import { builtin } from '../platform';
import { ownStack, rawTextOf } from '../stack';

type Parser = Pick<typeof import('@babel/parser'), 'parse'>;

/** Jest runs each file in a new sandbox. Outside it, the parser is compiled once for them all, and stays warm. */
function outsideSandbox(): Parser | undefined {
  const host: NodeJS.Process | undefined = builtin?.('node:vm').runInThisContext('process');
  const stack = ownStack();
  rawTextOf(stack);
  const file = stack.sites?.[0]?.getFileName();
  if (!host || host === process || !file?.endsWith('.cjs')) return undefined;
  return host.getBuiltinModule('node:module').createRequire(file)('@babel/parser');
}

export async function loadParser(): Promise<Parser> {
  const loaded = outsideSandbox() ?? (await import('@babel/parser'));
  // It is CommonJS, and esbuild gives such a module nothing but a default export.
  return 'parse' in Object(loaded) ? loaded : Reflect.get(loaded, 'default');
}
