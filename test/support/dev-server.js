import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

export const PLAYGROUND = fileURLToPath(new URL('../../examples/playground', import.meta.url));
export const OVERLAY_APP = fileURLToPath(new URL('./overlay-app', import.meta.url));

/** Starts an app's Vite dev server on a free loopback port. */
export async function startDevServer(root) {
  // A cache of its own, or one server would make the pages of another reload.
  const cache = mkdtempSync(join(tmpdir(), 'effect-monitor-vite-'));
  // Vite passes this on to the page, where "test" would hide the overlay.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'development';
  // As when `vite` is run there: its editor endpoint looks for files from here.
  const cwd = process.cwd();
  process.chdir(root);
  const server = await createServer({
    root,
    cacheDir: join(cache, 'node_modules/.vite'),
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null, forwardConsole: false },
  });
  await server.listen();

  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      process.chdir(cwd);
      if (NODE_ENV === undefined) delete process.env.NODE_ENV;
      else process.env.NODE_ENV = NODE_ENV;
      rmSync(cache, { recursive: true, force: true });
    },
  };
}
