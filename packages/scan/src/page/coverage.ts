import { type Active, activeInstances } from '@react-effect-monitor/core/outside';
import type { Coverage } from '../protocol';

let before: Active[] = [];

const namesOf = (instances: Active[]): string[] => [...new Set(instances.map(({ component }) => component))];

/** Each call tells what is mounted now, and what has unmounted since the call before. */
export function coverage(): Coverage {
  const active = activeInstances();
  const effects = active.flatMap((instance) => instance.effects);
  const keysOf = (ofApp: boolean): string[] => [
    ...new Set(effects.flatMap(({ key, isApps }) => (isApps === ofApp ? key : []))),
  ];
  const apps = active.filter((instance) => instance.effects.some(({ isApps }) => isApps));
  const ids = new Set(apps.map(({ id }) => id));
  const gone = before.filter(({ id }) => !ids.has(id));
  before = apps;
  return { effects: keysOf(true), libraryEffects: keysOf(false), mounted: namesOf(apps), unmounted: namesOf(gone) };
}
