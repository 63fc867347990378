import { type Finding, idsOf, type Recheck } from '@react-effect-monitor/core';
import type { RunningEngine } from '@react-effect-monitor/core/outside';
import type { Agent } from '../protocol';

export interface Rechecks extends Pick<Agent, 'verdicts' | 'isEdited'> {
  /** Call it once React has loaded, when the page shows which dev server it comes from. */
  start(): void;
}

export function createRechecks(engine: RunningEngine, earlier: Finding[]): Rechecks {
  const known = earlier.flatMap(idsOf);
  const alarms = earlier.filter(({ severity }) => severity !== 'info');
  let rechecks: Map<string, Promise<Recheck>> | undefined;
  return {
    start: () => void (rechecks ??= new Map(alarms.map((one) => [one.id, engine.recheck(one, { after: 'replay' })]))),
    verdicts: () =>
      Promise.all(
        [...(rechecks ?? [])].map(async ([id, recheck]) => ({
          id,
          result: await (await recheck).verdict(engine.findings(), known),
        })),
      ),
    isEdited: async (id) => (await (await rechecks?.get(id))?.isEdited()) ?? false,
  };
}
