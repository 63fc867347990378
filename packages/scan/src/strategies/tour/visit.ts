import type { Survey } from '../../protocol';
import { HOW_TO_LOG_IN, isLoginWall } from '../../session/login';
import type { Session } from '../../session';
import type { Leads } from './leads';
import type { Lead, Plan } from './plan';
import { keyOf, nameOf, routeOf } from '../../session/screens';
import { type Trouble, troubleSince } from '../../session/trouble';

export interface VisitHost {
  session: Session;
  leads: Leads;
  plan: Plan;
  /** The link's screen has come, in whatever state. */
  onArrival(): void;
  /** Tries the controls of the screen that is showing, and gives how many. */
  inspect(url: string, lead: Lead): Promise<number>;
}

type Arrival = [Survey, Trouble | undefined];

/** Follows the link, and loads its screen anew where that may help. */
async function reach({ session, leads }: VisitHost, lead: Lead, before?: Survey): Promise<Arrival | undefined> {
  const pressedAt = Date.now();
  await leads.follow(lead);
  const survey = await leads.look();
  if (!survey) return undefined;
  const trouble = troubleSince(pressedAt, session.tab, survey, before);
  // A new document may send its messages, as it would for anyone who opened that address.
  const { blocked, mayResume } = session.containment;
  const lacksMessages = mayResume() && blocked.some(({ kind, at }) => kind === 'message' && at >= pressedAt);
  const mayPass = trouble && !trouble.isOurs;
  if (survey.url === before?.url || !(lacksMessages || mayPass)) return [survey, trouble];
  const loadedAt = Date.now();
  await session.loadAnew(survey.url);
  const again = await leads.look();
  return again ? [again, troubleSince(loadedAt, session.tab, again)] : [survey, trouble];
}

/** Logs a link that leads to a login or to nothing. Returns whether the server refused it. */
function noteRefusal({ session: { tab, log } }: VisitHost, { link }: Lead, survey: Survey, before?: Survey): boolean {
  const status = survey.document === before?.document ? 200 : tab.traffic.status();
  const isRedirected = ![link.url, before?.url ?? link.url].map(routeOf).includes(routeOf(survey.url));
  const needsLogin =
    status === 401 || status === 403 || (isRedirected && isLoginWall(survey, new URL(link.url), false));
  if (needsLogin) log.leaveOut(`${nameOf(link.url)} asks for a login. ${HOW_TO_LOG_IN}`);
  else if (status >= 400 && status < 500) log.note(`The server answered ${status} for ${nameOf(link.url)}.`);
  return status >= 400;
}

async function visitTwice(host: VisitHost, lead: Lead, [survey, fault]: Arrival, before?: Survey): Promise<void> {
  const { session, leads, plan, inspect } = host;
  const { log } = session;
  // A router that keeps its place in memory changes the screen, but not the URL.
  const hasMoved = survey.url !== before?.url && !(session.isAt(lead.on) && plan.hasVisited(lead.on));
  if (!hasMoved && (survey.url !== before?.url || survey.components === before.components)) return;
  const url = hasMoved ? survey.url : lead.link.url;
  // An app may add its defaults to the query.
  const isRedirected = keyOf(url) !== keyOf(lead.link.url);
  if (plan.hasVisited(url) || (isRedirected && plan.hasVisitedRoute(url))) return;
  // Screens that fail all look alike, which says nothing of the others.
  plan.visited(url, isRedirected || fault ? undefined : survey.components);
  const tried = await inspect(url, lead);

  // The second visit makes leaks pile up.
  const back = before?.links.some((link) => link.url === lead.link.url) ? before.url : lead.on;
  const leftAt = Date.now();
  await (hasMoved ? session.goTo(back) : session.press(back));
  const left = await leads.look();
  // An error in a cleanup shows only now.
  const trouble = left?.document === survey.document ? troubleSince(leftAt, session.tab, left, survey) : undefined;
  if (trouble?.needsReload) {
    log.failAt(`${nameOf(back)} after leaving ${nameOf(url)}`, trouble.text);
    return session.loadAnew(back);
  }
  await leads.follow(lead);
  const again = await leads.look();
  // What came too late the first time is in a cache by now.
  if (again && again.controls.length > survey.controls.length && tried === 0) await inspect(url, lead);
}

/** `before` is the screen that the tab shows now. */
export async function visit(host: VisitHost, lead: Lead, before: Survey | undefined): Promise<void> {
  const { session } = host;
  const { log } = session;
  const [survey, trouble] = (await reach(host, lead, before)) ?? [];
  host.onArrival();
  if (trouble) log.failAt(nameOf(lead.link.url), trouble.text);
  if (!survey) {
    const status = session.tab.traffic.status();
    // The browser shows a page of its own for an error that comes with none.
    if (status >= 500) log.failAt(nameOf(lead.link.url), `The server answered ${status}.`);
    return;
  }
  const hasNothingLeft = trouble?.needsReload && survey.controls.length === 0;
  if (!noteRefusal(host, lead, survey, before) && !hasNothingLeft)
    await visitTwice(host, lead, [survey, trouble], before);
  if (trouble?.needsReload) await session.loadAnew(lead.on);
}
