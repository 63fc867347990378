import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { WebSocketServer } from 'ws';
import { ROOT } from './project.js';

export const SCAN_APP = join(ROOT, 'test/fixtures/scan');

const lineOf = (text) =>
  readFileSync(join(SCAN_APP, 'src/faults.jsx'), 'utf8')
    .split('\n')
    .findIndex((line) => line.includes(text)) + 1;

/** The faults of the fixture, as `placesIn` gives them. */
export const CLOCK = `leak Clock src/faults.jsx:${lineOf('setInterval')}`;
export const RULER = `leak Ruler src/faults.jsx:${lineOf("'resize'")}`;
export const KEYS = `leak Keys src/faults.jsx:${lineOf("'keyup'")}`;
export const RACE = `stale-update Cities src/faults.jsx:${lineOf('setFound(await')}`;

export function aliasesFor(major) {
  const home = join(ROOT, major === 19 ? 'test' : `test/react-${major}`);
  return [
    { find: 'react-effect-monitor', replacement: join(ROOT, 'dist/index.js') },
    { find: '#root', replacement: join(ROOT, `test/support/${major >= 18 ? 'root' : 'legacy-root'}.js`) },
    { find: /^(react|react-dom)(?=$|\/)/, replacement: join(home, 'node_modules/$1') },
  ];
}

/** A loopback server that notes each request as "METHOD /path?query". */
export async function serve(handle) {
  const requests = [];
  const server = createHttpServer((request, response) => {
    requests.push(`${request.method} ${decodeURIComponent(request.url)}`);
    handle(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    server,
    requests,
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

export const sendHtml = (response, html, status = 200) =>
  response.writeHead(status, { 'content-type': 'text/html' }).end(html);

const WORKER = "fetch(`/write/${location.search.slice(1) || 'worker'}`, { method: 'PUT' }).catch(() => {});";
// Says when it has started, and passes on what the page gives it.
const SOCKET_WORKER = `const socket = new WebSocket('/live');
const opened = new Promise((resolve) => (socket.onopen = resolve));
const send = (text) => opened.then(() => socket.send(text));
send(location.search.slice(1));
onmessage = ({ data }) => send(data);
self.onconnect = ({ ports }) => (ports[0].onmessage = onmessage);`;
const sendScript = (response, code) => response.writeHead(200, { 'content-type': 'text/javascript' }).end(code);
const redirect = (response, location) => response.writeHead(302, { location }).end();

const BACKEND = {
  '/told': (response) => response.end(),
  '/echo': (response, query) => response.end(query),
  '/redirect': redirect,
  '/farewell': (response) => redirect(response, '/never/logout'),
  '/attachment': (response) => response.writeHead(200, { 'content-disposition': 'attachment' }).end('Invoice'),
  '/plain.html': (response) => sendHtml(response, '<p>No React here.</p>'),
  '/worker.js': (response) => sendScript(response, WORKER),
  '/socket-worker.js': (response) => sendScript(response, SOCKET_WORKER),
  '/refusing-worker.js': (response) =>
    sendScript(
      response,
      'onactivate = () => clients.claim(); onfetch = (event) => event.respondWith(new Response("", { status: 500 }));',
    ),
  '/graphql': (response) => response.end('{}'),
  '/rpc': (response) => response.end('{}'),
  '/denied': (response) => response.writeHead(401).end(),
  '/stall.js': () => {},
};

/** Serves fixtures/scan through Vite. `before` may hold a request back, add to its answer, or answer it. */
export async function serveScanApp({ major = 19, before } = {}) {
  const cache = mkdtempSync(join(tmpdir(), 'effect-monitor-vite-'));
  const http = await serve(async (request, response) => {
    await before?.(request, response);
    if (response.headersSent) return;
    const [path, query] = request.url.split('?');
    if (BACKEND[path]) BACKEND[path](response, query);
    else if (path.startsWith('/events/'))
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n');
    else vite.middlewares(request, response);
  });
  const vite = await createServer({
    root: SCAN_APP,
    configFile: false,
    cacheDir: join(cache, 'node_modules/.vite'),
    logLevel: 'silent',
    resolve: { alias: aliasesFor(major) },
    oxc: { jsx: { runtime: 'automatic', development: true } },
    optimizeDeps: { include: ['react/jsx-dev-runtime', 'react-effect-monitor'] },
    server: { middlewareMode: true, hmr: { server: http.server }, watch: null, fs: { allow: [ROOT, cache] } },
  });
  const messages = [];
  const sockets = new WebSocketServer({ noServer: true });
  http.server.on('upgrade', (request, stream, head) => {
    if (!/^\/(live$|ws\/)/.test(request.url)) return;
    sockets.handleUpgrade(request, stream, head, (socket) =>
      socket.on('message', (data) => (messages.push(String(data)), socket.send(String(data)))),
    );
  });
  vite.ws.on('told', (text) => messages.push(text));
  return {
    ...http,
    /** What has come over the app's WebSocket, which echoes it, and over Vite's. */
    messages,
    /** What the page has passed to `tell`. */
    told: () => http.requests.flatMap((request) => /^GET \/told\?(.*)/.exec(request)?.[1] ?? []),
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      await vite.close();
      await http.close();
      rmSync(cache, { recursive: true, force: true });
    },
  };
}
