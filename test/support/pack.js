import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mustRun, ROOT } from './project.js';

/** Packs the package once, as `npm publish` would. */
export default async function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'effect-monitor-pack-'));
  await mustRun('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], { cwd: ROOT });
  project.provide('tarball', join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true });
}
