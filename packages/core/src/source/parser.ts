import { requireOutside } from './sandbox';

type Parser = Pick<typeof import('@babel/parser'), 'parse'>;

export async function loadParser(): Promise<Parser> {
  const loaded: Parser = requireOutside?.('@babel/parser') ?? (await import('@babel/parser'));
  // It is CommonJS, and esbuild gives such a module nothing but a default export.
  return 'parse' in Object(loaded) ? loaded : Reflect.get(loaded, 'default');
}
