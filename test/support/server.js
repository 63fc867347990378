import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';

/** A loopback server. `/data/KEY` is answered only once `/release/KEY` has been asked for, which fixes each race's order. */
export default async function setup(project) {
  const gates = new Map();
  const gateOf = (key) => gates.get(key) ?? gates.set(key, deferred()).get(key);

  const server = createServer(async (request, response) => {
    const [, verb, scope, name] = new URL(request.url, 'http://localhost').pathname.split('/');
    for (const what of ['origin', 'headers', 'methods']) response.setHeader(`access-control-allow-${what}`, '*');
    response.setHeader('cache-control', 'no-store');
    if (request.method === 'OPTIONS') return response.writeHead(204).end();
    if (verb === 'events')
      return response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: hello\n\n');
    if (verb === 'release') gateOf(`${scope}/${name}`).resolve();
    if (verb === 'data') await gateOf(`${scope}/${name}`).promise;
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ name }));
  });

  const sockets = new WebSocketServer({ server });
  sockets.on('connection', (socket) => socket.on('message', (data) => socket.send(String(data))).on('error', () => {}));

  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  project.provide('port', server.address().port);
  return () => {
    for (const socket of sockets.clients) socket.terminate();
    server.closeAllConnections();
    server.close();
  };
}

function deferred() {
  const gate = {};
  gate.promise = new Promise((resolve) => (gate.resolve = resolve));
  return gate;
}
