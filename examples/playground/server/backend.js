import { createChat } from './chat.js';
import { createRoutes } from './routes.js';

/** A Vite plugin that serves the playground's HTTP, event stream and WebSocket endpoints from the dev server. */
export function backend() {
  return {
    name: 'playground-backend',
    configureServer({ middlewares, httpServer }) {
      const routes = createRoutes();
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
