import type { Fault } from '../browser/faults';
import type { Tab } from '../browser/tab';
import { adviceOn, type Blocked, mayRead, requestOf } from '../containment';
import type { Health, Survey } from '../protocol';

/** Why a screen was not checked, or only a part of it. */
export interface Trouble {
  /** Sentences, with the way out. */
  text: string;
  /** The page is not fit to go on in. */
  needsReload: boolean;
  /** The scan's blocking is the cause, so another try would end the same. */
  isOurs: boolean;
}

const SEE_WHY = 'Open it in a browser to see why.';
const explained = new WeakSet<Fault>();

export const listOf = (blocked: Blocked[]): string => [...new Set(blocked.map(requestOf))].join(', ');

export const stoppedAt = (blocked: Blocked[]): Trouble => ({
  text: `It needs ${listOf(blocked)}, which the scan blocked. ${adviceOn(blocked)}`,
  needsReload: false,
  isOurs: true,
});

function troubleOf({ text, after }: Fault): Trouble {
  const isOurs = after.length > 0;
  const error = text ? ` (${text})` : '';
  return {
    isOurs,
    needsReload: true,
    text: isOurs
      ? `The app crashed${error} after the scan blocked ${listOf(after)}, so that unmount counts for nothing. ${adviceOn(after)}`
      : `It threw${error}. ${SEE_WHY}`,
  };
}

const unexplainedSince = (since: number, { faults }: Tab): Fault[] =>
  faults.filter((fault) => fault.at >= since && !explained.has(fault));

/** React's own log is missing where the app has an `onCaughtError`, or has replaced the console. */
function silentCrashIn(now: Health, before: Health | undefined, faults: Fault[]): string | undefined {
  const earlier = before?.document === now.document ? before : undefined;
  const caught = now.caught.find((message) => !earlier?.caught.includes(message));
  const uncaught = faults.findLast(({ kind }) => kind === 'uncaught')?.text;
  const signs = [earlier?.hasTree, now.isBlank, uncaught !== undefined];
  const hasLostTree = !now.hasTree && signs.filter(Boolean).length > 1;
  return caught ?? (hasLostTree ? (uncaught ?? '') : undefined);
}

/** The one test for whether React has taken a tree down for an error. */
export function crashSince(since: number, tab: Tab, now: Health | undefined, before?: Health): Fault | undefined {
  const logged = (): Fault | undefined => unexplainedSince(since, tab).find(({ kind }) => kind === 'crash');
  const text = now && !logged() ? silentCrashIn(now, before, unexplainedSince(since, tab)) : undefined;
  if (text !== undefined) tab.report({ kind: 'crash', text });
  return logged();
}

/** What has gone wrong since then. Each fault is told once. */
export function troubleSince(since: number, tab: Tab, survey: Survey, before?: Survey): Trouble | undefined {
  const crash = crashSince(since, tab, survey, before);
  const faults = unexplainedSince(since, tab);
  for (const fault of faults) explained.add(fault);

  const status = tab.traffic.status();
  const brokenBuild =
    (status >= 500 && survey.document !== before?.document && `The server answered ${status}.`) ||
    faults.find((fault) => (fault.status ?? 0) >= 500)?.text ||
    (survey.hasErrorOverlay && !before?.hasErrorOverlay && 'The dev server shows an error.');
  if (brokenBuild) return { text: `${brokenBuild} ${SEE_WHY}`, needsReload: true, isOurs: false };

  if (crash) return troubleOf(crash);

  const wasLoading = before?.saysLoading && before.url === survey.url;
  const staysLoading = survey.isBlank || (survey.saysLoading && !wasLoading);
  // With nothing on the screen, an error that nobody caught is a response that somebody wanted.
  const showsNeed = ({ kind }: Fault): boolean => kind === 'refusal' || (kind === 'uncaught' && !survey.hasContent);
  const suspects = staysLoading
    ? (tab.containment?.blocked ?? [])
    : faults.filter(showsNeed).flatMap(({ after }) => after);
  const needed = suspects.filter((one) => mayRead(one) && one.at >= since);
  return needed.length > 0 ? stoppedAt(needed) : undefined;
}
