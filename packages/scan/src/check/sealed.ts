import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, Page, Route } from 'playwright-core';
import { launch } from '../browser/launch';
import { firstLineOf, unlessGone } from '../errors';
import type { Project } from './project';
import { type CompiledModule, ORIGIN, type Outcome, type Plan, RUN_EFFECT } from './protocol';

/** Runs effects one after the other, in a page that is replaced whenever it hangs or crashes. */
export type Runner = (plan: Plan, module: CompiledModule) => Promise<Outcome>;

export interface SealedBrowser {
  createRunner(): Runner;
  close(): Promise<void>;
}

// Three things keep a request in: the page's policy, the route, and a browser that can resolve no address.
const POLICY =
  "default-src 'none'; script-src 'unsafe-eval'; connect-src 'self'; form-action 'none'; sandbox allow-scripts allow-same-origin";
const NO_NETWORK = [
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  // WebRTC heeds neither of the others.
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
];
// Chromium would draw each window's address bar in pages of its own, which takes longer than checking a file.
const NO_EXTRAS = [
  '--disable-gpu',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,SpareRendererForSitePerProcess',
];
// By this name the monitor tells its own frames from the project's.
const SCRIPT_URL = 'scan:///node_modules/react-effect-monitor/dist/scan/check.js';
const EFFECT_MS = 15_000;
const CLOSE_MS = 3000;
// A page keeps the listeners that effects left on it.
const EFFECTS_PER_PAGE = 400;

const failed = (failure: string): Outcome => ({ failure, leaks: [], races: [], traces: [], unchecked: [] });

function answerFor(url: URL, project: Project): string | undefined {
  const [file, name] = ['file', 'name'].map((key) => url.searchParams.get(key));
  if (url.origin !== ORIGIN) return undefined;
  if (!file || !name) return project.atUrl(url.href)?.withMap() ?? '';
  const path = project.exporterOf(file, name);
  const compiled = path === undefined ? undefined : project.compiled(path);
  return JSON.stringify(compiled && 'module' in compiled ? compiled.module : null);
}

async function openPage(browser: Browser, project: Project): Promise<Page> {
  const context = await browser.newContext({ serviceWorkers: 'block', acceptDownloads: false });
  let hasLoaded = false;
  function answer(route: Route): Promise<void> {
    const request = route.request();
    if (!hasLoaded)
      return route.fulfill({
        contentType: 'text/html',
        headers: { 'content-security-policy': POLICY },
        body: '<!doctype html>',
      });
    const body = request.isNavigationRequest() ? undefined : answerFor(new URL(request.url()), project);
    return body === undefined
      ? route.abort('aborted')
      : route.fulfill({ contentType: 'text/plain; charset=utf-8', body });
  }
  await context.route('**', (route) => answer(route).catch(unlessGone));
  const page = await context.newPage();
  await page.goto(ORIGIN);
  hasLoaded = true;
  const script = readFileSync(new URL('check.js', import.meta.url), 'utf8');
  await page.evaluate((code) => void (0, eval)(code), `${script}\n//# sourceURL=${SCRIPT_URL}`);
  return page;
}

export async function openSealedBrowser(
  path: string | undefined,
  project: Project,
  wantsFormerIds: boolean,
): Promise<SealedBrowser> {
  const browser = await launch({ browser: path, manual: false, login: false }, [...NO_NETWORK, ...NO_EXTRAS]);
  const withinTime = (work: Promise<unknown>): Promise<unknown> => Promise.race([work, delay(CLOSE_MS)]);

  function createRunner(): Runner {
    let page: Page | undefined;
    let count = 0;
    return async (plan, module) => {
      const current = (page ??= await openPage(browser, project));
      const timeout = new AbortController();
      const outcome = await Promise.race([
        current
          .evaluate(
            ([name = '', text]) => Reflect.get(globalThis, name)(text),
            [RUN_EFFECT, JSON.stringify({ plan, module, wantsFormerIds })],
          )
          .then((text): Outcome => JSON.parse(text)),
        delay(EFFECT_MS, undefined, { signal: timeout.signal }),
      ]).catch((error: unknown) => firstLineOf(error));
      timeout.abort();
      if (typeof outcome !== 'object' || ++count % EFFECTS_PER_PAGE === 0) {
        page = undefined;
        await withinTime(current.context().close().catch(unlessGone));
      }
      return typeof outcome === 'object' ? outcome : failed(outcome ?? `it did not end within ${EFFECT_MS / 1000} s`);
    };
  }

  // If it does not close, Playwright kills it as this process exits.
  return { createRunner, close: async () => void (await withinTime(browser.close())) };
}
