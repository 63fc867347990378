import { existsSync, readFileSync } from 'node:fs';
import { createChat } from './chat.js';
import { createRoutes } from './routes.js';

function sendSource(root, { screen, variant }, response) {
  const file = `${root}/src/screens/${screen}/${screen}.${variant}.jsx`;
  const isScreen = /^\w+ \w+$/.test(`${screen} ${variant}`) && existsSync(file);
  response.writeHead(isScreen ? 200 : 404, { 'content-type': 'text/plain; charset=utf-8' });
  response.end(isScreen ? readFileSync(file) : 'There is no such screen.');
}

/** A Vite plugin that serves the playground's HTTP, event stream and WebSocket endpoints from the dev server. */
export function backend() {
  return {
    name: 'playground-backend',
    configureServer({ middlewares, httpServer, config }) {
      const routes = createRoutes().set('/source', (query, response) => sendSource(config.root, query, response));
      middlewares.use('/api', (request, response, next) => {
        const url = new URL(request.url, 'http://localhost');
        const route = routes.get(url.pathname);
        if (!route) return next();
        route(Object.fromEntries(url.searchParams), response);
      });

      const chat = createChat();
      // Other upgrades are Vite's own.
      httpServer.on('upgrade', (request, socket, head) => {
        if (request.url.startsWith('/chat/')) chat.handleUpgrade(request, socket, head);
      });
    },
  };
}
