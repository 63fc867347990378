import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';

const SUFFIX = '?raw';

/** A Rollup plugin that imports `file?raw` as text, as Vite does. CSS is minified: no later tool can see into a string. */
export function rawText() {
  return {
    name: 'raw-text',
    resolveId: (id, importer) => (id.endsWith(SUFFIX) ? resolve(dirname(importer), id) : null),
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const path = id.slice(0, -SUFFIX.length);
      this.addWatchFile(path);
      let text = await readFile(path, 'utf8');
      if (path.endsWith('.css')) text = (await transform(text, { loader: 'css', minify: true })).code;
      return `export default ${JSON.stringify(text)};`;
    },
  };
}
