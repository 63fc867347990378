import { adviceOn, type Blocked, isAwaited } from '../containment';
import type { Log } from '../log';
import type { Link, Survey } from '../protocol';
import { routeOf } from './screens';
import { listOf } from './trouble';

export const HOW_TO_LOG_IN =
  'Log in first with --login, give it a session with --storage-state FILE, or use the app yourself with --manual.';

const LOGIN_ADDRESS = /(^|[^a-z])((log|sign)[-_]?(in|on)|auth|authenticate|authorize|sso)($|[^a-z])/i;
// What a login screen links to.
const BESIDE_LOGIN =
  /(log|sign)[-_ ]?(in|on|up)|\b(auth|sso|join|help|legal)\b|oauth|regist|create.*account|forgot|passw|reset|recover|terms|privacy|cookie|support|contact|imprint/i;

/** The address holds the one that was asked for, to come back to. */
function holdsWayBack(here: URL, asked: URL): boolean {
  const query = new URLSearchParams(here.search || here.hash.replace(/^[^?]*/, ''));
  const leadsBack = (value: string): boolean =>
    /^(\/|https?:)/.test(value) &&
    URL.canParse(value, here.href) &&
    routeOf(new URL(value, here).href) === routeOf(asked.href);
  return [...query.values()].some(leadsBack);
}

/** Whether the screen is a login and no more. `isDenied` says that the server answered 401 or 403 to the app. */
export function isLoginWall({ url, links, controls, login, isSmall }: Survey, asked: URL, isDenied: boolean): boolean {
  const here = new URL(url);
  const leadsOn = (link: Link): boolean =>
    !link.skip &&
    !['', routeOf(url)].includes(routeOf(link.url)) &&
    !BESIDE_LOGIN.test(`${link.label} ${routeOf(link.url)}`);
  const onward = links.filter(leadsOn);
  const asks = login.hasField || login.hasHeading;
  const isDeadEnd = onward.length === 0 && isSmall;

  const isRedirected = routeOf(url) !== routeOf(asked.href);
  if (isRedirected && (asks || LOGIN_ADDRESS.test(routeOf(url)))) return true;
  if (isRedirected && holdsWayBack(here, asked) && (isDeadEnd || login.hasButton)) return true;
  if (login.hasField && login.hasHeading && !onward.some(({ isNavigation }) => isNavigation)) return true;
  return isDeadEnd && (asks || ((login.hasButton || isDenied) && (isRedirected || controls.length === 0)));
}

/** An app that gets no answer when it checks its session shows what it shows to anyone, often with no sign of that. */
export function doubtSession(blocked: readonly Blocked[], { login }: Survey, log: Log): void {
  const checks = blocked.filter((one) => one.session && isAwaited(one));
  if (checks.length === 0) return;
  const text = `The app sent its session to ${listOf(checks)}, which the scan blocked, so the scan may not be logged in. ${adviceOn(checks)}`;
  // A browser sends cookies with any request, so those alone say less.
  const isLikely =
    login.hasButton ||
    login.hasField ||
    checks.some(({ session, address }) => session === 'token' || LOGIN_ADDRESS.test(address));
  if (isLikely) log.fail(text);
  else log.leaveOut(text);
}
