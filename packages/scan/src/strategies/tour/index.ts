import { NoResponse, TabLost } from '../../browser/tab';
import { CannotCheck } from '../../errors';
import { nextRoutesIn } from '../../next-routes';
import type { Survey } from '../../protocol';
import type { Session } from '../../session';
import { nameOf } from '../../session/screens';
import { tryControls } from './controls';
import { createLeads } from './leads';
import { createPlan, type Lead } from './plan';
import { start } from './start';
import { visit } from './visit';

/** A screen that the tour has checked, and the link that led to it. */
export interface Screen {
  url: string;
  lead: Lead | undefined;
}

export interface Tour {
  /** Begins on the first screen, which was asked for at `since`. Gives its URL. */
  begin(since: number, until: number): Promise<string>;
  /** Goes on until nothing is left, or until the first chance to pause after this time. Resolves to whether it is done. */
  goOn(until: number): Promise<boolean>;
  /** Checks the screen that is showing, which no link has led to. */
  adopt(url: string, until: number): Promise<void>;
  /** Whether it has links or controls left that it may try. */
  hasMore(): boolean;
  screens: Screen[];
}

/** A screen whose controls took more than its share of the time. */
interface Unfinished {
  url: string;
  lead: Lead | undefined;
  done: Set<string>;
}

const MIN_SCREEN_MS = 4000;
// Of the time that is left, while a pause is ahead: the next screens matter more than the rest of this one's controls.
const SHARE_BEFORE_PAUSE = 0.2;
const LATE_LINKS_MS = 700;
const MAX_LOSSES = 3;
// A link first gets the short time. If that is too little, it gets a share of what all the others have left.
const SHORT_PATIENCE_MS = 10_000;
const MAX_PATIENCE_MS = 120_000;

export function createTour(session: Session): Tour {
  const { options, log, deadline } = session;
  const plan = createPlan();
  const leads = createLeads(session, plan);
  const screens: Screen[] = [];
  const tried = new Set<string>();
  const slow: Lead[] = [];
  const unfinished: Unfinished[] = [];
  let losses = 0;
  let pauseAt = Infinity;
  let home = options.url.href;
  log.unvisited = () => [...plan.open(), ...slow].map(({ link }) => nameOf(link.url));
  log.skipped = plan.harmful;
  log.postponed = () => [...slow.map(({ link }) => link.url), ...unfinished.map(({ url }) => url)].map(nameOf);

  function bePatient(): void {
    const share = (deadline - Date.now()) / (Math.max(slow.length, 1) + 1);
    session.tab.patience = Math.min(Math.max(share, SHORT_PATIENCE_MS), MAX_PATIENCE_MS);
  }

  async function inspect(url: string, lead?: Lead): Promise<number> {
    log.visit(nameOf(url));
    for (const target of (await session.tab.ask('scene'))?.targets ?? [])
      if (target.isPlainButton) log.unpressed.set(target.name, target);
    log.routes.add((await session.tab.ask('routes')) ?? []);
    // Twice its share, since most screens need less.
    const screensLeft = Math.min(plan.open().length, options.maxPages - log.screens.length);
    const part = Math.min(2 / (screensLeft + 2), pauseAt === Infinity ? 1 : SHARE_BEFORE_PAUSE);
    const share = Math.max((deadline - Date.now()) * part, MIN_SCREEN_MS);
    const [done, triedBefore] = [new Set<string>(), tried.size];
    if (!(await tryControls({ session, leads, tried, done }, Math.min(Date.now() + share, pauseAt))))
      unfinished.push({ url, lead, done });
    if (!screens.some((screen) => screen.url === url)) screens.push({ url, lead });
    return tried.size - triedBefore;
  }

  /** So that a late response changes no other screen. */
  async function leavePage(): Promise<void> {
    await session.tab.cancelNavigation();
    await session.tab.flush(true);
    await session.emptyTab();
  }

  /** Goes on in an empty tab where the screen at this URL gets no response, hangs or crashes. */
  async function attempt(url: string, step: () => Promise<unknown>): Promise<void> {
    try {
      bePatient();
      await step();
    } catch (error) {
      if (error instanceof NoResponse) {
        log.failAt(nameOf(url), error.message);
        return attempt(url, leavePage);
      }
      if (error instanceof CannotCheck) return log.fail(error.message);
      if (!(error instanceof TabLost)) throw error;
      log.fail(`The page ${error.message} at ${nameOf(url)}. Open that screen in a browser to see why.`);
      if (++losses >= MAX_LOSSES || !session.tab.page.context().browser()?.isConnected()) throw error;
      await session.replaceTab();
    }
  }

  async function firstTry(lead: Lead, before: Survey | undefined): Promise<void> {
    let hasArrived = false;
    function onArrival(): void {
      hasArrived = true;
      bePatient();
    }
    session.tab.patience = SHORT_PATIENCE_MS;
    try {
      await visit({ session, leads, plan, onArrival, inspect }, lead, before);
    } catch (error) {
      if (hasArrived || !(error instanceof NoResponse)) throw error;
      slow.push(lead);
      await leavePage();
    }
  }

  async function secondTry(lead: Lead): Promise<void> {
    await session.goTo(lead.on);
    await visit({ session, leads, plan, onArrival: bePatient, inspect }, lead, await leads.look());
  }

  async function finish({ url, lead, done }: Unfinished): Promise<void> {
    await (lead ? leads.follow(lead) : session.goTo(url));
    await tryControls({ session, leads, tried, done }, Infinity);
  }

  /** New links first, then what was put off. Resolves to false when nothing is left to do before the pause. */
  async function step(): Promise<boolean> {
    let survey: Survey | undefined;
    await attempt(session.tab.page.url(), async () => {
      survey = await leads.look();
      if (plan.open().length === 0) survey = await session.tab.pause(LATE_LINKS_MS).then(() => leads.look());
    });
    const hasRoom = log.screens.length < options.maxPages;
    const lead = hasRoom ? plan.take(survey?.links ?? []) : undefined;
    const [slowLead, screen] = [hasRoom ? slow[0] : undefined, pauseAt === Infinity ? unfinished[0] : undefined];
    if (lead) await attempt(lead.link.url, () => firstTry(lead, survey));
    else if (slowLead) await attempt(slowLead.link.url, () => secondTry(slowLead)).then(() => slow.shift());
    else if (screen) await attempt(screen.url, () => finish(screen)).then(() => unfinished.shift());
    return Boolean(lead ?? slowLead ?? screen);
  }

  return {
    screens,
    hasMore: () => unfinished.length > 0 || (plan.open().length > 0 && log.screens.length < options.maxPages),
    async adopt(url, until) {
      plan.visited(url);
      pauseAt = until;
      await attempt(url, () => inspect(url));
    },
    async begin(since, until) {
      pauseAt = until;
      await start({ session, leads, onArrival: bePatient }, since);
      home = session.tab.page.url();
      for (const address of [options.url.href, home]) plan.visited(address);
      if (await session.tab.ask('isNext')) log.routes.add(nextRoutesIn('.', home));
      await attempt(home, () => inspect(home));
      return home;
    },
    async goOn(until) {
      let isDone = false;
      pauseAt = until;
      while (!isDone && Date.now() < until) isDone = !(await step());
      // So that the last screen unmounts for its second time.
      if (log.screens.length > 1) await attempt(home, () => session.goTo(home).then(() => leads.look()));
      await attempt(home, () => session.tab.flush().then(session.tab.readSource));
      return isDone && unfinished.length === 0;
    },
  };
}
