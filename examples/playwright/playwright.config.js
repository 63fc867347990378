import { defineConfig } from '@playwright/test';

const port = process.env.PORT ?? 5174;
const url = `http://127.0.0.1:${port}`;

export default defineConfig({
  // The dev server, since a production build holds no monitor.
  webServer: {
    command: `node node_modules/vite/bin/vite.js --host 127.0.0.1 --port ${port} --strictPort`,
    url,
    // Lets Vite give back its lock on the project.
    gracefulShutdown: { signal: 'SIGTERM', timeout: 10_000 },
  },
  // CHROMIUM names a browser of your own, in place of the one from `playwright install`.
  use: { baseURL: url, launchOptions: { executablePath: process.env.CHROMIUM } },
});
