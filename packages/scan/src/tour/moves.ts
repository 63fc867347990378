import type { Tab } from '../browser/tab';
import type { Log } from '../log';
import type { Survey } from '../protocol';
import { awaitReact, load } from './arrive';
import type { Lead, Plan } from './plan';
import { keyOf } from './screens';
import { awaitScreen, isPathFor, settle } from './settle';

/** The ways for one tab to get about the app. Each resolves when the page is calm again. */
export interface Moves {
  tab: Tab;
  /** Surveys the page, and notes its links as lying on this screen, behind these controls. */
  look(behind?: string[], on?: string): Promise<Survey | undefined>;
  isInApp(): boolean;
  isAt(url: string): boolean;
  /** False where the page has no link to this URL. */
  press(url: string): Promise<boolean>;
  /** By a link or the history where it can, since loading a page anew unmounts nothing. */
  goTo(url: string): Promise<void>;
  loadAnew(url: string): Promise<void>;
  /** Finds the link again and presses it. If it has gone, its address is loaded. */
  follow(lead: Lead): Promise<void>;
}

export function createMoves(tab: Tab, app: URL, plan: Plan, log: Log): Moves {
  const isInApp = (): boolean => new URL(tab.page.url()).origin === app.origin;
  const isAt = (url: string): boolean => isInApp() && keyOf(tab.page.url()) === keyOf(url);

  async function look(behind: string[] = [], on?: string): Promise<Survey | undefined> {
    const survey = await tab.ask('survey');
    if (!survey) return undefined;
    plan.add(survey.links, on ?? survey.url, behind);
    for (const name of survey.components.split(',')) log.components.add(name);
    return survey;
  }

  async function awaitApp(): Promise<void> {
    await awaitReact(tab);
    await settle(tab, tab.traffic.navigatedAt());
  }

  async function move(how: 'follow' | 'traverse', url: string): Promise<boolean> {
    if (!isInApp()) return false;
    // The link may load a new document.
    await tab.flush();
    const [from, picture, documents] = [tab.page.url(), await tab.ask('picture'), tab.traffic.documents()];
    const since = Date.now();
    if ((await tab.ask(how, url)) === false) return false;
    await settle(tab, since);
    await awaitScreen(tab, { since, from, picture, to: new URL(url) });
    if (tab.traffic.documents() > documents && (await tab.ask('status'))?.react !== 'watched') await awaitApp();
    return true;
  }

  async function loadAnew(url: string): Promise<void> {
    await tab.flush(true);
    // A browser only scrolls to a URL that differs in no more than its hash.
    const isSameDocument = url.includes('#') && url.split('#')[0] === tab.page.url().split('#')[0];
    if (isSameDocument) await load(tab, new URL('about:blank'));
    await load(tab, new URL(url));
    await awaitApp();
  }

  async function goTo(url: string): Promise<void> {
    for (const how of ['follow', 'traverse'] as const) if (!isAt(url)) await move(how, url);
    if (!isAt(url)) await loadAnew(url);
  }

  async function findAndPress({ link, on, behind }: Lead): Promise<boolean> {
    if (await move('follow', link.url)) return true;
    await goTo(on);
    for (const likeness of behind) {
      const control = (await look())?.controls.find((candidate) => candidate.likeness === likeness);
      const since = Date.now();
      if (control && (await tab.ask('open', control.id))) await settle(tab, since);
    }
    return move('follow', link.url);
  }

  /** A dev server that compiles a screen may fail the router's request, or load the old screen again. */
  async function wasTurnedBack({ link }: Lead, before: Survey | undefined, since: number): Promise<boolean> {
    if (!before || !isAt(before.url) || isAt(link.url)) return false;
    const statuses = [...tab.traffic.statuses(since)];
    const hasFailed = statuses.some(([path, status]) => status >= 500 && isPathFor(path, new URL(link.url)));
    return hasFailed || (await tab.ask('survey'))?.document !== before.document;
  }

  async function follow(lead: Lead): Promise<void> {
    const [before, since] = [await tab.ask('survey'), Date.now()];
    const isFollowed = (await findAndPress(lead)) && !(await wasTurnedBack(lead, before, since));
    if (!isFollowed) await loadAnew(lead.link.url);
  }

  return { tab, look, isInApp, isAt, press: (url) => move('follow', url), goTo, loadAnew, follow };
}
