import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { json } from 'node:stream/consumers';
import react from '@vitejs/plugin-react';
import { createServer } from 'vite';
import { RECORDS } from './apps/records.js';
import { installMonitor } from './installed.js';
import { here, POLICY } from './pages.js';

/** For each tool: what comes before React, and the tree to render. */
const SETUPS = {
  bare: ['', 'app'],
  monitor: ["import { EffectMonitor } from 'react-effect-monitor';", 'createElement(EffectMonitor, null, app)'],
  'wraps-only': ["import './wraps-only.js';", 'app'],
  'react-scan': ["import { scan } from 'react-scan'; scan({ enabled: true });", 'app'],
};

export const APP_TOOLS = Object.keys(SETUPS);

export function entry(name, tool) {
  const [setUp, tree] = SETUPS[tool];
  return `${setUp}
    import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import { App } from '/${name}/app.jsx';
    const app = createElement(App);
    window.start = () => createRoot(document.querySelector('#root')).render(${tree});
    if (location.search === '?start') start();`;
}

export async function answer(request) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const [, resource, id] = pathname.split('/');
  const records = RECORDS[resource];
  // Nothing is stored, so that each round meets the same data.
  if (id) return { data: { ...records[id - 1], ...(request.method === 'PUT' && (await json(request))) } };
  const { ids, page, perPage } = Object.fromEntries(searchParams);
  const data = ids
    ? ids.split(',').map((one) => records[one - 1])
    : records.slice((page - 1) * perPage, page * perPage);
  return { data, total: records.length };
}

const pages = (name) => ({
  name: 'bench-pages',
  resolveId: (id) => (id.startsWith('/main-') ? id : undefined),
  load: (id) => (id.startsWith('/main-') ? entry(name, id.slice('/main-'.length, -'.js'.length)) : undefined),
  configureServer(server) {
    server.middlewares.use('/api', async (request, response) => response.end(JSON.stringify(await answer(request))));
    for (const tool of APP_TOOLS) {
      const html = `<!doctype html><div id="root"></div><script type="module" src="/main-${tool}.js"></script>`;
      server.middlewares.use(`/${tool}.html`, async (_, response) => {
        response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': POLICY });
        response.end(await server.transformIndexHtml(`/${tool}.html`, html));
      });
    }
  },
});

/** Serves `/TOOL.html` from Vite's dev server, with pre-bundled dependencies, Fast Refresh and source maps. */
export async function serveApp(name) {
  installMonitor();
  const cacheDir = here(`node_modules/.vite/${name}`);
  const server = await createServer({
    configFile: false,
    root: here('apps'),
    cacheDir,
    logLevel: 'error',
    plugins: [react(), pages(name)],
    server: { host: '127.0.0.1', port: 0, watch: null },
    // All are named, since one that is found late reloads the page. Forced, since Vite cannot tell that the build is new.
    optimizeDeps: {
      force: true,
      noDiscovery: true,
      include: [name, 'react-dom/client', 'react-effect-monitor', 'react-scan'],
    },
  });
  await server.listen();

  return {
    origin: `http://127.0.0.1:${server.httpServer.address().port}`,
    close: () => server.close(),
    mapOf(url) {
      const file = `${cacheDir}/deps/${basename(url.split('?')[0])}.map`;
      return url.includes('/deps/') && existsSync(file) ? readFileSync(file, 'utf8') : undefined;
    },
  };
}
