// Takes the steps of an earlier report's findings again.

import type { Trials } from '../provoke';
import { load } from '../tour/arrive';
import type { Earlier } from './earlier';
import { play } from './play';
import type { Action } from './replays';
import type { Verdicts } from './verdicts';

export { type Earlier, readEarlier } from './earlier';
export { type Replay, replaysOf } from './replays';
export { createVerdicts, type Verdicts } from './verdicts';

export interface RecheckHost {
  trials: Trials;
  url: URL;
  earlier: Earlier;
  verdicts: Verdicts;
}

/** Resolves to whether findings are left that have no steps to take, so that only a whole scan may reach them. */
export async function recheck({ trials, url, earlier, verdicts }: RecheckHost): Promise<boolean> {
  const { log, moves } = trials;
  const isOpen = ({ id }: { id: string }): boolean => verdicts.of(id) === 'not-reached';

  async function run(actions: Action[], from: number): Promise<void> {
    const open = verdicts.list().filter(isOpen);
    const hasSurvived = await play(trials, url, actions, from);
    if (!hasSurvived) log.failAt(actions[from]?.screen ?? '/', 'The page crashed or hung during the steps.');
    for (const { id } of open.filter((one) => verdicts.of(one.id) === 'fixed')) {
      // Where the code is as it was, the fault may depend on a step that was left out.
      const isSure = hasSurvived && (from === 0 || (await moves().tab.ask('isEdited', id)));
      if (!isSure) verdicts.doubt(id);
    }
    // Leaving it must not bring a verdict back.
    if (hasSurvived) await load(moves().tab, new URL('about:blank'));
  }

  for (const { actions, findings } of earlier.replays)
    for (const range of findings) if (isOpen(range)) await run(actions.slice(0, range.to + 1), range.from);
  for (const { actions, findings } of earlier.replays) {
    const ends = findings.filter((range) => isOpen(range) && range.from > 0).map(({ to }) => to);
    if (ends.length > 0) await run(actions.slice(0, Math.max(...ends) + 1), 0);
  }
  const replayed = earlier.replays.flatMap(({ findings }) => findings.map(({ id }) => id));
  return verdicts.list().some((one) => isOpen(one) && !replayed.includes(one.id));
}
