import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Keeps every tool from reaching beyond the page's own server. */
export const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:";

const START = "import React from 'react'; import { install } from './workloads.js';";

/** Each tool as its own manual sets it up, watching everything, with its panel closed. */
export const TOOLS = {
  bare: () => `${START} install((tree) => tree);`,
  monitor: () =>
    `${START} import { EffectMonitor } from '../dist/index.js'; install((tree) => React.createElement(EffectMonitor, null, tree));`,
  'react-scan': () => `import { scan } from 'react-scan'; ${START} scan({ enabled: true }); install((tree) => tree);`,
  'why-did-you-render': (major) =>
    `${START} import track from '${major === 18 ? 'why-did-you-render-18' : '@welldone-software/why-did-you-render'}';
     track(React, { include: [/./], notifier() {} }); install((tree) => tree);`,
};

async function bundle(tool, major) {
  const require = createRequire(here(major === 19 ? '../test/' : `../test/react-${major}/`));
  const { outputFiles } = await build({
    stdin: { contents: TOOLS[tool](major), resolveDir: here('.') },
    alias: Object.fromEntries(['react', 'react-dom'].map((name) => [name, dirname(require.resolve(name))])),
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    write: false,
    // For the profiler only: the script does not point to it.
    sourcemap: 'external',
    outfile: here('app.js'),
    logLevel: 'error',
  });
  const [map, script] = ['.map', '.js'].map((end) => outputFiles.find(({ path }) => path.endsWith(end)).text);
  return { map, script };
}

/** Serves `/TOOL/MAJOR` as a page. */
export async function servePages() {
  const maps = new Map();
  const server = createServer(async (request, response) => {
    const [, tool, major, file] = request.url.split('/');
    response.setHeader('content-security-policy', POLICY);
    if (!Object.hasOwn(TOOLS, tool))
      return response.writeHead(200, { 'cache-control': 'no-store' }).end('{"name":"answer"}');
    if (file) {
      const { map, script } = await bundle(tool, Number(major));
      maps.set(origin + request.url, map);
      return response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(script);
    }
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(`<!doctype html><body><script src="${request.url}/app.js"></script>`);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, mapOf: (url) => maps.get(url), close: () => server.close() };
}
