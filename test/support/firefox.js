import { spawnSync } from 'node:child_process';
import { launch } from 'puppeteer-core';

// The tests talk to loopback only, so the browser has no business on the network.
const OFFLINE = {
  'network.dns.disabled': true,
  'network.connectivity-service.enabled': false,
  'network.captive-portal-service.enabled': false,
};

/** Through Puppeteer, because Playwright drives only its own build of Firefox. */
export function launchFirefox() {
  const found = () => spawnSync('sh', ['-c', 'command -v firefox-esr || command -v firefox'], { encoding: 'utf8' });
  const executablePath = process.env.FIREFOX ?? found().stdout?.trim();
  if (!executablePath)
    throw new Error('No Firefox found. Install one (on Debian: firefox-esr), or set FIREFOX to its path.');
  return launch({ browser: 'firefox', executablePath, extraPrefsFirefox: OFFLINE, timeout: 120_000 });
}
