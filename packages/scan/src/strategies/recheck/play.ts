import { mask } from '@react-effect-monitor/core/outside';
import { REPLAYED } from '../../protocol';
import type { Session } from '../../session';
import { heldMs } from '../../session/race';
import { nameOf } from '../../session/screens';
import { settle, settleBriefly } from '../../session/settle';
import type { Action } from '../../report/replays';

// For a control that a slower run shows later.
const APPEAR_MS = 2000;
const POLL_MS = 50;
const MAX_WAIT_MS = 2000;
const HELD_MS = heldMs(true);
// These only say how the actions after them are to be taken.
const SETTINGS = ['provoking', 'provokeRaces'];

/** The report has no tokens, but the command's own URL may have them. */
export const urlIn = (app: URL, path: string): string =>
  path === mask(nameOf(app.href)) ? app.href : `${app.origin}/${path.replace(/^\//, '')}`;

/**
 * Takes the actions from `from` on, in a new document. Resolves to false where the page crashed or hung, and leaves it
 * open otherwise.
 */
export async function play(session: Session, actions: Action[], from: number): Promise<boolean> {
  const { log, options, attempt } = session;
  const controls = new Map<number, string>();
  let isHolding = false;

  async function eventually<T>(find: () => Promise<T | undefined>): Promise<T | undefined> {
    for (const deadline = Date.now() + APPEAR_MS; ; await session.tab.pause(POLL_MS)) {
      const found = await find();
      if (found || Date.now() > deadline) return found;
    }
  }

  async function subjectOf({ name, args: [first] }: Action): Promise<unknown> {
    const takes = name === 'load' ? undefined : REPLAYED[name];
    if (takes === 'link') return urlIn(options.url, String(first));
    if (takes !== 'control' || !first) return first ?? null;
    const { key } = Object(first);
    const goesOn = name !== 'open' && name !== 'use' && controls.has(key);
    const id = goesOn ? controls.get(key) : await eventually(() => session.tab.ask('locate', Object(first)));
    if (id) controls.set(key, id);
    return id;
  }

  async function take(action: Action): Promise<void> {
    const { tab } = session;
    const { name, args, wait } = action;
    const subject = await subjectOf(action);
    if (name === 'load' || subject === undefined) return;
    if (name === 'provokeRaces') isHolding = subject === true;
    const since = Date.now();
    const act = (): Promise<unknown> => Reflect.apply(tab.ask, tab, [name, subject, ...args.slice(1)]);
    await (name === 'follow' ? eventually(async () => (await act()) !== false) : act());
    if (SETTINGS.includes(name)) return;
    // While responses are held back, what matters is that the next action comes before them.
    await (isHolding
      ? tab.pause(Math.min(wait, MAX_WAIT_MS))
      : name === 'follow'
        ? settle(tab, since)
        : settleBriefly(tab, since));
    while (tab.traffic.isLoadingCode(since)) await tab.pause(POLL_MS);
  }

  async function finish(): Promise<void> {
    const { tab } = session;
    const since = Date.now();
    if (isHolding) await tab.pause(HELD_MS);
    await tab.ask('provokeRaces', false);
    await settle(tab, since - HELD_MS);
    await tab.flush(true);
  }

  const screen = actions[from]?.screen ?? '/';
  const settings = SETTINGS.flatMap((name) => actions.slice(0, from).findLast((action) => action.name === name) ?? []);
  await session.leave();
  log.visit(screen);
  if (!(await attempt(() => session.loadAnew(urlIn(options.url, screen))))) return false;
  for (const action of [...settings, ...actions.slice(from)]) if (!(await attempt(() => take(action)))) return false;
  return attempt(finish);
}
