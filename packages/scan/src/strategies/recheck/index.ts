// Takes the steps of an earlier report's findings again.

import { MASK } from '@react-effect-monitor/core/outside';
import type { Earlier } from '../../report/earlier';
import type { Action } from '../../report/replays';
import type { Session } from '../../session';
import type { Verdicts } from '../../verdicts';
import { play, urlIn } from './play';

/** Resolves to whether findings are left that have no steps to take, so that only a whole scan may reach them. */
export async function recheck(session: Session, earlier: Earlier, verdicts: Verdicts): Promise<boolean> {
  const { log, options } = session;
  const replayed = new Set<string>();
  const isOpen = ({ id }: { id: string }): boolean => verdicts.of(id) === 'not-reached';

  async function run(actions: Action[], from: number, ids: string[]): Promise<void> {
    // A screen whose address has a token can only be reached through a link.
    if (urlIn(options.url, actions[from]?.screen ?? '/').includes(MASK)) return;
    for (const id of ids) replayed.add(id);
    const open = verdicts.list().filter(isOpen);
    const hasSurvived = await play(session, actions, from);
    if (!hasSurvived) log.failAt(actions[from]?.screen ?? '/', 'The page crashed or hung during the steps.');
    for (const { id } of open.filter((one) => verdicts.of(one.id) === 'fixed')) {
      // Where the code is as it was, the fault may depend on a step that was left out.
      const isSure = hasSurvived && (from === 0 || (await session.tab.ask('isEdited', id)));
      if (!isSure) verdicts.doubt(id);
    }
    // Leaving it must not bring a verdict back.
    if (hasSurvived) await session.emptyTab();
  }

  for (const { actions, findings } of earlier.replays)
    for (const range of findings) if (isOpen(range)) await run(actions.slice(0, range.to + 1), range.from, [range.id]);
  for (const { actions, findings } of earlier.replays) {
    const open = findings.filter((range) => isOpen(range) && range.from > 0);
    const [end, ids] = [Math.max(...open.map(({ to }) => to)), open.map(({ id }) => id)];
    if (open.length > 0) await run(actions.slice(0, end + 1), 0, ids);
  }

  return verdicts.list().some((one) => isOpen(one) && !replayed.has(one.id));
}
