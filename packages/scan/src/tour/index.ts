import type { Gate } from '../browser/gate';
import { type Tab, TabLost } from '../browser/tab';
import { CannotCheck } from '../errors';
import type { Log } from '../log';
import type { Options } from '../options';
import type { Survey } from '../protocol';
import { arrive, awaitReact, HOW_TO_LOG_IN, load } from './arrive';
import { tryControls } from './controls';
import { createPlan, type Lead } from './plan';
import { keyOf, nameOf, routeOf } from './screens';
import { awaitDeparture, settle } from './settle';

export interface TourHost {
  options: Options;
  log: Log;
  gate: Gate;
  deadline: number;
  openTab(): Promise<Tab>;
}

const MIN_SCREEN_MS = 4000;
const LATE_LINKS_MS = 700;
const SPLASH_MS = 3000;
const MAX_LOSSES = 3;

export async function tour({ options, log, gate, deadline, openTab }: TourHost): Promise<void> {
  const plan = createPlan();
  const tried = new Set<string>();
  const seen = new Set<string>();
  const routes = new Set<string>();
  let tab = await openTab();
  let losses = 0;
  let heading = options.url.href;
  log.unvisited = () => plan.open().length;
  log.skipped = plan.harmful;

  async function look(behind: string[] = [], on?: string): Promise<Survey | undefined> {
    const survey = await tab.ask('survey');
    if (survey) plan.add(survey.links, on ?? survey.url, behind);
    log.cover(survey?.coverage);
    return survey;
  }

  const isInApp = (): boolean => new URL(tab.page.url()).origin === options.url.origin;
  const isAt = (url: string): boolean => isInApp() && keyOf(tab.page.url()) === keyOf(url);

  async function move(how: 'follow' | 'traverse', url: string): Promise<boolean> {
    if (!isInApp()) return false;
    // The link may load a new document.
    await tab.flush();
    const [from, since, documents] = [tab.page.url(), Date.now(), tab.traffic.documents()];
    if ((await tab.ask(how, url)) === false) return false;
    await settle(tab, since);
    await awaitDeparture(tab, from, since);
    if (tab.traffic.documents() > documents && (await tab.ask('status'))?.react !== 'watched') await awaitApp();
    return true;
  }

  async function awaitApp(): Promise<void> {
    await awaitReact(tab);
    await settle(tab, 0);
  }

  /** By a link or the history where it can, since loading a page anew unmounts nothing. */
  async function goTo(url: string): Promise<void> {
    for (const how of ['follow', 'traverse'] as const) if (!isAt(url)) await move(how, url);
    if (isAt(url)) return;
    await tab.flush();
    await load(tab, new URL(url));
    await awaitApp();
  }

  async function follow({ link, on, behind }: Lead): Promise<boolean> {
    if (await move('follow', link.url)) return true;
    await goTo(on);
    for (const likeness of behind) {
      const control = (await look())?.controls.find((candidate) => candidate.likeness === likeness);
      const since = Date.now();
      if (control && (await tab.ask('open', control.id))) await settle(tab, since);
    }
    return move('follow', link.url);
  }

  async function explore(url: string): Promise<void> {
    log.visit(nameOf(url));
    routes.add(routeOf(url));
    // Twice its share, since most screens need less.
    const screensLeft = Math.min(plan.open().length, options.maxPages - log.screens.length);
    const share = Math.max(((deadline - Date.now()) * 2) / (screensLeft + 2), MIN_SCREEN_MS);
    const on = tab.page.url();
    await tryControls({ tab, tried, look: (behind) => look(behind, on), used: log.use }, Date.now() + share);
  }

  async function visit(lead: Lead, before: Survey | undefined): Promise<void> {
    if (!(await follow(lead))) return;
    const survey = await look();
    if (!survey) return;
    // A router that keeps its place in memory changes the screen, but not the URL.
    const hasMoved = survey.url !== before?.url && !(isAt(lead.on) && seen.has(keyOf(lead.on)));
    if (!hasMoved && (survey.url !== before?.url || survey.components === before.components)) return;
    const url = hasMoved ? survey.url : lead.link.url;
    // An app may add its defaults to the query.
    const isRedirected = keyOf(url) !== keyOf(lead.link.url);
    if (seen.has(keyOf(url)) || (isRedirected && routes.has(routeOf(url)))) return;
    seen.add(keyOf(url));
    plan.visited(url, isRedirected ? undefined : survey.components);
    if (survey.asksForPassword && isRedirected) log.note(`${nameOf(lead.link.url)} asks for a login. ${HOW_TO_LOG_IN}`);
    const triedBefore = tried.size;
    await explore(url);

    // The second visit makes leaks pile up.
    const back = before?.links.some((link) => link.url === lead.link.url) ? before.url : lead.on;
    await (hasMoved ? goTo(back) : move('follow', back));
    await look();
    const again = (await follow(lead)) ? await look() : undefined;
    // What came too late the first time is in a cache by now.
    if (again && again.controls.length > survey.controls.length && tried.size === triedBefore) await explore(url);
  }

  async function lookPastSplash(): Promise<Survey | undefined> {
    const until = Date.now() + SPLASH_MS;
    for (;;) {
      const survey = await look();
      if (survey?.links.length || survey?.controls.length || survey?.asksForPassword || Date.now() > until)
        return survey;
      await settle(tab, Date.now());
    }
  }

  async function begin(): Promise<void> {
    await arrive(tab, options.url);
    log.isWatching = true;
    await settle(tab, 0);
    const survey = await lookPastSplash();
    gate.isArriving = false;
    const url = tab.page.url();
    if (!isInApp())
      throw new CannotCheck(`The app left for ${new URL(url).origin}, perhaps for a login. ${HOW_TO_LOG_IN}`);
    if (survey?.asksForPassword) {
      const message = `The app asks for a login, at ${nameOf(url)}. ${HOW_TO_LOG_IN}`;
      if (isAt(options.url.href)) log.note(message);
      else log.fail(message);
    }
    for (const address of [options.url.href, url]) {
      seen.add(keyOf(address));
      plan.visited(address);
    }
  }

  /** Goes on in a new tab where a screen hangs or crashes. */
  async function attempt(step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      if (error instanceof CannotCheck) return log.fail(error.message);
      if (!(error instanceof TabLost)) throw error;
      if (++losses >= MAX_LOSSES || !tab.page.context().browser()?.isConnected()) throw error;
      log.fail(`The page ${error.message} at ${nameOf(heading)}. Open that screen in a browser to see why.`);
      await tab.page.close();
      tab = await openTab();
    }
  }

  await begin();
  const home = tab.page.url();
  await attempt(() => explore(home));

  let isOver = false;
  while (!isOver && log.screens.length < options.maxPages) {
    await attempt(async () => {
      let survey = await look();
      if (plan.open().length === 0) survey = await tab.pause(LATE_LINKS_MS).then(() => look());
      const lead = plan.take(survey?.links ?? []);
      isOver = !lead;
      if (!lead) return;
      heading = lead.link.url;
      await visit(lead, survey);
    });
  }
  // So that the last screen unmounts for its second time.
  if (log.screens.length > 1) await attempt(async () => void (await goTo(home).then(() => look())));
}
