import { NoResponse, type Tab } from '../browser/tab';

const POLL_MS = 25;
const SLOW_MS = 2000;
// A clock, an animation or a poll never rests, so each sign of work is believed only for so many milliseconds.
const THOROUGH = { changing: 600, followUp: 2000, data: Infinity, loading: 10_000, loadsOfCode: Infinity };
// A list may import a module for each of its rows, one after the other.
const BRIEF = { changing: 200, followUp: 300, data: 1500, loading: 1000, loadsOfCode: 3 };
// An app may send a request again as soon as it has failed.
const MAX_REFUSALS = 3;

const hasBlockedPending = (tab: Tab): boolean => Boolean(tab.containment?.pending().length);

async function awaitCalm(tab: Tab, since: number, limits = THOROUGH): Promise<void> {
  const startedAt = Date.now();
  let from = startedAt;
  let [loadsOfCode, wasLoading] = [0, false];
  for (let calm = 0; calm < 2;) {
    await tab.pause(POLL_MS);
    const isLoading = tab.traffic.isLoadingCode(since);
    if (isLoading && !wasLoading) loadsOfCode++;
    wasLoading = isLoading;
    if (isLoading && (loadsOfCode <= limits.loadsOfCode || tab.traffic.navigatedAt() >= since)) {
      if (Date.now() - startedAt > tab.patience) throw new NoResponse(tab.patience);
      [from, calm] = [Date.now(), 0];
      continue;
    }
    const askedAt = Date.now();
    const activity = await tab.ask('activity');
    if (Date.now() - askedAt > SLOW_MS) tab.slowAnswers++;
    const waited = Date.now() - from;
    const saysLoading = activity?.loading && !hasBlockedPending(tab);
    const isStartingUp = tab.traffic.navigatedAt() >= since;
    const isBusy =
      (tab.traffic.isLoadingData(since, from + limits.followUp) && waited < limits.data) ||
      (isStartingUp && tab.traffic.isExchanging() && waited < limits.followUp) ||
      (saysLoading && waited < limits.loading) ||
      ((activity?.changing ?? true) && waited < limits.changing);
    calm = isBusy ? 0 : calm + 1;
  }
}

/** Fails the blocked requests while all else is calm. If the screen changes then, it depends on one of them. */
async function refuse(tab: Tab): Promise<void> {
  const earlier = await tab.ask('picture');
  // If the app crashes now, this tells the findings from before that.
  await tab.flush();
  await tab.pause(POLL_MS * 4);
  const before = await tab.ask('picture');
  const since = Date.now();
  const mayRead = tab.containment?.failPending().some(({ kind }) => kind === 'unknown');
  await awaitCalm(tab, since);
  const changesByItself = earlier !== before;
  if (mayRead && !changesByItself && (await tab.ask('picture')) !== before) tab.report({ kind: 'refusal', text: '' });
}

/** Waits until what was set off at `since` is over. */
export async function settle(tab: Tab, since: number): Promise<void> {
  await awaitCalm(tab, since);
  for (let round = 0; round < MAX_REFUSALS && hasBlockedPending(tab); round++) await refuse(tab);
}

/** For the many small steps, where a screen that stays unfinished costs only coverage. */
export async function settleBriefly(tab: Tab, since: number): Promise<void> {
  await awaitCalm(tab, since, BRIEF);
  if (tab.containment?.failPending().length) await awaitCalm(tab, since, BRIEF);
}

/** The press of a link, and how things were before it. */
export interface Departure {
  since: number;
  from: string;
  picture: string | undefined;
  to: URL;
}

/** A router asks for a screen at its own path, or at one made from it. */
export const isPathFor = (path: string, { pathname }: URL): boolean =>
  pathname === '/' ? path === '/' : path.replace(/\.\w+$|\/$/, '').endsWith(pathname.replace(/\/$/, ''));

/** While the server compiles a screen, a router keeps the old one, or shows a placeholder at the new address. */
export async function awaitScreen(tab: Tab, { since, from, picture, to }: Departure): Promise<void> {
  async function isAwaited(): Promise<boolean> {
    const requests = tab.traffic.unfinished(since);
    if (requests.length === 0) return false;
    const stays = tab.page.url() === from;
    if (requests.some(({ path, isAnswered }) => isPathFor(path, to) && (stays || !isAnswered))) return true;
    return stays ? (await tab.ask('picture')) === picture : (await tab.ask('saysLoading')) === true;
  }

  while (await isAwaited()) {
    do {
      if (Date.now() - since > tab.patience) throw new NoResponse(tab.patience);
      await tab.pause(POLL_MS * 4);
    } while (await isAwaited());
    await settle(tab, since);
  }
}
