import { stripVTControlCharacters } from 'node:util';
import { expect } from 'vitest';
import { freePort, start } from './project.js';

export const soon = (read) => expect.poll(read, { timeout: 90_000, interval: 200 });

/** Starts a dev server's script in a project, as its user would. */
export async function serveProject(project, args, env) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = start(process.execPath, [...args, '--port', port], { cwd: project.folder, env });
  const close = () => (server.child.kill(), server.done);
  for (let tries = 0; tries < 600 && server.child.exitCode === null; tries++) {
    if (await fetch(url).catch(() => {}))
      return { url, close, output: () => stripVTControlCharacters(server.output()) };
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  await close();
  throw new Error(`The dev server did not start:\n${server.output()}`);
}

export const serveVite = (project, ...args) =>
  serveProject(project, ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', ...args]);

/** All that the page's monitor has once nothing is in doubt, each as "severity rule Component file:line". */
export const findingsOn = (page) =>
  page.evaluate(async () => {
    const findings = await globalThis[Symbol.for('react-effect-monitor')].engine.report();
    return findings.map(
      ({ severity, rule, component, location }) =>
        `${severity} ${rule} ${component} ${location?.file}:${location?.line}`,
    );
  });

/** Mounts and unmounts the leaky clock of fixtures/app. */
export async function toggleClock(page) {
  await page.getByRole('button', { name: 'Show' }).click();
  await page.getByRole('button', { name: 'Hide' }).click();
}
