import type { Tab } from '../../browser/tab';
import { type Containment, isAwaited } from '../../containment';
import { CannotCheck } from '../../errors';
import type { Survey } from '../../protocol';
import { arrive } from '../../session/arrive';
import { doubtSession, HOW_TO_LOG_IN, isLoginWall } from '../../session/login';
import type { Session } from '../../session';
import { nameOf } from '../../session/screens';
import { settle } from '../../session/settle';
import { stoppedAt, type Trouble, troubleSince } from '../../session/trouble';
import type { Leads } from './leads';

export interface StartHost {
  session: Session;
  leads: Leads;
  /** React has rendered. */
  onArrival(): void;
}

const SPLASH_MS = 3000;

const offersNothing = ({ links, controls }: Survey): boolean => links.length === 0 && controls.length === 0;

const awaitsServer = ({ isEmpty, saysLoading }: Survey, { traffic }: Tab): boolean =>
  (isEmpty || saysLoading) && traffic.unfinished(traffic.navigatedAt()).some(({ isAnswered }) => !isAnswered);

async function lookPastSplash(tab: Tab, { look }: Leads): Promise<Survey | undefined> {
  const startedAt = Date.now();
  for (;;) {
    await settle(tab, tab.traffic.navigatedAt());
    const survey = await look();
    const isWaiting = survey && awaitsServer(survey, tab);
    const isPast = survey && (!offersNothing(survey) || survey.login.hasField || survey.inert > 0);
    if ((isPast && !isWaiting) || Date.now() - startedAt > (isWaiting ? tab.patience : SPLASH_MS)) return survey;
  }
}

/** A dialog that opens by itself may leave the rest of the page inert. */
async function lookPastDialog(tab: Tab, { look }: Leads, survey: Survey): Promise<Survey> {
  if (!survey.hasPopup || survey.inert === 0) return survey;
  const since = Date.now();
  await tab.ask('dismiss', null);
  await settle(tab, since);
  return (await look()) ?? survey;
}

/** What keeps a first screen that did not crash from being checked. */
function obstacleOn(survey: Survey, { blocked }: Containment, tab: Tab, willExplore: boolean): string | undefined {
  const needed = blocked.filter(isAwaited);
  const mayBeWaiting = survey.hasState || survey.isEmpty || tab.faults.some(({ after }) => after.length > 0);
  if (offersNothing(survey) && survey.isSmall && mayBeWaiting && needed.length > 0) return stoppedAt(needed).text;
  if (survey.isEmpty) return 'The app shows nothing. Check that it starts in a browser.';
  if (survey.saysLoading && (offersNothing(survey) || awaitsServer(survey, tab)))
    return 'It does not finish loading. Check that its backend runs.';
  if (survey.hasPopup && survey.inert > 0 && !willExplore)
    return 'A dialog that does not close leaves the page inert. Use --explore, --manual, or a --storage-state that is past it.';
  return undefined;
}

/** Looks at the first screen, which has begun to load, and logs what keeps it from being checked. Throws where there is nothing to tour. */
export async function start({ session, leads, onArrival }: StartHost, startedAt: number): Promise<void> {
  const { tab, log, containment } = session;
  const { url, seed } = session.options;

  async function inspect(since: number): Promise<[Survey, Trouble | undefined]> {
    log.isWatching = true;
    onArrival();
    const survey = await lookPastSplash(tab, leads);
    if (survey && session.isInApp()) return [survey, troubleSince(since, tab, survey)];
    throw new CannotCheck(`The app left for ${new URL(tab.page.url()).origin}, perhaps for a login. ${HOW_TO_LOG_IN}`);
  }

  let [survey, trouble] = await inspect(startedAt);
  if (trouble && !trouble.isOurs) {
    await tab.flush();
    const since = Date.now();
    await arrive(tab, url);
    [survey, trouble] = await inspect(since);
  }
  containment.stayOnOrigin();

  doubtSession(containment.blocked, survey, log);
  const isDenied = [...tab.traffic.statuses(0).values()].some((status) => status === 401 || status === 403);
  if (isLoginWall(survey, url, isDenied))
    return log.fail(`The app asks for a login, at ${nameOf(survey.url)}. ${HOW_TO_LOG_IN}`);
  if (survey.login.hasField) log.note(`${nameOf(survey.url)} has a login. If more lies behind it: ${HOW_TO_LOG_IN}`);
  const obstacle =
    trouble?.text ?? obstacleOn(await lookPastDialog(tab, leads, survey), containment, tab, seed !== undefined);
  if (obstacle) log.failAt(nameOf(survey.url), obstacle);
}
