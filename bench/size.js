import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { launchChromium } from '../test/support/chromium.js';
import { here } from './pages.js';

const APP = `import React from 'react'; import { createRoot } from 'react-dom/client'; import { EffectMonitor } from '../dist/index.js';
  function Clean() { React.useEffect(() => { const id = setInterval(() => {}, 100); return () => clearInterval(id); }, []); return null; }
  createRoot(document.querySelector('main')).render(React.createElement(EffectMonitor, null, React.createElement(Clean)));`;

/** Adds up the chunks that a clean page really loads. React is in a file of its own, which is not counted. */
export async function measureSize() {
  const common = {
    bundle: true,
    write: false,
    minify: true,
    nodePaths: [here('../test/node_modules')],
    define: { 'process.env.NODE_ENV': '"development"' },
  };
  const stdin = (contents) => ({ contents, resolveDir: here('../test') });
  const react = await build({
    ...common,
    stdin: stdin("globalThis.React = require('react'); globalThis.client = require('react-dom/client');"),
  });
  const globalReact = {
    name: 'global-react',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^react(-dom\/client)?$/ }, ({ path }) => ({ path, namespace: 'global' }));
      onLoad({ filter: /./, namespace: 'global' }, ({ path }) => ({
        contents: path === 'react' ? 'export default React' : 'export const { createRoot } = client',
      }));
    },
  };
  const { outputFiles } = await build({
    ...common,
    stdin: stdin(APP),
    plugins: [globalReact],
    format: 'esm',
    splitting: true,
    outdir: '/',
  });

  const browser = await launchChromium();
  const page = await browser.newPage();
  let bytes = 0;
  await page.route('**', (route) => {
    const { pathname } = new URL(route.request().url());
    const file = outputFiles.find(({ path }) => path === pathname);
    if (file) bytes += gzipSync(file.contents, { level: 9 }).length;
    const html = '<main></main><script src="/react.js"></script><script type="module" src="/stdin.js"></script>';
    const script = file ?? (pathname === '/react.js' ? react.outputFiles[0] : undefined);
    return route.fulfill({ contentType: script ? 'text/javascript' : 'text/html', body: script?.text ?? html });
  });
  await page.goto('http://localhost/');
  await page.getByRole('button', { name: 'Effect monitor' }).waitFor();
  await page.waitForTimeout(1000);
  await browser.close();
  console.log(`Loaded on a clean page, minified and gzipped: ${(bytes / 1000).toFixed(1)} kB`);
}
