import type { Tab } from '../browser/tab';
import type { Options } from '../options';
import { awaitReact, load } from './arrive';
import { keyOf } from './screens';
import { awaitScreen, settle } from './settle';

/** The ways to get about the app. Each resolves when the page is calm again. */
export interface Moves {
  isInApp(): boolean;
  isAt(url: string): boolean;
  /** False where the page has no link to this URL. */
  press(url: string): Promise<boolean>;
  /** Tells the app's router to go there. */
  openRoute(url: string): Promise<boolean>;
  /** By a link or the history where it can, since loading a page anew unmounts nothing. */
  goTo(url: string): Promise<void>;
  loadAnew(url: string): Promise<void>;
  /** Gives up what the tab is loading, and shows an empty page. */
  emptyTab(): Promise<void>;
}

async function awaitApp(tab: Tab): Promise<void> {
  await awaitReact(tab);
  await settle(tab, tab.traffic.navigatedAt());
}

export function createMoves(host: { tab: Tab; options: Options }): Moves {
  const isInApp = (): boolean => new URL(host.tab.page.url()).origin === host.options.url.origin;
  const isAt = (url: string): boolean => isInApp() && keyOf(host.tab.page.url()) === keyOf(url);

  async function move(how: 'follow' | 'traverse' | 'openRoute', url: string): Promise<boolean> {
    if (!isInApp()) return false;
    const { tab } = host;
    // The link may load a new document.
    await tab.flush();
    const [from, picture, documents] = [tab.page.url(), await tab.ask('picture'), tab.traffic.documents()];
    const since = Date.now();
    if ((await tab.ask(how, url)) === false) return false;
    await settle(tab, since);
    await awaitScreen(tab, { since, from, picture, to: new URL(url) });
    if (tab.traffic.documents() > documents && (await tab.ask('status'))?.react !== 'watched') await awaitApp(tab);
    return true;
  }

  async function emptyTab(): Promise<void> {
    await host.tab.cancelNavigation();
    await load(host.tab, new URL('about:blank'));
  }

  async function loadAnew(url: string): Promise<void> {
    const { tab } = host;
    await tab.flush(true);
    // A browser only scrolls to a URL that differs in no more than its hash.
    const isSameDocument = url.includes('#') && url.split('#')[0] === tab.page.url().split('#')[0];
    if (isSameDocument) await emptyTab();
    await load(tab, new URL(url));
    await awaitApp(tab);
  }

  async function goTo(url: string): Promise<void> {
    for (const how of ['follow', 'traverse'] as const) if (!isAt(url)) await move(how, url);
    if (!isAt(url)) await loadAnew(url);
  }

  return {
    isInApp,
    isAt,
    press: (url) => move('follow', url),
    openRoute: (url) => move('openRoute', url),
    goTo,
    loadAnew,
    emptyTab,
  };
}
