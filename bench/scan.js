import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { chromiumPath } from '../test/support/chromium.js';
import { serveApp } from './app-server.js';
import { here } from './pages.js';

const SECONDS = 120;

/** How many steps a second `--explore` takes, with its loads, races and provoking counted in. */
export async function measureScan() {
  for (const name of ['react-admin', 'antd']) {
    const app = await serveApp(name);
    const flags = ['--explore', '--seed', '1', '--timeout', SECONDS, '--fail-on', 'never', '--json'];
    const args = [here('../dist/scan/cli.js'), 'scan', `${app.origin}/bare.html?start`, '--browser', chromiumPath()];
    try {
      // An app with a part that cannot be checked exits with 2, and still has its report.
      const run = promisify(execFile)(process.execPath, [...args, ...flags], { maxBuffer: Infinity });
      const { stdout } = await run.catch((failure) => failure);
      const { coverage, error } = JSON.parse(stdout);
      if (!coverage?.explored) throw new Error(`The scan of ${name} did not explore: ${error}`);
      const { steps, seconds } = coverage.explored;
      console.log(
        `\n${name}, scan --explore: ${steps} steps in ${seconds} s, ${(steps / seconds).toFixed(1)} a second`,
      );
    } finally {
      await app.close();
    }
  }
}
