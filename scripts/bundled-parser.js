import { build } from 'esbuild';

export const isParser = (id) => /[\\/]@babel[\\/]parser[\\/]/.test(id);

/** The parser is CommonJS, which a browser cannot load where nothing pre-bundles it, as in Vitest's browser mode. */
export const bundledParser = () => ({
  name: 'bundled-parser',
  async load(id) {
    if (!isParser(id)) return null;
    const { outputFiles } = await build({
      stdin: { contents: `export { parse } from ${JSON.stringify(id)};`, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      minify: true,
      supported: { 'optional-chain': false },
      write: false,
    });
    return outputFiles[0].text;
  },
});
