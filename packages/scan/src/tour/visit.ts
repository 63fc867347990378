import type { Log } from '../log';
import type { Survey } from '../protocol';
import { HOW_TO_LOG_IN, isLoginWall } from './login';
import type { Moves } from './moves';
import type { Lead, Plan } from './plan';
import { keyOf, nameOf, routeOf } from './screens';
import { type Trouble, troubleSince } from './trouble';

export interface VisitHost {
  moves: Moves;
  log: Log;
  plan: Plan;
  /** The link's screen has come, in whatever state. */
  onArrival(): void;
  /** Tries the controls of the screen that is showing, and gives how many. */
  inspect(url: string, lead: Lead): Promise<number>;
}

type Arrival = [Survey, Trouble | undefined];

/** Follows the link, and loads its screen anew where that may help. */
async function reach(moves: Moves, lead: Lead, before?: Survey): Promise<Arrival | undefined> {
  const pressedAt = Date.now();
  await moves.follow(lead);
  const survey = await moves.look();
  if (!survey) return undefined;
  const trouble = troubleSince(pressedAt, moves.tab, survey, before);
  // A new document may send its messages, as it would for anyone who opened that address.
  const lacksMessages = moves.tab.containment?.blocked.some(({ kind, at }) => kind === 'message' && at >= pressedAt);
  const mayPass = trouble && !trouble.isOurs;
  if (survey.url === before?.url || !(lacksMessages || mayPass)) return [survey, trouble];
  const loadedAt = Date.now();
  await moves.loadAnew(survey.url);
  const again = await moves.look();
  return again ? [again, troubleSince(loadedAt, moves.tab, again)] : [survey, trouble];
}

/** Logs a link that leads to a login or to nothing. Returns whether the server refused it. */
function noteRefusal({ moves, log }: VisitHost, { link }: Lead, survey: Survey, before?: Survey): boolean {
  const status = survey.document === before?.document ? 200 : moves.tab.traffic.status();
  const isRedirected = ![link.url, before?.url ?? link.url].map(routeOf).includes(routeOf(survey.url));
  const needsLogin =
    status === 401 || status === 403 || (isRedirected && isLoginWall(survey, new URL(link.url), false));
  if (needsLogin) log.leaveOut(`${nameOf(link.url)} asks for a login. ${HOW_TO_LOG_IN}`);
  else if (status >= 400 && status < 500) log.note(`The server answered ${status} for ${nameOf(link.url)}.`);
  return status >= 400;
}

async function visitTwice(host: VisitHost, lead: Lead, [survey, fault]: Arrival, before?: Survey): Promise<void> {
  const { moves, log, plan, inspect } = host;
  // A router that keeps its place in memory changes the screen, but not the URL.
  const hasMoved = survey.url !== before?.url && !(moves.isAt(lead.on) && plan.hasVisited(lead.on));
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
  await (hasMoved ? moves.goTo(back) : moves.press(back));
  const left = await moves.look();
  // An error in a cleanup shows only now.
  const trouble = left?.document === survey.document ? troubleSince(leftAt, moves.tab, left, survey) : undefined;
  if (trouble?.needsReload) {
    log.failAt(`${nameOf(back)} after leaving ${nameOf(url)}`, trouble.text);
    return moves.loadAnew(back);
  }
  await moves.follow(lead);
  const again = await moves.look();
  // What came too late the first time is in a cache by now.
  if (again && again.controls.length > survey.controls.length && tried === 0) await inspect(url, lead);
}

/** `before` is the screen that the tab shows now. */
export async function visit(host: VisitHost, lead: Lead, before: Survey | undefined): Promise<void> {
  const { moves, log } = host;
  const [survey, trouble] = (await reach(moves, lead, before)) ?? [];
  host.onArrival();
  if (trouble) log.failAt(nameOf(lead.link.url), trouble.text);
  if (!survey) {
    const status = moves.tab.traffic.status();
    // The browser shows a page of its own for an error that comes with none.
    if (status >= 500) log.failAt(nameOf(lead.link.url), `The server answered ${status}.`);
    return;
  }
  const hasNothingLeft = trouble?.needsReload && survey.controls.length === 0;
  if (!noteRefusal(host, lead, survey, before) && !hasNothingLeft)
    await visitTwice(host, lead, [survey, trouble], before);
  if (trouble?.needsReload) await moves.loadAnew(lead.on);
}
