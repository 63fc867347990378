// Regenerates the README's picture from the playground: `pnpm screenshot`.
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../test/support/chromium.js';
import { PLAYGROUND, startDevServer } from '../test/support/dev-server.js';
import { tourPlayground } from '../test/support/playground-tour.js';

const path = fileURLToPath(new URL('../docs/overlay.png', import.meta.url));
const server = await startDevServer(PLAYGROUND);
const browser = await launchChromium();

try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 880 },
    deviceScaleFactor: 1.5,
    reducedMotion: 'reduce',
  });
  await page.addInitScript(() => localStorage.setItem('react-effect-monitor:overlay', '{"version":1,"height":480}'));
  await page.goto(`${server.url}#/shortcuts`);
  await tourPlayground(page);

  await page.getByRole('button', { name: 'Effect monitor' }).click();
  await page.getByRole('button', { name: 'stale-update' }).click();
  await page.getByText('The two requests').waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path });
  console.log(`Wrote ${path}`);
} finally {
  await browser.close();
  await server.close();
}
