import type { Response } from 'playwright-core';
import type { Tab } from '../browser/tab';
import { CannotCheck, firstLineOf, messageOf } from '../errors';
import type { Status } from '../protocol';

export const HOW_TO_LOG_IN = 'Give it a logged-in session with --storage-state FILE, or log in yourself with --manual.';

const POLL_MS = 100;
// How long a page that has stopped loading may still take to render.
const WITHOUT_REACT_MS = 3000;
const WITH_REACT_MS = 12_000;

function loadFailure(url: URL, error: unknown): unknown {
  const code = /net::(\w+)/.exec(messageOf(error))?.[1];
  if (code === 'ERR_CONNECTION_REFUSED')
    return new CannotCheck(`Nothing listens at ${url.origin}. Start the dev server, and give the URL that it prints.`);
  if (code === 'ERR_UNSAFE_PORT')
    return new CannotCheck(`Browsers refuse port ${url.port}. Start the dev server on another, and give its URL.`);
  if (code === 'ERR_INVALID_AUTH_CREDENTIALS')
    return new CannotCheck(`${url.origin} asks for a password. Give it in the URL, or log in yourself with --manual.`);
  if (!code && !/Download is starting/.test(messageOf(error))) return error;
  return new CannotCheck(
    `Cannot open ${url.origin}${url.pathname}: ${code ?? firstLineOf(error)}. Check that the dev server runs, and give the URL that it prints.`,
  );
}

export async function load(tab: Tab, url: URL): Promise<Response | null> {
  try {
    return await tab.wait(tab.page.goto(url.href, { waitUntil: 'commit', timeout: 0 }));
  } catch (error) {
    // The gate has stopped a redirect, or the page has gone elsewhere by itself.
    if (/ERR_ABORTED|interrupted by another navigation/.test(messageOf(error))) return null;
    throw loadFailure(url, error);
  }
}

/** Why a page in this state cannot be checked, if so. */
export function objectionTo(status: Status | undefined, place: string): string | undefined {
  if (status?.inertBecause) return `${status.inertBecause}, so nothing is watched. It needs React 16.14 to 19.`;
  switch (status?.react) {
    case 'watched':
      return undefined;
    case 'production':
      return `${place} runs a production build of React, which cannot be watched. Scan the dev server, not a preview or a deployed site.`;
    case 'unseen':
      return `${place} loads React in a way that the scan cannot follow. Wrap the app in <EffectMonitor>.`;
    case undefined:
      return status?.hasLoadedReact
        ? `${place} loads React, but renders nothing. Check that the app starts in a browser.`
        : `${place} has no React. Check that this is the URL of the app, and that the app starts in a browser.`;
  }
}

/** Waits for as long as the page is still loading code, since a first compile can take minutes. */
export async function awaitReact(tab: Tab): Promise<Status | undefined> {
  for (let idleSince = Date.now(); ; await tab.pause(POLL_MS)) {
    const status = await tab.ask('status');
    if (status?.react === 'watched') return status;
    if (tab.traffic.isLoadingCode(0) || tab.traffic.isLoadingData(0, idleSince)) idleSince = Date.now();
    const patience = status?.hasLoadedReact ? WITH_REACT_MS : WITHOUT_REACT_MS;
    if (Date.now() - idleSince > patience) return status;
  }
}

/** Opens the app, or says why it cannot be checked. */
export async function arrive(tab: Tab, url: URL): Promise<void> {
  const faults: string[] = [];
  tab.page.on('pageerror', (error) => faults.push(`The page threw: ${error.message.split('\n')[0]}`));
  tab.page.on('response', (response) => {
    if (response.status() >= 400 && response.request().resourceType() === 'script')
      faults.push(`The server answered ${response.status()} for ${new URL(response.url()).pathname}.`);
  });

  const code = (await load(tab, url))?.status() ?? 200;
  const objection = objectionTo(await awaitReact(tab), url.origin + url.pathname);
  const here = new URL(tab.page.url());
  if (code === 401 || code === 403) throw new CannotCheck(`The server answers ${code}. ${HOW_TO_LOG_IN}`);
  if (!objection) return;
  if (here.origin !== url.origin && here.protocol.startsWith('http')) {
    throw new CannotCheck(
      `${url.origin} leads to another origin, ${here.origin}. If the app is there, scan that URL. If it is a login: ${HOW_TO_LOG_IN}`,
    );
  }
  if ((await tab.ask('survey'))?.asksForPassword && here.pathname !== url.pathname)
    throw new CannotCheck(`The app asks for a login, at ${here.pathname}. ${HOW_TO_LOG_IN}`);
  throw new CannotCheck(
    [objection, code >= 400 && `The server answered ${code}.`, faults[0]].filter(Boolean).join('\n'),
  );
}
