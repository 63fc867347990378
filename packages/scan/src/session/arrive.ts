import { NoResponse, type Tab } from '../browser/tab';
import { isAwaited } from '../containment';
import { CannotCheck, firstLineOf, messageOf } from '../errors';
import type { Status, Survey } from '../protocol';
import { HOW_TO_LOG_IN, isLoginWall } from './login';
import { settle } from './settle';
import { stoppedAt, troubleSince } from './trouble';

const POLL_MS = 100;
// How long a page that has stopped loading may still take to render.
const WITHOUT_REACT_MS = 3000;
const WITH_REACT_MS = 12_000;
const RETRY_MS = 1000;

const askForPassword = ({ host, origin }: URL): string =>
  `${origin} asks for a user name and a password. Give the right ones in the URL, as USER:PASSWORD@${host}, or log in yourself with --manual.`;

export function loadFailure(url: URL, error: unknown): unknown {
  const code = /net::(\w+)/.exec(messageOf(error))?.[1];
  if (code === 'ERR_CONNECTION_REFUSED')
    return new CannotCheck(`Nothing listens at ${url.origin}. Start the dev server, and give the URL that it prints.`);
  if (code === 'ERR_UNSAFE_PORT')
    return new CannotCheck(`Browsers refuse port ${url.port}. Start the dev server on another, and give its URL.`);
  if (code === 'ERR_INVALID_AUTH_CREDENTIALS') return new CannotCheck(askForPassword(url));
  if (code?.startsWith('ERR_CERT_'))
    return new CannotCheck(
      `The certificate of ${url.origin} is not trusted (${code}). Trust it on this machine, or reach the dev server at a local address.`,
    );
  if (!code && !/Download is starting/.test(messageOf(error))) return error;
  return new CannotCheck(
    `Cannot open ${url.origin}${url.pathname}: ${code ?? firstLineOf(error)}. Check that the dev server runs, and give the URL that it prints.`,
  );
}

export async function load(tab: Tab, url: URL): Promise<void> {
  try {
    await tab.wait(tab.page.goto(url.href, { waitUntil: 'commit', timeout: 0 }));
  } catch (error) {
    // A redirect was stopped, the page has gone elsewhere by itself, or an error status came with no page.
    const isHarmless = /ERR_ABORTED|interrupted by another navigation|ERR_HTTP_RESPONSE_CODE_FAILURE/;
    if (!isHarmless.test(messageOf(error))) throw loadFailure(url, error);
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
  const startedAt = Date.now();
  for (let idleSince = startedAt; ; await tab.pause(POLL_MS)) {
    const status = await tab.ask('status');
    if (status?.react === 'watched' || status?.isStorybook) return status;
    if (tab.containment?.pending().length) await settle(tab, startedAt);
    const isLoading = tab.traffic.isLoadingCode(0) || tab.traffic.isLoadingData(0, idleSince);
    if (isLoading && Date.now() - startedAt > tab.patience) throw new NoResponse(tab.patience);
    if (isLoading) idleSince = Date.now();
    const hasCrashed = tab.faults.some(({ kind, at }) => kind === 'crash' && at >= tab.traffic.navigatedAt());
    const patience = status?.hasLoadedReact && !hasCrashed ? WITH_REACT_MS : WITHOUT_REACT_MS;
    if (Date.now() - idleSince > patience) return status;
  }
}

/** What the page has said of why it shows no app. */
function causeOn(tab: Tab, survey: Survey | undefined, since: number): string | undefined {
  const faults = tab.faults.filter(({ at }) => at >= since);
  const needed = tab.containment?.blocked.filter(isAwaited) ?? [];
  const hasCrashed = faults.some(({ kind }) => kind === 'crash');
  if (needed.length > 0 && !hasCrashed) return stoppedAt(needed).text;
  if (survey && hasCrashed) return troubleSince(since, tab, survey)?.text;
  const [first] = faults;
  return first?.kind === 'uncaught' ? `The page threw: ${first.text}` : first?.text;
}

/** Opens the app, or says why it cannot be checked. */
export async function arrive(tab: Tab, url: URL, isRetry = false): Promise<'app' | 'storybook'> {
  const since = Date.now();
  await load(tab, url);
  const status = await awaitReact(tab);
  if (status?.isStorybook) return 'storybook';
  const objection = objectionTo(status, url.origin + url.pathname);
  const [here, code] = [new URL(tab.page.url()), tab.traffic.status()];
  if (!objection && code < 400) return 'app';
  // A dev server, or a proxy in front of one, may fail while it starts.
  if (code >= 500 && !isRetry) return tab.pause(RETRY_MS).then(() => arrive(tab, url, true));
  if (code === 401 || code === 403) {
    const password = code === 401 ? ' If it asks for a password, give the right one in the URL.' : '';
    throw new CannotCheck(`The server answers ${code}. ${HOW_TO_LOG_IN}${password}`);
  }
  if (here.origin !== url.origin && here.protocol.startsWith('http')) {
    throw new CannotCheck(
      `${url.origin} leads to another origin, ${here.origin}. If the app is there, scan that URL. If it is a login: ${HOW_TO_LOG_IN}`,
    );
  }
  const survey = await tab.ask('survey');
  if (survey && code < 400 && isLoginWall(survey, url, false))
    throw new CannotCheck(`The app asks for a login, at ${here.pathname}. ${HOW_TO_LOG_IN}`);
  const advice =
    code < 500 ? 'Give the URL of one of its screens.' : 'Its log tells why; scan again once the app opens.';
  const refusal = code >= 400 && `The server answered ${code} for ${url.pathname}, so this is not the app. ${advice}`;
  throw new CannotCheck([objection, refusal, causeOn(tab, survey, since)].filter(Boolean).join('\n'));
}
