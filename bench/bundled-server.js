import { createServer } from 'node:http';
import { build } from 'esbuild';
import { answer, APP_TOOLS, entry } from './app-server.js';
import { installMonitor } from './installed.js';
import { here, POLICY } from './pages.js';

async function bundle(name, tool) {
  const { outputFiles } = await build({
    stdin: { contents: entry(name, tool).replace(`'/${name}/`, `'./${name}/`), resolveDir: here('apps') },
    absWorkingDir: here('.'),
    define: { 'process.env.NODE_ENV': '"development"' },
    // Not the repository's, which compiles JSX for the overlay.
    tsconfigRaw: {},
    jsx: 'automatic',
    jsxDev: true,
    bundle: true,
    sourcemap: true,
    write: false,
    outfile: here(`${tool}.js`),
    logLevel: 'error',
  });
  return outputFiles.map(({ path, text }) => [path.slice(here('.').length - 1), text]);
}

/** Serves `/TOOL.html` with the app, its libraries and the tool in one script that has a source map. */
export async function serveBundled(name, tools = APP_TOOLS) {
  installMonitor();
  const files = new Map((await Promise.all(tools.map((tool) => bundle(name, tool)))).flat());
  for (const tool of tools)
    files.set(`/${tool}.html`, `<!doctype html><div id="root"></div><script src="/${tool}.js"></script>`);
  const server = createServer(async (request, response) => {
    if (request.url.startsWith('/api/')) {
      request.url = request.url.slice('/api'.length);
      return response.end(JSON.stringify(await answer(request)));
    }
    const type = request.url.endsWith('.html') ? 'text/html' : 'text/javascript';
    const headers = { 'content-type': `${type}; charset=utf-8`, 'content-security-policy': POLICY };
    response.writeHead(files.has(request.url) ? 200 : 404, headers).end(files.get(request.url));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
    mapOf: (url) => files.get(`${new URL(url).pathname}.map`),
  };
}
