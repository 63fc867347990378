import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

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
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/** Serves `/TOOL/MAJOR` as a page. The policy keeps every tool from reaching beyond this server. */
export async function servePages() {
  const server = createServer(async (request, response) => {
    const [, tool, major, file] = request.url.split('/');
    response.setHeader('content-security-policy', "default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:");
    if (!Object.hasOwn(TOOLS, tool))
      return response.writeHead(200, { 'cache-control': 'no-store' }).end('{"name":"answer"}');
    if (file)
      return response
        .writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' })
        .end(await bundle(tool, Number(major)));
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(`<!doctype html><body><script src="${request.url}/app.js"></script>`);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
