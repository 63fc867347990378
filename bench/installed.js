import { cpSync, rmSync } from 'node:fs';
import { here } from './pages.js';

/** Copies the build into node_modules. Vite pre-bundles, and Jest leaves untransformed, only what really lies there. */
export function installMonitor() {
  const folder = here('node_modules/react-effect-monitor');
  rmSync(folder, { recursive: true, force: true });
  for (const part of ['dist', 'package.json']) cpSync(here(`../${part}`), `${folder}/${part}`, { recursive: true });
}
